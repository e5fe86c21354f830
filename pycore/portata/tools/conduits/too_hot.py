"""Whether a pipe's material takes the temperature of the water in it."""

from collections.abc import Iterable

from portata.catalogue.materials import materials
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.carrier import Conduit
from portata.toolkit.fields import Field
from portata.toolkit.inputs import Inputs, Key
from portata.toolkit.result import Note
from portata.tools.conduits.fields import TEMPERATURE
from portata.tools.conduits.water.heat import DELTA_T

SITUATION = Key[str | None]("situation")


def is_stated(inputs: Inputs, field: Field) -> bool:
    """Whether the input was typed or comes from the situation, and is not a mere default."""
    return inputs.was_given(field) or bool(inputs.get(SITUATION))


def flow_temperature(inputs: Inputs) -> float:
    """`temperature` is the mean of flow and return, where their difference is stated."""
    delta_t = inputs.needed(DELTA_T) if is_stated(inputs, DELTA_T) else 0.0
    return round(inputs[TEMPERATURE] + delta_t / 2, 9)


def stated_flow_temperature(inputs: Inputs) -> float | None:
    """What a verdict goes by: None for a mere default."""
    return flow_temperature(inputs) if is_stated(inputs, TEMPERATURE) else None


def materials_of(conduits: Iterable[Conduit]) -> set[str]:
    return {series.material for conduit in conduits if (series := getattr(conduit, "series", None))}


def too_hot_notes(inputs: Inputs, material_ids: Iterable[str]) -> list[Note]:
    notes, temperature = [], flow_temperature(inputs)
    for material in (materials()[name] for name in sorted(material_ids)):
        if temperature > material.hottest:
            text = _(
                "{material} takes up to about {limit}, and the flow is at {temperature}.",
                material=Text(material.name),
                limit=given(material.hottest, units.TEMPERATURE),
                temperature=given(temperature, units.TEMPERATURE),
            )
            if not is_stated(inputs, TEMPERATURE):
                text = Text("{a} {b}", a=text, b=_("That is the default: enter the real one."))
            notes.append(Note("too_hot", text, warning=True))
    return notes
