"""A pump's curve against the system's: the duty point."""

from dataclasses import replace
from typing import NamedTuple

from portata.locale import Text, _
from portata.physics.constants import GRAVITY
from portata.physics.interpolation import linear
from portata.physics.pump_curve import PumpCurve, Spline
from portata.quantities import units
from portata.quantities.style import Amount, Change, Formula, given
from portata.systems.drive import CONSTANT, FIXED, PROPORTIONAL, Drive
from portata.systems.pump import System, samples, scaled, speed_for_design
from portata.systems.variant import OK_SHARE
from portata.toolkit.exhibits import Exhibit, Shown, Table
from portata.toolkit.fields import Choice, Group, Number, Option, Values
from portata.toolkit.result import Later, Note, Refusal, Result, Step
from portata.toolkit.sources import OURS, source
from portata.toolkit.tool import Output, Tool, in_percent, yes_or_no
from portata.tools.conduits.drive import (
    MODE_NAMES,
    build_curve,
    curve_field,
    head_pressure,
    is_fixed,
    mode_fields,
    mode_steps,
    off_curve_text,
    regulated,
)
from portata.tools.conduits.drive_chart import drive_chart, flows_to_chart
from portata.tools.conduits.fields import MAX_FLOW
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.water.medium import WATER
from portata.tools.pumps.efficiency import efficiency_guide, head_field, power_steps, watts

_GOOD_SHARE_OF_BEST = 0.9
_DIALS = {
    CONSTANT: "constant_head_m",
    PROPORTIONAL: "proportional_head_m",
}


def _efficiency(points: list[Values], flow: float) -> tuple[float, float] | None:
    """At a flow of the data sheet's own curve, and the best there is; None if it is not known."""
    known = sorted((p["flow"], p["efficiency"]) for p in points if p["efficiency"] is not None)
    if len(known) < 2 or not known[0][0] <= round(flow, 12) <= round(known[-1][0], 12):
        return None
    flows, shares = zip(*known, strict=True)
    flow = min(max(flow, flows[0]), flows[-1])
    if len(known) == 2:
        found, best = linear(flows, shares, flow), max(shares)
    else:
        # Unlike a head, an efficiency does peak between its points.
        curve = Spline(flows, shares, bounded=False)
        found, best = curve.at(flow), max(map(curve.at, samples(PumpCurve(flows, shares))))
    return (found, best) if 0 < found <= 1 else None


class _Pumps(NamedTuple):
    """Like pumps together, all set alike."""

    side_by_side: int
    in_line: int

    def curve(self, one: PumpCurve, speed: float = 1.0) -> PumpCurve:
        return scaled(one, self.side_by_side * speed, self.in_line * speed**2)


def _drive(inputs: Values, pumps: _Pumps, one: PumpCurve | None, density: float) -> Drive:
    curve = one and pumps.curve(one, inputs["speed"])
    if inputs["pump_mode"] == FIXED:
        return Drive(curve)
    setting = head_pressure(inputs["set_head"], density) * pumps.in_line
    set_flow = inputs["set_flow"] and inputs["set_flow"] * pumps.side_by_side
    return regulated(inputs["pump_mode"], curve, setting, set_flow)


def _settings(drive: Drive, system: System) -> dict[str, float | None]:
    """By mode, the pressure to set for the design duty; None where no setting gives it."""
    proportional = drive if drive.set_flow is not None else Drive(drive.curve, follows_curve=True)
    modes = {CONSTANT: Drive(drive.curve), PROPORTIONAL: proportional}
    if not (proportional.curve or proportional.set_flow):
        del modes[PROPORTIONAL]
    found = {mode: one.dialled(system.flow, system.pressure) for mode, one in modes.items()}
    return {mode: dialled and dialled.setting for mode, dialled in found.items()}


def _no_crossing(drive: Drive, system: System) -> Note:
    low, high = drive.span
    below = not drive.curve or system.demand(high) >= drive.pressure(high)
    if below and low == 0:
        text = _("The pump cannot overcome the static head: nothing flows.")
        return Note("no_flow", text, warning=True)
    return Note("off_curve", off_curve_text(below=below), warning=True)


def _flow_notes(flow: float, system: System) -> list[Note]:
    if flow >= OK_SHARE * system.flow:
        return []
    text = _("The flow is {change} from the design.", change=Change(100 * (flow / system.flow - 1)))
    return [Note("low_flow", text, warning=True)]


def _speed_notes(speed: float | None) -> list[Note]:
    if speed is None:
        return [Note("off_curve", _("No speed brings the design point onto this curve."))]
    text = _("The design flow needs more than the speed of the data sheet.")
    return [Note("over_speed", text)] if speed > 1 + 1e-9 else []


def _dial_table(values: Values) -> Table:
    rows = [
        (MODE_NAMES[mode], Shown(key)) for mode, key in _DIALS.items() if values[key] is not None
    ]
    return Table(_("To set, for the design flow"), (_("Pump's mode"), _("Head")), rows)


def _calculate(inputs: Values) -> Result:
    density = inputs["carrier"].properties.density
    weight, speed, count = density * GRAVITY, inputs["speed"], inputs["pumps"]
    static, design = (
        head_pressure(inputs[name], density) for name in ("static_head", "design_head")
    )
    if design <= static:
        raise Refusal(
            "design_head", "too_small", _("It includes the static head, so it must be more.")
        )
    system = System(inputs["design_flow"], design, static)
    pumps = _Pumps(count, 1) if inputs["arrangement"] == "parallel" else _Pumps(1, count)
    one = build_curve(inputs["curve"], density) if inputs["curve"] else None
    drive = _drive(inputs, pumps, one, density)
    # A regulated pump that cannot lift the static head from rest never starts the flow.
    stalls = drive.setting is not None and drive.covers(0) and drive.pressure(0) <= static
    flow = None if stalls else drive.duty(system.demand, system.flow)
    values: Values = dict.fromkeys(output.key for output in TOOL.outputs)
    notes = []
    if one:
        needed_speed = speed_for_design(pumps.curve(one), system)
        values["speed_for_design_pct"] = needed_speed and 100 * needed_speed
        notes += _speed_notes(needed_speed)
    for mode, setting in _settings(drive, system).items():
        values[_DIALS[mode]] = setting and setting / (weight * pumps.in_line)
    guides: list[Exhibit] = []

    def exhibits() -> list[Exhibit]:
        flows = flows_to_chart(drive, system.flow, flow or 0.0, one.flows[-1] if one else 0.0)
        dots = (system.flow, design), (flow, drive.pressure(flow)) if flow else None
        chart = drive_chart(
            WATER, density, drive, [(q, system.demand(q)) for q in flows], dots, one
        )
        dials = _dial_table(values)
        return [chart, *([dials] if dials.rows else []), *guides]

    working = _curve_steps(system, weight, pumps.side_by_side * speed, pumps.in_line * speed**2)
    working += mode_steps(WATER, inputs, drive)
    if flow is None:
        notes.insert(0, _no_crossing(drive, system))
        return Result(values, notes, working, Later(exhibits), _("The curves do not cross"))
    pressure = drive.pressure(flow)
    notes += _flow_notes(flow, system)
    values |= {"flow_m3_s": flow, "head_m": pressure / weight, "hydraulic_w": flow * pressure}
    values |= {"flow_change_pct": 100 * (flow / system.flow - 1)}
    if one and drive.setting is not None:
        # It has slowed down by itself to give this duty.
        speed = speed_for_design(pumps.curve(one), System(flow, pressure))
    known = one and speed and _efficiency(inputs["curve"], flow / (pumps.side_by_side * speed))
    efficiency, best = known or (None, 0.0)
    if efficiency is None:
        guides.append(efficiency_guide(flow * pressure / count))
    else:
        good = efficiency >= _GOOD_SHARE_OF_BEST * best
        values |= {"efficiency_pct": 100 * efficiency, "absorbed_w": flow * pressure / efficiency}
        values["in_good_range"] = good
        rule = _("at least 90 % of the best efficiency, {best}", best=Amount(best, units.PERCENT))
        working.append(Step(_("In its good range"), rule, OURS))
        if not good:
            text = _("The pump works outside its good range: {rule}.", rule=rule)
            notes.append(Note("poor_efficiency", text, warning=True))
    working += power_steps(density, flow, pressure, efficiency)
    return Result(values, notes, working, Later(exhibits))


def _to_dial(head: float) -> Amount:
    return Amount(head, units.LENGTH, round_up=True)


def _curve_steps(
    system: System, weight: float, flow_factor: float, head_factor: float
) -> list[Step]:
    parabola = Formula(
        "H = {static} + {friction} × (Q / {flow})²",
        static=given(system.static / weight, units.LENGTH),
        friction=given((system.pressure - system.static) / weight, units.LENGTH),
        flow=given(system.flow, units.FLOW),
    )
    scaling = Text("Q × {q}; H × {h}", q=float(flow_factor), h=float(head_factor))
    return [
        Step(_("System's curve"), parabola, source("networks")),
        Step(_("Speed and number of pumps"), scaling, _("Affinity laws")),
    ]


_SYSTEM = (
    Number(
        "design_flow",
        _("Design flow"),
        quantity=units.FLOW,
        positive=True,
        maximum=MAX_FLOW,
        required=True,
    ),
    head_field("design_head", _("Design head")),
    head_field("static_head", _("Of which static"), _("Zero in a closed circuit."), default=0),
    LIQUID,
)
_PUMP = (
    *mode_fields(WATER),
    replace(curve_field(WATER), required=is_fixed),
    Number("speed", _("Speed"), quantity=units.PERCENT, default=100, minimum=5, maximum=150),
    Number(
        "pumps",
        _("Pumps"),
        quantity=units.NUMBER,
        default=1,
        minimum=1,
        maximum=10,
        steps=range(1, 11),
        whole=True,
    ),
    Choice(
        "arrangement",
        _("Connected"),
        default="parallel",
        options=(Option("parallel", _("In parallel")), Option("series", _("In series"))),
    ),
)

TOOL: Tool = Tool(
    id="pump",
    title=_("Pump and system"),
    question=_("Where will this pump work on this circuit?"),
    cards=(Group(_SYSTEM, _("System")), Group(_PUMP)),
    outputs=(
        Output("flow_m3_s", _("Flow"), units.FLOW),
        Output("head_m", _("Head"), units.LENGTH),
        Output("flow_change_pct", _("From the design flow"), Change),
        Output("speed_for_design_pct", _("Speed for the design flow"), in_percent),
        Output("constant_head_m", _("Head to set, at constant pressure"), _to_dial, listed=False),
        Output(
            "proportional_head_m",
            _("Head to set, at proportional pressure"),
            _to_dial,
            listed=False,
        ),
        Output("efficiency_pct", _("Efficiency"), in_percent),
        Output("in_good_range", _("In its good range"), yes_or_no),
        Output("hydraulic_w", _("Hydraulic power"), watts),
        Output("absorbed_w", _("Absorbed power"), watts),
    ),
    headline=lambda inputs: ("flow_m3_s", "head_m"),
    example={
        "design_flow": "2 m3/h",
        "design_head": 3.5,
        "curve": [
            {"flow": "0 m3/h", "head": 6, "efficiency": 0},
            {"flow": "2 m3/h", "head": 4.5, "efficiency": 45},
            {"flow": "3.5 m3/h", "head": 1.5, "efficiency": 30},
        ],
    },
    calculate=_calculate,
)
