"""What the variant's flow does to the heat that its radiators or fan coils give."""

from typing import NamedTuple

from portata.locale import Text, _
from portata.physics.emitter import heat_share
from portata.quantities import units
from portata.quantities.style import Change, Formula, given
from portata.toolkit.fields import GIVEN, Choice, Condition, Number, Option, Values, word
from portata.toolkit.result import Note, Step
from portata.tools.variant.situations import has_situation, is_main, of_emitter, usual

_EXPONENTS = {"radiator": 1.3, "fan-coil": 1.0, "floor": 1.0}
_LABELS = {
    "radiator": _("Radiators' output"),
    "fan-coil": _("Fan coils' output"),
    "floor": _("Floor's output"),
}
_HAS_EMITTER = Condition(lambda raw: word(raw.get("emitter")) != "none")

EMITTER_FIELDS = (
    Choice(
        "emitter",
        _("It feeds"),
        default="radiator",
        default_by=usual("emitter"),
        # It sets a main's ΔT, and so the flow that its power stands for.
        advanced=lambda raw: not is_main(raw),
        options=(
            Option("radiator", _("Radiators")),
            Option("fan-coil", _("Fan coils")),
            Option("floor", _("A heated floor")),
            Option("none", _("None of these")),
        ),
    ),
    Number(
        "emitter_exponent",
        _("Their exponent"),
        _("If empty, 1.3 for radiators and 1 for fan coils and floors."),
        quantity=units.NUMBER,
        minimum=0.5,
        maximum=2,
        advanced=True,
        when=_HAS_EMITTER,
    ),
    Number(
        "delta_t",
        _("Design ΔT"),
        _("Flow to return. The temperature above is their mean."),
        quantity=units.TEMPERATURE_DIFFERENCE,
        default=10,
        minimum=0.1,
        maximum=100,
        default_by=usual("delta_t"),
        default_is_a_guess=True,
        # It turns a power into the flow, so with no situation to set it, it must be in sight.
        advanced=lambda raw: has_situation(raw) or "power" not in raw,
        when=Condition(lambda raw: _HAS_EMITTER.holds(raw) or "power" in raw),
    ),
    Number(
        "room_temperature",
        _("Room temperature"),
        quantity=units.TEMPERATURE,
        default=20,
        minimum=-50,
        maximum=60,
        advanced=True,
        when=_HAS_EMITTER,
    ),
)


class Heat(NamedTuple):
    change: float | None = None
    label: Text | None = None
    notes: tuple[Note, ...] = ()
    steps: tuple[Step, ...] = ()


def heat_at(inputs: Values, share: float | None) -> Heat:
    emitter = inputs.get("emitter", "none")
    if emitter == "none" or share is None:
        return Heat()
    temperature = inputs["temperature"]
    if "temperature" not in inputs[GIVEN] and (own := of_emitter(inputs)):
        temperature = own.usual["temperature"]
    above_room = temperature - inputs["room_temperature"]
    # A fan coil or a floor may cool; cold water in "radiators" more likely feeds something else.
    mean_difference = above_room if emitter == "radiator" else abs(above_room)
    half = inputs["delta_t"] / 2
    if mean_difference <= half:
        text = _("No heat output is given: at this temperature and ΔT the room would get none.")
        return Heat(notes=(Note("no_heat_output", text),) if emitter != "radiator" else ())
    exponent = inputs["emitter_exponent"] or _EXPONENTS[emitter]
    change = 100 * (heat_share(share, exponent, 2 * half / (mean_difference + half)) - 1)
    formula = Formula(
        "m c ΔT = K ΔTlm^n; n = {n}; ΔT = {dt}; t = {t} / {room}; {change}",
        n=exponent,
        dt=given(2 * half, units.TEMPERATURE_DIFFERENCE),
        t=given(temperature, units.TEMPERATURE),
        room=given(inputs["room_temperature"], units.TEMPERATURE),
        change=Change(change),
    )
    label, source = _LABELS[emitter], Text("EN 1264" if emitter == "floor" else "EN 442")
    return Heat(change, label, steps=(Step(label, formula, source),))
