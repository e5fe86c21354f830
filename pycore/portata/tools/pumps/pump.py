"""A pump's curve against the system's: the duty point."""

from collections.abc import Mapping
from dataclasses import replace

from portata.locale import Text, _
from portata.physics.constants import GRAVITY
from portata.quantities import units
from portata.quantities.style import Amount, Change, Formula, given
from portata.systems import pump
from portata.systems.drive import CONSTANT, PROPORTIONAL, Drive, settings_to_dial
from portata.systems.variant import OK_SHARE
from portata.toolkit.exhibits import Exhibit, Shown, Table
from portata.toolkit.fields import Choice, Condition, Measured, Number, Option
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs, Refusal
from portata.toolkit.result import Later, Note, Result, Step
from portata.toolkit.sources import OURS, source
from portata.toolkit.tool import Output, Tool, in_percent, watts, yes_or_no
from portata.tools.conduits.drive import (
    CIRCULATOR,
    CURVE,
    EFFICIENCY,
    HEAD,
    MODE_NAMES,
    build_curve,
    circulator_notes,
    head_pressure,
    is_fixed,
    mode_fields,
    mode_steps,
    off_curve_text,
    regulated,
)
from portata.tools.conduits.drive_chart import drive_chart, flows_to_chart
from portata.tools.conduits.fields import DESIGN_FLOW, REQUIRED_FLOW
from portata.tools.conduits.generator import INNER_LOSS, inner_loss, inner_loss_steps
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.water.medium import WATER
from portata.tools.pumps.efficiency import efficiency_guide, power_steps

_DIALS = {CONSTANT: "constant_head_m", PROPORTIONAL: "proportional_head_m"}
_DESIGN_FLOW = replace(DESIGN_FLOW, name="design_flow", positive=True)
_DESIGN_HEAD = replace(HEAD, name="design_head", label=_("Design head"))
_STATIC_HEAD = Measured(
    "static_head",
    _("Of which static"),
    _("Zero in a closed circuit."),
    default=0,
    quantity=units.HEAD,
    maximum=1e8,
)
_SPEED = Number("speed", _("Speed"), quantity=units.PERCENT, default=100, minimum=5, maximum=150)
_COUNT = Number(
    "pumps",
    _("Pumps"),
    quantity=units.NUMBER,
    default=1,
    minimum=1,
    maximum=10,
    steps=range(1, 11),
    whole=True,
)
_ARRANGEMENT = Choice(
    "arrangement",
    _("Connected"),
    default="parallel",
    options=(Option("parallel", _("In parallel")), Option("series", _("In series"))),
)


def _no_crossing(drive: Drive, system: pump.System) -> Note:
    low, high = drive.span
    below = not drive.curve or system.demand(high) >= drive.pressure(high)
    if below and low == 0:
        text = _("The pump cannot overcome the static head: nothing flows.")
        return Note("no_flow", text, warning=True)
    return Note("off_curve", off_curve_text(below=below), warning=True)


def _flow_notes(flow: float, system: pump.System) -> list[Note]:
    if flow >= OK_SHARE * system.flow:
        return []
    text = _("The flow is {change} from the design.", change=Change(100 * (flow / system.flow - 1)))
    return [Note("low_flow", text, warning=True)]


def _speed_notes(speed: float | None) -> list[Note]:
    if speed is None:
        return [Note("off_curve", _("No speed brings the design point onto this curve."))]
    text = _("The design flow needs more than the speed of the data sheet.")
    return [Note("over_speed", text)] if speed > 1 + 1e-9 else []


def _dial_table(values: Mapping[str, object]) -> Table:
    rows = [
        (MODE_NAMES[mode], Shown(key)) for mode, key in _DIALS.items() if values[key] is not None
    ]
    return Table(_("To set, for the design flow"), (_("Pump's mode"), _("Head")), rows)


def _calculate(inputs: Inputs) -> Result:
    density = inputs[LIQUID].properties.density
    weight, speed, count = density * GRAVITY, inputs[_SPEED], int(inputs[_COUNT])
    static, design = (head_pressure(inputs[f], density) for f in (_STATIC_HEAD, _DESIGN_HEAD))
    if design <= static:
        raise Refusal(
            _DESIGN_HEAD, "too_small", _("It includes the static head, so it must be more.")
        )
    design += inner_loss(inputs, inputs[_DESIGN_FLOW], inputs[_DESIGN_FLOW])
    system = pump.System(inputs[_DESIGN_FLOW], design, static)
    pumps = pump.PumpSet(count, 1) if inputs[_ARRANGEMENT] == "parallel" else pump.PumpSet(1, count)
    one = build_curve(inputs, density)
    curve = one and pumps.curve(one, speed)
    drive = Drive(curve) if is_fixed(inputs.by_name) else regulated(inputs, curve, density, pumps)
    flow = drive.duty_against(system)
    values: dict[str, object] = dict.fromkeys(output.key for output in TOOL.outputs)
    notes = circulator_notes(inputs)
    if one:
        needed_speed = pump.speed_for_design(pumps.curve(one), system)
        values["speed_for_design_pct"] = needed_speed and 100 * needed_speed
        notes += _speed_notes(needed_speed)
    for mode, setting in settings_to_dial(drive, system).items():
        values[_DIALS[mode]] = setting and setting / (weight * pumps.in_line)
    guides: list[Exhibit] = []

    def exhibits() -> list[Exhibit]:
        flows = flows_to_chart(drive, system.flow, flow or 0.0, one.flows[-1] if one else 0.0)
        dots = (system.flow, design), (flow, drive.pressure(flow)) if flow else None
        demand = [(q, system.demand(q)) for q in flows]
        chart = drive_chart(WATER, density, drive, demand, dots, one)
        dials = _dial_table(values)
        return [chart, *([dials] if dials.rows else []), *guides]

    working = _curve_steps(system, weight, pumps.side_by_side * speed, pumps.in_line * speed**2)
    working += inner_loss_steps(inputs, system.flow, system.flow) + mode_steps(WATER, inputs, drive)
    if flow is None:
        notes.insert(0, _no_crossing(drive, system))
        return Result(values, notes, working, Later(exhibits), _("The curves do not cross"))
    pressure = drive.pressure(flow)
    notes += _flow_notes(flow, system)
    values |= {"flow_m3_s": flow, "head_m": pressure / weight, "hydraulic_w": flow * pressure}
    values |= {"flow_change_pct": 100 * (flow / system.flow - 1)}
    if one and drive.setting is not None:
        # It has slowed down by itself to give this duty.
        speed = pump.speed_for_design(pumps.curve(one), pump.System(flow, pressure)) or 0.0
    rated = [
        (p[REQUIRED_FLOW], share) for p in inputs[CURVE] if (share := p[EFFICIENCY]) is not None
    ]
    known = (
        pump.efficiency_at(rated, flow / (pumps.side_by_side * speed)) if one and speed else None
    )
    efficiency, best = known or (None, 0.0)
    if efficiency is None:
        guides.append(efficiency_guide(flow * pressure / count))
    else:
        good = efficiency >= pump.GOOD_SHARE_OF_BEST * best
        values |= {"efficiency_pct": 100 * efficiency, "absorbed_w": flow * pressure / efficiency}
        values["in_good_range"] = good
        rule = _("at least 90 % of the best efficiency, {best}", best=Amount(best, units.PERCENT))
        working.append(Step(_("In its good range"), rule, OURS))
        if not good:
            text = _("The pump works outside its good range: {rule}.", rule=rule)
            notes.append(Note("poor_efficiency", text, warning=True))
    working += power_steps(density, flow, pressure, efficiency)
    return Result(values, notes, working, Later(exhibits))


def _curve_steps(
    system: pump.System, weight: float, flow_factor: float, head_factor: float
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


_SYSTEM = (_DESIGN_FLOW, _DESIGN_HEAD, _STATIC_HEAD, LIQUID, *INNER_LOSS)
_OWN_CURVE = replace(
    CURVE,
    required=is_fixed,
    when=Condition(
        lambda raw: not CIRCULATOR.is_given(raw), _("The circulator has its own curve.")
    ),
)
_CIRCULATOR = replace(CIRCULATOR, blank=_("No: by its own curve"))
_PUMP = (*mode_fields(WATER), _CIRCULATOR, _OWN_CURVE, _SPEED, _COUNT, _ARRANGEMENT)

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
        Output(
            "constant_head_m",
            _("Head to set, at constant pressure"),
            units.LENGTH,
            listed=False,
            round_up=True,
        ),
        Output(
            "proportional_head_m",
            _("Head to set, at proportional pressure"),
            units.LENGTH,
            listed=False,
            round_up=True,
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
