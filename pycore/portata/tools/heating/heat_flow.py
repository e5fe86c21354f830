"""Power, flow and ΔT: any two give the third."""

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.toolkit.fields import AllButOne, Group, Number, Values
from portata.toolkit.result import Refusal, Result
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.fields import MAX_FLOW
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.water.heat import DELTA_T, POWER, heat_capacity, heat_step

_FLOW = Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW, output="flow_m3_s")


def _calculate(inputs: Values) -> Result:
    power, flow, delta_t = inputs["power"], inputs["flow"], inputs["delta_t"]
    capacity = heat_capacity(inputs["carrier"])
    if power is None:
        power = capacity * flow * delta_t
    elif flow is None:
        flow = power / (capacity * delta_t)
    elif flow == 0 or (delta_t := power / (capacity * flow)) > DELTA_T.maximum:
        most = Amount(DELTA_T.maximum, units.TEMPERATURE_DIFFERENCE)
        text = _("So small a flow cannot carry that power: ΔT would be over {most}.", most=most)
        raise Refusal("flow", "too_small", text)
    return Result(
        {"power_w": power, "flow_m3_s": flow, "delta_t_k": delta_t},
        working=[heat_step(inputs["carrier"], flow, delta_t)],
    )


TOOL = Tool(
    id="heat-flow",
    title=_("Power and flow"),
    question=_("Power, flow and ΔT: any two give the third."),
    cards=(Group((AllButOne((POWER, _FLOW, DELTA_T)), LIQUID)),),
    outputs=(
        Output("power_w", _("Power"), units.POWER),
        Output("flow_m3_s", _("Flow"), units.FLOW),
        Output("delta_t_k", _("ΔT, flow to return"), units.TEMPERATURE_DIFFERENCE),
    ),
    headline=lambda inputs: [f.output for f in (POWER, _FLOW, DELTA_T) if inputs[f.name] is None],
    example={"power": 12, "delta_t": 10},
    calculate=_calculate,
)
