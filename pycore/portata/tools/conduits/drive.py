"""The fields for what drives a circuit: a pressure, or a pump or fan with its curve and mode."""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from portata.catalogue.circulators import circulator_points
from portata.locale import Text, _
from portata.physics.constants import GRAVITY
from portata.physics.pump_curve import PumpCurve
from portata.quantities import units
from portata.quantities.measures import Measure
from portata.quantities.style import Amount, Formula, given
from portata.systems.carrier import COLEBROOK
from portata.systems.drive import CONSTANT, FIXED, PROPORTIONAL, Drive
from portata.systems.pump import PumpSet
from portata.toolkit.fields import Choice, Condition, Field, Measured, Number, Option
from portata.toolkit.groups import Rows
from portata.toolkit.inputs import Inputs, Raw, Refusal
from portata.toolkit.result import Note, Step
from portata.tools.conduits.fields import CARRIER, MAX_FLOW, MAX_PRESSURE, REQUIRED_FLOW
from portata.tools.conduits.generator import RESIDUAL_HEAD
from portata.tools.conduits.medium import Medium, for_air
from portata.tools.conduits.working import pascals

MODE_NAMES = {
    FIXED: _("Fixed speed"),
    CONSTANT: _("Constant pressure"),
    PROPORTIONAL: _("Proportional pressure"),
}
DRIVE_NAMES = ("pump_mode", "set_head", "set_flow", "available", "curve", "circulator")


def is_fixed(raw: Raw) -> bool:
    return PUMP_MODE.chosen(raw) not in (CONSTANT, PROPORTIONAL)


def has_pump(raw: Raw) -> bool:
    """A curve or a regulated mode, as against a bare pressure."""
    return has_curve(raw) or not is_fixed(raw)


def has_curve(raw: Raw) -> bool:
    return bool(raw.get(CURVE.name)) or CIRCULATOR.is_given(raw)


PUMP_MODE: Choice[str] = Choice(
    "pump_mode",
    _("Pump's mode"),
    default=FIXED,
    options=[Option(mode, name) for mode, name in MODE_NAMES.items()],
)
SET_HEAD = Measured(
    "set_head",
    _("Set head"),
    quantity=units.HEAD,
    positive=True,
    maximum=1e8,
    plausible=(0.3, 20),
    required=True,
    when=Condition(
        lambda raw: not is_fixed(raw), _("It is for constant or proportional pressure.")
    ),
)
SET_FLOW = Number(
    "set_flow",
    _("Reached at a flow of"),
    _("Where its line meets the full-speed curve. With the curve, leave it empty."),
    quantity=units.FLOW,
    positive=True,
    maximum=MAX_FLOW,
    required=lambda raw: not has_curve(raw),
    when=Condition(
        lambda raw: PUMP_MODE.chosen(raw) == PROPORTIONAL, _("It is for proportional pressure.")
    ),
)
AVAILABLE = Number(
    "available",
    _("Pressure available"),
    quantity=units.CIRCUIT_PRESSURE,
    maximum=MAX_PRESSURE,
    when=Condition(is_fixed, _("In this mode the set head gives the pressure.")),
)
ADDED_HEAD = Number(
    "extra_head",
    _("Head added with the variant"),
    quantity=units.CIRCUIT_PRESSURE,
    maximum=MAX_PRESSURE,
    advanced=True,
)
HEAD = Measured("head", _("Head"), quantity=units.HEAD, maximum=1e8, required=True)
EFFICIENCY = Number("efficiency", _("Efficiency"), quantity=units.PERCENT, maximum=100)
CURVE: Rows = Rows(
    "curve",
    _("Pump's curve"),
    _("Three or more points from its data sheet."),
    row_label=_("Point"),
    add_label=_("Add a point"),
    least=3,
    most=50,
    compact=True,
    importable=True,
    items=(REQUIRED_FLOW, HEAD, EFFICIENCY),
)


_TYPICAL = _("Electronic, at its top curve · of no maker: AixLib, RWTH Aachen")
CIRCULATOR = Choice(
    "circulator",
    _("A typical circulator"),
    options=[
        Option(f"typical-{head}m", _("Typical {head} m circulator", head=head), _TYPICAL)
        for head in (4, 6, 8)
    ],
    blank=_("No circulator"),
    searchable=True,
)


def pressure_sources(medium: Medium) -> list[Field]:
    """The alternatives to a bare pressure."""
    residual = replace(RESIDUAL_HEAD, when=AVAILABLE.when)
    return [curve_field(medium), *([] if medium.is_air else [CIRCULATOR, residual])]


def circulator_notes(inputs: Inputs) -> list[Note]:
    if not inputs.get(CIRCULATOR):
        return []
    text = _("The circulator is a typical one, not yours. If it is close, enter its own curve.")
    if inputs[PUMP_MODE] == FIXED:
        flat_out = _("It was taken to run flat out: if it is set lower, give its mode.")
        text = Text("{a} {b}", a=text, b=flat_out)
    return [Note("indicative", text)]


def mode_fields(medium: Medium) -> tuple[Field, ...]:
    return (
        medium.adapted(PUMP_MODE, label=_("Fan's mode")),
        medium.adapted(SET_HEAD, label=_("Set pressure"), plausible=None),
        medium.adapted(SET_FLOW),
    )


def extra_head_field(medium: Medium) -> Number:
    field = medium.adapted(ADDED_HEAD, label=_("Pressure added with the variant"))
    return replace(field, plausible=(0.0, medium.most_circuit_loss))


def curve_field(medium: Medium) -> Rows:
    points = for_air(REQUIRED_FLOW), for_air(HEAD, label=_("Pressure")), EFFICIENCY
    return medium.adapted(CURVE, label=_("Fan's curve"), items=points)


def head_pressure(head: Measure, density: float) -> float:
    """Δp = ρ g H for metres of the pumped liquid; a head typed as a pressure is one already."""
    return density * GRAVITY * head.number if head.unit == units.METRE else head.si


@lru_cache(maxsize=4)
def _typical_curve(circulator: str, density: float) -> PumpCurve:
    flows, heads = circulator_points(circulator)
    return PumpCurve(flows, [density * GRAVITY * head for head in heads])


def build_curve(inputs: Inputs, density: float) -> PumpCurve | None:
    """The points may come in any order."""
    if circulator := inputs.get(CIRCULATOR):
        return _typical_curve(circulator, density)
    if not (points := inputs[CURVE]):
        return None
    by_flow = sorted((point[REQUIRED_FLOW], index) for index, point in enumerate(points))
    for (before, _index), (flow, index) in pairwise(by_flow):
        if before == flow:
            raise Refusal(f"curve.{index}.flow", "duplicate", _("Another point has this flow."))
    pressures = [head_pressure(points[index][HEAD], density) for _flow, index in by_flow]
    if not any(pressures):
        raise Refusal(f"curve.{by_flow[0][1]}.head", "zero", _("It must be more than zero."))
    return PumpCurve([flow for flow, _index in by_flow], pressures)


def regulated(inputs: Inputs, curve: PumpCurve | None, density: float, pumps: PumpSet) -> Drive:
    setting = head_pressure(inputs.needed(SET_HEAD), density) * pumps.in_line
    set_flow = (each := inputs[SET_FLOW]) and each * pumps.side_by_side
    if inputs[PUMP_MODE] == CONSTANT or set_flow or curve is None:
        return Drive(curve, setting, set_flow)
    if drive := Drive.proportional(curve, setting):
        return drive
    if setting > curve.highest:
        raise Refusal(SET_HEAD, "too_large", _("It is more than the curve ever gives."))
    text = _("The curve ends above the set head. Enter this, or add points at higher flows.")
    raise Refusal(SET_FLOW, "required", text)


def build_drive(inputs: Inputs) -> Drive | None:
    """None if the inputs do not say what drives the circuit."""
    density = inputs[CARRIER].model(COLEBROOK).density
    curve = build_curve(inputs, density)
    if inputs[PUMP_MODE] != FIXED:
        return regulated(inputs, curve, density, PumpSet(1, 1))
    if (residual := inputs.get(RESIDUAL_HEAD)) is not None:
        if inputs.get(ADDED_HEAD):
            raise Refusal(ADDED_HEAD, "conflict", _("A residual head is the most that there is."))
        return Drive(None, residual, is_limit=True)
    return Drive(curve, inputs[AVAILABLE]) if curve or inputs[AVAILABLE] is not None else None


def off_curve_text(*, below: bool) -> Text:
    if below:
        return _("The flow is less than at the curve's first point. Add points at lower flows.")
    return _("The flow is more than at the curve's last point. Add points at higher flows.")


def high_loss_note(medium: Medium, needed: float) -> Note:
    text = _(
        "The plan itself needs {needed} or more. Check that the pump or fan gives that much.",
        needed=Amount(needed, medium.units.circuit_pressure, 2),
    )
    return Note("high_loss", text, warning=True)


def mode_steps(medium: Medium, inputs: Inputs, drive: Drive | None) -> list[Step]:
    if not drive or drive.setting is None or inputs[PUMP_MODE] == FIXED:
        return []
    rule = Formula("Δp ≤ {set}", set=pascals(drive.setting))
    if drive.set_flow:
        rule = Formula(
            "Δp = {set} × (0.5 + 0.5 Q / {flow}) ≤ {set}",
            set=pascals(drive.setting),
            flow=given(drive.set_flow, medium.units.flow),
        )
    return [Step(MODE_NAMES[inputs[PUMP_MODE]], rule, Text("Wilo, Grundfos"))]


def as_input(medium: Medium, pressure: float) -> float:
    """In the default unit of a circuit's pressures."""
    return round(medium.units.circuit_pressure.default.from_si(pressure), 9)


def more_head_text(
    medium: Medium, extra: float, planned: Drive | None, raised: Drive, density: float
) -> Text:
    """With the head to dial, where a pump's own setting can give it."""
    more = Amount(extra, medium.units.circuit_pressure, round_up=True)
    if medium.is_air:
        text = _("Give it {extra} more static pressure", extra=more)
    else:
        text = _("Give the circuit {extra} more head", extra=more)
    if planned and planned.curve and raised.boost:
        return _("{remedy}: it takes a faster speed or a larger machine", remedy=text)
    if not planned or raised.setting is None or not (planned.curve or planned.set_flow):
        return text
    setting = Amount(raised.setting, medium.units.pressure, round_up=True)
    if not medium.is_air:
        setting = Amount(raised.setting / (density * GRAVITY), units.LENGTH, 2, round_up=True)
    return _("{remedy}: set it to {setting}", remedy=text, setting=setting)
