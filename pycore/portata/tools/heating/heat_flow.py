"""Power, flow and ΔT: any two give the third."""

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.toolkit.groups import AllButOne, Group
from portata.toolkit.inputs import Inputs, Refusal
from portata.toolkit.result import Result
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.fields import FLOW
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.water.heat import DELTA_T, POWER, heat_step


def _calculate(inputs: Inputs) -> Result:
    liquid = inputs[LIQUID]
    if (power := inputs[POWER]) is None:
        flow, delta_t = inputs.needed(FLOW), inputs.needed(DELTA_T)
        power = liquid.heat_capacity * flow * delta_t
    elif inputs[FLOW] is None:
        delta_t = inputs.needed(DELTA_T)
        flow = liquid.flow_for(power, delta_t)
    elif not (flow := inputs.needed(FLOW)) or (
        (delta_t := power / (liquid.heat_capacity * flow)) > DELTA_T.maximum
    ):
        most = Amount(DELTA_T.maximum, units.TEMPERATURE_DIFFERENCE)
        text = _("So small a flow cannot carry that power: ΔT would be over {most}.", most=most)
        raise Refusal(FLOW, "too_small", text)
    return Result(
        {"power_w": power, "flow_m3_s": flow, "delta_t_k": delta_t},
        working=[heat_step(liquid, flow, delta_t)],
    )


TOOL = Tool(
    id="heat-flow",
    title=_("Power and flow"),
    question=_("Power, flow and ΔT: any two give the third."),
    cards=(Group((AllButOne((POWER, FLOW, DELTA_T)), LIQUID)),),
    outputs=(
        Output("power_w", _("Power"), units.POWER),
        Output("flow_m3_s", _("Flow"), units.FLOW),
        Output("delta_t_k", _("ΔT, flow to return"), units.TEMPERATURE_DIFFERENCE),
    ),
    headline=lambda inputs: [f.output for f in (POWER, FLOW, DELTA_T) if inputs[f] is None],
    example={"power": 12, "delta_t": 10},
    calculate=_calculate,
)
