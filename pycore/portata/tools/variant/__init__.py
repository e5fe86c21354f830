"""The planned run against a variant of it: will the change still work?"""

from functools import partial

from portata.locale import _
from portata.quantities.style import Change
from portata.tools.declare.tool import VERDICT, Output, Tool, for_programs
from portata.tools.flow.kit import Kit
from portata.tools.flow.runs import METHOD_USED
from portata.tools.variant.calculate import calculate
from portata.tools.variant.fields import UNKNOWN, cards

_EXAMPLES: dict[str, dict[str, object]] = {
    "water": {
        "planned": [{"series": "copper", "size": "22x1", "length": 4, "fittings": {"bend-90": 2}}],
        "variant": [{"series": "copper", "size": "18x1", "length": 4, "fittings": {"bend-90": 6}}],
    },
    "air": {
        "planned": [{"diameter": 250, "length": 3}],
        "variant": [
            {
                "width": 300,
                "height": 150,
                "length": 3,
                "fittings": [{"id": "bend-vertical", "count": 4, "parameters": {"angle": 45}}],
            }
        ],
    },
}


def tool_for(kit: Kit) -> Tool:
    if kit.is_air:
        title, question = _("A duct variant"), _("Flatter, flexible, round a beam: will it work?")
    else:
        title = _("Check a variant")
        question = _("Another size, a longer way, more bends: will it still work?")
    return Tool(
        id="variant",
        medium=kit.medium,
        title=title,
        question=question,
        cards=cards(kit),
        outputs=(
            VERDICT,
            Output("flow_change_pct", _("Flow"), Change),
            Output("flow_m3_s", _("Flow"), kit.units.flow, listed=False),
            Output("planned_pa", _("Planned loss"), kit.units.pressure, listed=False),
            Output("variant_pa", _("Variant's loss"), kit.units.pressure, listed=False),
            Output("change_pct", _("Change in loss"), Change, listed=False),
            Output("heat_change_pct", _("Change in heat output"), Change, listed=False),
            for_programs("planned_velocity_m_s", "The highest velocity as planned"),
            for_programs("variant_velocity_m_s", "The variant's highest, at the design flow"),
            for_programs("velocity_m_s", "The variant's highest, at the flow that it really gets"),
            for_programs("remedies", "A list: see [Remedies](methods.md#remedies)"),
            for_programs("rest_loss_pa", "The loss of the rest of the circuit"),
            for_programs("planned", "A list, with the values of `pipe` or `duct` for each segment"),
            for_programs("variant", "The same for the variant, at the design flow"),
            METHOD_USED,
        ),
        headline=lambda inputs: ("verdict", "flow_change_pct"),
        example={"medium": kit.medium, "scope": UNKNOWN, "flow": 800, **_EXAMPLES[kit.medium]},
        calculate=partial(calculate, kit),
    )
