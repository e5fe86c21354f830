"""A valve's flow, loss and Kv: any two give the third."""

from math import sqrt

from portata.locale import _
from portata.physics.constants import BAR, HOUR
from portata.physics.local_loss import CV_PER_KV, KV001_PER_KV, kv_for, kv_loss
from portata.quantities import units
from portata.quantities.style import Formula
from portata.toolkit.fields import AllButOne, Group, Number, Values
from portata.toolkit.result import Note, Refusal, Result, Step
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.fields import MAX_FLOW, MAX_PRESSURE, kv_fields, kv_of, shut_valve
from portata.tools.conduits.notes import NO_FLOW
from portata.tools.conduits.valve_table import VALVE_TABLE, build_valve_table
from portata.tools.conduits.working import valve_step


def _calculate(inputs: Values) -> Result:
    flow, loss, kv = inputs["flow"], inputs["pressure_drop"], kv_of(inputs)
    if kv is None:
        if loss == 0:
            raise Refusal("pressure_drop", "zero", _("It must be more than zero."))
        kv = kv_for(flow, loss)
    elif flow is None:
        flow = kv * sqrt(loss / BAR) / HOUR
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
        [*([valve_step(flow, kv, loss)] if kv else []), Step(_("Other coefficients"), conversions)],
    )


def _headline(inputs: Values) -> tuple[str, ...]:
    if inputs["flow"] is None:
        return ("flow_m3_s",)
    return (
        ("pressure_drop_pa",)
        if inputs["pressure_drop"] is None
        else ("kv", "setting" if inputs["valve_table"] else "kv001")
    )


TOOL = Tool(
    id="valve",
    title=_("Valve and Kv"),
    question=_("Flow, loss and Kv: any two give the third."),
    cards=(
        Group(
            (
                AllButOne(
                    (
                        Number(
                            "flow",
                            _("Flow"),
                            quantity=units.FLOW,
                            maximum=MAX_FLOW,
                            output="flow_m3_s",
                        ),
                        Number(
                            "pressure_drop",
                            _("Loss"),
                            quantity=units.PRESSURE,
                            maximum=MAX_PRESSURE,
                            output="pressure_drop_pa",
                        ),
                        kv_fields(advanced=False),
                    )
                ),
                VALVE_TABLE,
            )
        ),
    ),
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
