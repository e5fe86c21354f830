"""The power that a pump absorbs."""

from dataclasses import replace

from portata.locale import _
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result
from portata.toolkit.tool import Output, Tool, watts
from portata.tools.conduits.drive import EFFICIENCY, HEAD, head_pressure
from portata.tools.conduits.fields import REQUIRED_FLOW
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.pumps.efficiency import efficiency_guide, power_steps

_EFFICIENCY = replace(EFFICIENCY, hint=_("If you do not know it, see the usual range."), minimum=1)


def _calculate(inputs: Inputs) -> Result:
    density, efficiency = inputs[LIQUID].properties.density, inputs[_EFFICIENCY]
    pressure = head_pressure(inputs[HEAD], density)
    hydraulic = inputs[REQUIRED_FLOW] * pressure
    guide = efficiency_guide(hydraulic)
    return Result(
        {"hydraulic_w": hydraulic, "absorbed_w": hydraulic / efficiency if efficiency else None},
        working=power_steps(density, inputs[REQUIRED_FLOW], pressure, efficiency),
        exhibits=[guide] if guide.rows else [],
    )


TOOL = Tool(
    id="pump-power",
    title=_("Pump's power"),
    question=_("How much does it absorb at this flow and head?"),
    cards=(Group((REQUIRED_FLOW, HEAD, _EFFICIENCY, LIQUID)),),
    outputs=(
        Output("absorbed_w", _("Absorbed power"), watts),
        Output("hydraulic_w", _("Hydraulic power"), watts),
    ),
    headline=lambda inputs: ("absorbed_w", "hydraulic_w"),
    example={"flow": "5 m3/h", "head": 6, "efficiency": 40},
    calculate=_calculate,
)
