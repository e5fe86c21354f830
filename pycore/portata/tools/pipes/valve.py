"""A valve's flow, loss and Kv: any two give the third."""

from portata.locale import _
from portata.physics.local_loss import CV_PER_KV, KV001_PER_KV, kv_flow, kv_for, kv_loss
from portata.quantities import units
from portata.quantities.style import Formula
from portata.toolkit.fields import Number
from portata.toolkit.groups import AllButOne, Group
from portata.toolkit.inputs import Inputs, Refusal
from portata.toolkit.result import Note, Result, Step
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.fields import FLOW, MAX_PRESSURE
from portata.tools.conduits.notes import NO_FLOW
from portata.tools.conduits.segment import kv_fields, kv_of, shut_valve
from portata.tools.conduits.valve_table import VALVE_TABLE, build_valve_table
from portata.tools.conduits.working import valve_step

_LOSS = Number(
    "pressure_drop",
    _("Loss"),
    quantity=units.PRESSURE,
    maximum=MAX_PRESSURE,
    output="pressure_drop_pa",
)


def _calculate(inputs: Inputs) -> Result:
    flow, loss, kv = inputs[FLOW], inputs[_LOSS], kv_of(inputs)
    if kv is None:
        if loss == 0:
            raise Refusal(_LOSS, "zero", _("It must be more than zero."))
        kv = kv_for(inputs.needed(FLOW), inputs.needed(_LOSS))
    elif flow is None:
        flow = kv_flow(kv, inputs.needed(_LOSS))
    elif kv == 0:
        raise shut_valve(inputs)
    else:
        loss = kv_loss(flow, kv)
    others = {"kv001": kv * KV001_PER_KV, "cv": kv * CV_PER_KV}
    conversions = Formula("Kv0.01 = 100 Kv = {kv001} l/h; Cv = 1.156 Kv = {cv}", **others)
    table = build_valve_table(inputs)
    setting = table.setting_for(kv) if table else None
    notes = [] if flow else [NO_FLOW._replace(text=_("Nothing flows."))]
    if table and setting is None:
        text = _(
            "The valve's table goes from Kv {low} to {high}.", low=table.kvs[0], high=table.kvs[-1]
        )
        notes.append(Note("out_of_range", text, warning=True))
    return Result(
        {"flow_m3_s": flow, "pressure_drop_pa": loss, "kv": kv, **others, "setting": setting},
        notes,
        [
            *([valve_step(flow or 0.0, kv, loss or 0.0)] if kv else []),
            Step(_("Other coefficients"), conversions),
        ],
    )


def _headline(inputs: Inputs) -> tuple[str, ...]:
    if inputs[FLOW] is None or inputs[_LOSS] is None:
        return ("flow_m3_s" if inputs[FLOW] is None else "pressure_drop_pa",)
    return "kv", "setting" if inputs[VALVE_TABLE] else "kv001"


TOOL = Tool(
    id="valve",
    title=_("Valve and Kv"),
    question=_("Flow, loss and Kv: any two give the third."),
    cards=(Group((AllButOne((FLOW, _LOSS, kv_fields(advanced=False))), VALVE_TABLE)),),
    outputs=(
        Output("flow_m3_s", _("Flow"), units.FLOW),
        Output("pressure_drop_pa", _("Loss"), units.PRESSURE),
        Output("kv", _("Valve's Kv"), units.KV),
        Output("kv001", _("Valve's Kv 0.01"), units.KV001),
        Output("cv", _("Valve's Cv"), units.NUMBER),
        Output("setting", _("Setting"), units.NUMBER, digits=2),
    ),
    headline=_headline,
    example={"flow": 800, "pressure_drop": "1000 mmH2O"},
    calculate=_calculate,
)
