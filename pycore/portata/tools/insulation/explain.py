"""The notes, the working and the chart for an insulated pipe."""

from math import isfinite

from portata.catalogue.materials import insulants
from portata.catalogue.pipes import pipe_series
from portata.locale import _
from portata.physics import heat_transfer as heat
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.insulation import Balance, InsulatedPipe, dew_verdict
from portata.systems.variant import OK
from portata.toolkit.exhibits import Axis, Chart, Line
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Note, Step
from portata.toolkit.sources import source
from portata.tools.conduits.too_hot import too_hot_notes
from portata.tools.conduits.water.fields import SERIES
from portata.tools.insulation.fields import HUMIDITY, INSULANT, dew_point_of


def damp_notes(inputs: Inputs, pipe: InsulatedPipe, balance: Balance) -> list[Note]:
    """On a pipe colder than the air: water on the surface, or inside the insulant."""
    notes, dew = [], dew_point_of(inputs)
    cold, preset = pipe.temperature < pipe.around.air, insulants().get(inputs[INSULANT] or "")
    if dew is None and cold:
        text = _("Enter the humidity to know if this cold pipe will sweat.")
        notes.append(Note("humidity_needed", text, field=HUMIDITY.name))
    elif dew is not None and dew_verdict(balance, dew) != OK:
        dew_text = Amount(dew, units.TEMPERATURE)
        text = _("The dew point is {dew}: the surface should be well above it.", dew=dew_text)
        notes.append(Note("condensation", text, warning=True))
    if cold and preset and preset.open_cell and balance.diameter > pipe.outer:
        text = _("Vapour passes through this insulant: on a cold pipe it needs a vapour barrier.")
        notes.append(Note("vapour_barrier", text, warning=True))
    return notes


def range_notes(inputs: Inputs, pipe: InsulatedPipe, balance: Balance) -> list[Note]:
    preset, around = insulants().get(inputs[INSULANT] or ""), pipe.around
    series = pipe_series().get(inputs[SERIES] or "")
    notes = too_hot_notes(inputs, [series.material] if series else [])
    covered = balance.diameter > pipe.outer
    if preset and covered and not preset.coldest <= pipe.temperature <= preset.hottest:
        low, high = (given(t, units.TEMPERATURE) for t in (preset.coldest, preset.hottest))
        text = _("This insulant is made for {low} to {high}.", low=low, high=high)
        notes.append(Note("out_of_range", text, warning=True, field=INSULANT.name))
    rayleigh_like = balance.diameter**3 * abs(balance.surface_temperature - around.air)
    if not (around.height or around.coefficient) and rayleigh_like > heat.LAMINAR_CONVECTION_LIMIT:
        text = _("Around so large and hot a pipe the air is turbulent: the loss may be higher.")
        notes.append(Note("out_of_range", text))
    return notes


def balance_steps(pipe: InsulatedPipe, balance: Balance) -> list[Step]:
    coefficients = Formula(
        "α1 = {a1}; α2 = {a2} (ε = {e}; ts = {ts})",
        a1=Amount(pipe.inner_coefficient, units.SURFACE_COEFFICIENT),
        a2=Amount(balance.surface_coefficient, units.SURFACE_COEFFICIENT),
        e=pipe.around.emissivity,
        ts=Amount(balance.surface_temperature, units.TEMPERATURE),
    )
    resistance = Formula(
        "R = 1/(π α1 d1) + ln(d2/d1)/(2π λ1) + ln(d3/d2)/(2π λ2) + 1/(π α2 d3)"
        " = {a} + {b} + {c} + {d} = {R} m·K/W",
        R=sum(balance.resistances),
        **dict(zip("abcd", balance.resistances, strict=True)),
    )
    loss = Formula(
        "(t1 − t2) / R = {dt} / {R} m·K/W = {q}",
        dt=given(pipe.temperature - pipe.around.air, units.TEMPERATURE_DIFFERENCE),
        R=sum(balance.resistances),
        q=Amount(balance.loss, units.HEAT_PER_METRE),
    )
    layers = Formula(
        "d1 = {d1}; d2 = {d2}; d3 = {d3}; λ1 = {k1}; λ2 = {k2}",
        d1=given(pipe.bore, units.DIAMETER),
        d2=given(pipe.outer, units.DIAMETER),
        d3=given(balance.diameter, units.DIAMETER),
        k1=given(pipe.wall_conductivity, units.CONDUCTIVITY)
        if isfinite(pipe.wall_conductivity)
        else "∞",
        k2=given(pipe.conductivity, units.CONDUCTIVITY),
    )
    return [
        Step(_("Layers"), layers),
        Step(_("Surface coefficients"), coefficients, source("networks")),
        Step(_("Resistance of a metre"), resistance, source("networks")),
        Step(_("Heat lost per metre"), loss, source("networks")),
    ]


def thickness_chart(pipe: InsulatedPipe, thickness: float) -> Chart:
    widest = max(2 * thickness, 0.06)
    steps = [widest * (index / 14) ** 2 for index in range(15)]
    *points, own = ((step, abs(pipe.balance(step).loss)) for step in (*steps, thickness))
    name = _("Heat gained") if pipe.temperature < pipe.around.air else _("Heat lost")
    x = Axis(_("Thickness"), units.DIAMETER, 0, widest)
    y = Axis(name, units.HEAT_PER_METRE, 0, 1.08 * max(q for _t, q in points))
    lines = [Line(points, "main"), Line([own], "point")]
    return Chart(_("Against thickness"), x, y, lines, height=220)
