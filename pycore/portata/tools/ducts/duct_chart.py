"""The handbook's log-log chart, for any surface, temperature and altitude."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.duct import Duct
from portata.systems.sizing import round_ducts
from portata.toolkit.fields import Group, Number, Values
from portata.toolkit.result import Result
from portata.toolkit.tool import Tool
from portata.tools.conduits.air.fields import DRY_AIR, SURFACE, air_name, dimension, roughness_of
from portata.tools.conduits.air.medium import AIR
from portata.tools.conduits.fields import MAX_FLOW
from portata.tools.conduits.loss_chart import diagram, diagram_outputs


def _calculate(inputs: Values) -> Result:
    air, roughness = inputs["carrier"], roughness_of(inputs)
    chosen = Duct(inputs["diameter"], roughness) if inputs["diameter"] else None
    title = Text("{air}; ε {k}", air=air_name(air), k=given(roughness, units.DIAMETER))
    return diagram(AIR, air, round_ducts(roughness), chosen, inputs["flow"], title)


TOOL = Tool(
    id="duct-chart",
    title=_("Duct loss chart"),
    question=_("Where does this flow fall among the sizes?"),
    cards=(
        Group(
            (
                dimension("diameter", _("Diameter"), None, required=False),
                Number("flow", _("Flow"), quantity=units.AIR_FLOW, maximum=MAX_FLOW),
                *SURFACE,
                DRY_AIR,
            )
        ),
    ),
    outputs=diagram_outputs(AIR),
    headline=lambda inputs: ("gradient_pa_m", "velocity_m_s"),
    example={"diameter": 250, "flow": 800},
    calculate=_calculate,
)
