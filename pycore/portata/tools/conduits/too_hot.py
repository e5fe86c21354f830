"""Whether a pipe's material takes the temperature of the water in it."""

from collections.abc import Iterable

from portata.catalogue.materials import materials
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.carrier import Conduit
from portata.toolkit.fields import GIVEN, Values
from portata.toolkit.result import Note


def is_stated(inputs: Values, name: str) -> bool:
    """Whether the input was typed or comes from the situation, and is not a mere default."""
    return name in inputs[GIVEN] or bool(inputs.get("situation"))


def flow_temperature(inputs: Values) -> float:
    """`temperature` is the mean of flow and return, where their difference is stated."""
    delta_t = inputs["delta_t"] if is_stated(inputs, "delta_t") else 0.0
    return float(round(inputs["temperature"] + delta_t / 2, 9))


def stated_flow_temperature(inputs: Values) -> float | None:
    """What a verdict goes by: None for a mere default."""
    return flow_temperature(inputs) if is_stated(inputs, "temperature") else None


def materials_of(conduits: Iterable[Conduit]) -> set[str]:
    return {series.material for conduit in conduits if (series := getattr(conduit, "series", None))}


def too_hot_notes(inputs: Values, material_ids: Iterable[str]) -> list[Note]:
    notes, temperature = [], flow_temperature(inputs)
    for material in (materials()[name] for name in sorted(material_ids)):
        if temperature > material.hottest:
            text = _(
                "{material} takes up to about {limit}, and the flow is at {temperature}.",
                material=Text(material.name),
                limit=given(material.hottest, units.TEMPERATURE),
                temperature=given(temperature, units.TEMPERATURE),
            )
            if not is_stated(inputs, "temperature"):
                text = Text("{a} {b}", a=text, b=_("That is the default: enter the real one."))
            notes.append(Note("too_hot", text, warning=True))
    return notes
