"""The power that a pump absorbs."""

from portata.locale import _
from portata.quantities import units
from portata.toolkit.fields import Group, Number, Values
from portata.toolkit.result import Result
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.drive import head_pressure
from portata.tools.conduits.fields import MAX_FLOW
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.pumps.efficiency import efficiency_guide, head_field, power_steps, watts


def _calculate(inputs: Values) -> Result:
    density, efficiency = inputs["carrier"].properties.density, inputs["efficiency"]
    pressure = head_pressure(inputs["head"], density)
    hydraulic = inputs["flow"] * pressure
    guide = efficiency_guide(hydraulic)
    return Result(
        {"hydraulic_w": hydraulic, "absorbed_w": hydraulic / efficiency if efficiency else None},
        working=power_steps(density, inputs["flow"], pressure, efficiency),
        exhibits=[guide] if guide.rows else [],
    )


TOOL = Tool(
    id="pump-power",
    title=_("Pump's power"),
    question=_("How much does it absorb at this flow and head?"),
    cards=(
        Group(
            (
                Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW, required=True),
                head_field("head", _("Head")),
                Number(
                    "efficiency",
                    _("Efficiency"),
                    _("If you do not know it, see the usual range."),
                    quantity=units.PERCENT,
                    minimum=1,
                    maximum=100,
                ),
                LIQUID,
            )
        ),
    ),
    outputs=(
        Output("absorbed_w", _("Absorbed power"), watts),
        Output("hydraulic_w", _("Hydraulic power"), watts),
    ),
    headline=lambda inputs: ("absorbed_w", "hydraulic_w"),
    example={"flow": "5 m3/h", "head": 6, "efficiency": 40},
    calculate=_calculate,
)
