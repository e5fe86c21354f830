"""A pump's curve against the system's: the duty point."""

from portata.locale import Text, _
from portata.physics.constants import GRAVITY
from portata.physics.interpolation import linear
from portata.physics.pump_curve import PumpCurve
from portata.quantities import units
from portata.quantities.style import Amount, Change, Formula, given
from portata.systems.pump import System, duty_flow, samples, scaled, speed_for_design
from portata.tools.declare.exhibits import Axis, Chart, Exhibit, Line
from portata.tools.declare.fields import Choice, Group, Number, Option, Values
from portata.tools.declare.result import Later, Note, Refusal, Result, Step
from portata.tools.declare.tool import Output, Tool, in_percent, yes_or_no
from portata.tools.flow.curve import build_curve, curve_field, head_pressure
from portata.tools.flow.fields import MAX_FLOW
from portata.tools.plant.pump_power import efficiency_guide, head_field, power_steps, watts
from portata.tools.sources import OURS, source
from portata.tools.water.fields import LIQUID
from portata.tools.water.kit import KIT

_GOOD_SHARE_OF_BEST = 0.9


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
        curve = PumpCurve(flows, shares)
        found, best = curve.pressure(flow), max(map(curve.pressure, samples(curve)))
    return (found, best) if 0 < found <= 1 else None


def _chart(
    one: PumpCurve, running: PumpCurve, system: System, flow: float | None, weight: float
) -> Chart:
    def line(curve: PumpCurve, role: str) -> Line:
        return Line([(q, curve.pressure(q) / weight) for q in samples(curve)], role)

    widest = 1.08 * max(one.flows[-1], running.flows[-1], system.flow)
    lines = [
        Line([(widest * i / 30, system.demand(widest * i / 30) / weight) for i in range(31)]),
        *(
            [line(one, "guide")]
            if one.flows != running.flows or one.pressures != running.pressures
            else []
        ),
        line(running, "main"),
    ]
    highest = 1.12 * max(
        system.pressure / weight, *(y for drawn in lines[1:] for _x, y in drawn.points)
    )
    lines.append(Line([(system.flow, system.pressure / weight)], "mark"))
    if flow is not None:
        lines.append(Line([(flow, running.pressure(flow) / weight)], "point"))
    legend = _(
        "Thick line: the pump as it runs; dashed, its data sheet, if that differs. Thin line:"
        " the system, with the design point. The large dot is the duty point."
    )
    axes = Axis(_("Flow"), units.FLOW, 0, widest), Axis(_("Head"), units.LENGTH, 0, highest)
    return Chart(_("Pump and system"), *axes, lines, legend)


def _no_crossing(running: PumpCurve, system: System) -> Note:
    if system.demand(running.flows[-1]) < running.pressures[-1]:
        text = _("The flow is more than at the curve's last point. Add points at higher flows.")
    elif running.flows[0] == 0:
        text = _("The pump cannot overcome the static head: nothing flows.")
        return Note("no_flow", text, warning=True)
    else:
        text = _("The flow is less than at the curve's first point. Add points at lower flows.")
    return Note("off_curve", text, warning=True)


def _design_notes(flow: float | None, system: System, speed: float | None) -> list[Note]:
    notes = []
    if flow is not None and flow < 0.95 * system.flow:
        text = _(
            "The flow is {change} from the design.", change=Change(100 * (flow / system.flow - 1))
        )
        notes.append(Note("low_flow", text, warning=True))
    if speed is None:
        notes.append(Note("off_curve", _("No speed brings the design point onto this curve.")))
    elif speed > 1 + 1e-9:
        text = _("The design flow needs more than the speed of the data sheet.")
        notes.append(Note("over_speed", text))
    return notes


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
    system, one = (
        System(inputs["design_flow"], design, static),
        build_curve(inputs["curve"], density),
    )
    side_by_side, in_line = (count, 1) if inputs["arrangement"] == "parallel" else (1, count)
    together = scaled(one, side_by_side, in_line)
    running = scaled(together, speed, speed**2)
    flow, needed_speed = duty_flow(running, system.demand), speed_for_design(together, system)
    values: dict[str, object] = dict.fromkeys(output.key for output in TOOL.outputs)
    values["speed_for_design_pct"] = None if needed_speed is None else 100 * needed_speed
    guides: list[Exhibit] = []
    exhibits = Later(lambda: [_chart(one, running, system, flow, weight), *guides])
    notes = _design_notes(flow, system, needed_speed)
    working = _curve_steps(system, weight, side_by_side * speed, in_line * speed**2)
    if flow is None:
        missing = _no_crossing(running, system)
        return Result(values, [missing, *notes], working, exhibits, _("The curves do not cross"))
    pressure = running.pressure(flow)
    values |= {"flow_m3_s": flow, "head_m": pressure / weight, "hydraulic_w": flow * pressure}
    values |= {"flow_change_pct": 100 * (flow / system.flow - 1)}
    efficiency, best = _efficiency(inputs["curve"], flow / (side_by_side * speed)) or (None, 0.0)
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
    return Result(
        values, notes, working + power_steps(density, flow, pressure, efficiency), exhibits
    )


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
    curve_field(KIT, required=True),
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
