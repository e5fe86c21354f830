"""The handbook's log-log chart, for any surface, temperature and altitude."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.duct import Duct
from portata.systems.sizing import round_ducts
from portata.tools.declare.fields import Group, Number, Values
from portata.tools.declare.result import Result
from portata.tools.declare.tool import Tool
from portata.tools.ducts.fields import AIR, SURFACE, air_name, dimension, roughness_of
from portata.tools.ducts.kit import KIT
from portata.tools.flow.diagram import diagram, diagram_outputs
from portata.tools.flow.fields import MAX_FLOW


def _calculate(inputs: Values) -> Result:
    air, roughness = inputs["carrier"], roughness_of(inputs)
    chosen = Duct(inputs["diameter"], roughness) if inputs["diameter"] else None
    title = Text("{air}; ε {k}", air=air_name(air), k=given(roughness, units.DIAMETER))
    return diagram(KIT, air, round_ducts(roughness), chosen, inputs["flow"], title)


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
                AIR,
            )
        ),
    ),
    outputs=diagram_outputs(KIT),
    headline=lambda inputs: ("gradient_pa_m", "velocity_m_s"),
    example={"diameter": 250, "flow": 800},
    calculate=_calculate,
)
