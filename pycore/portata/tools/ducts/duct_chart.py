"""The handbook's log-log chart, for any surface, temperature and altitude."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.duct import Duct
from portata.systems.sizing import round_ducts
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result
from portata.toolkit.tool import Tool
from portata.tools.conduits.air.fields import DIAMETER, DRY_AIR, SURFACE, air_name, roughness_of
from portata.tools.conduits.air.medium import AIR
from portata.tools.conduits.fields import FLOW
from portata.tools.conduits.loss_chart import diagram, diagram_outputs
from portata.tools.conduits.medium import for_air


def _calculate(inputs: Inputs) -> Result:
    air, roughness = inputs[DRY_AIR], roughness_of(inputs)
    chosen = Duct(diameter, roughness) if (diameter := inputs[DIAMETER]) else None
    title = Text("{air}; ε {k}", air=air_name(air), k=given(roughness, units.DIAMETER))
    return diagram(AIR, air, round_ducts(roughness), chosen, inputs[FLOW], title)


TOOL = Tool(
    id="duct-chart",
    title=_("Duct loss chart"),
    question=_("Where does this flow fall among the sizes?"),
    cards=(Group((DIAMETER, for_air(FLOW), *SURFACE, DRY_AIR)),),
    outputs=diagram_outputs(AIR),
    headline=lambda inputs: ("gradient_pa_m", "velocity_m_s"),
    example={"diameter": 250, "flow": 800},
    calculate=_calculate,
)
