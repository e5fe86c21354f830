"""The planned run against a variant of it: will the change still work?"""

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Change
from portata.tools.declare.tool import VERDICT, Output, Tool, for_programs
from portata.tools.variant.calculate import calculate
from portata.tools.variant.fields import CARDS, UNKNOWN
from portata.tools.water.runs import METHOD_USED

TOOL = Tool(
    id="variant",
    title=_("Check a variant"),
    question=_("Another size, a longer way, more bends: will it still work?"),
    cards=CARDS,
    outputs=(
        VERDICT,
        Output("flow_change_pct", _("Flow"), Change),
        Output("flow_m3_s", _("Flow"), units.FLOW, listed=False),
        Output("planned_pa", _("Planned loss"), units.PRESSURE, listed=False),
        Output("variant_pa", _("Variant's loss"), units.PRESSURE, listed=False),
        Output("change_pct", _("Change in loss"), Change, listed=False),
        for_programs("remedies", "A list: see [Remedies](methods.md#remedies)"),
        for_programs("rest_loss_pa", "The loss of the rest of the circuit"),
        for_programs("planned", "A list, with the values of `pipe` for each segment"),
        for_programs("variant", "The same for the variant, at the design flow"),
        METHOD_USED,
    ),
    headline=lambda inputs: ("verdict", "flow_change_pct"),
    example={
        "scope": UNKNOWN,
        "flow": 800,
        "planned": [{"series": "copper", "size": "22x1", "length": 4, "fittings": {"bend-90": 2}}],
        "variant": [{"series": "copper", "size": "18x1", "length": 4, "fittings": {"bend-90": 6}}],
    },
    calculate=calculate,
)
