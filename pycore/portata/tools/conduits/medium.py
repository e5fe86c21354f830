"""Everything that a tool needs to know about its medium."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from portata.locale import Text
from portata.quantities import units
from portata.quantities.units import Quantity
from portata.systems.carrier import Carrier
from portata.systems.segment import Loss, Segment
from portata.toolkit.exhibits import NextTools
from portata.toolkit.fields import Field, Number
from portata.toolkit.groups import Group
from portata.toolkit.result import Note, Step


class Units(NamedTuple):
    flow: Quantity
    pressure: Quantity
    circuit_pressure: Quantity
    gradient: Quantity
    head: Quantity


WATER_UNITS = Units(units.FLOW, units.PRESSURE, units.CIRCUIT_PRESSURE, units.GRADIENT, units.HEAD)
AIR_UNITS = Units(
    units.AIR_FLOW, units.AIR_PRESSURE, units.AIR_PRESSURE, units.AIR_GRADIENT, units.AIR_PRESSURE
)
_IN_AIR = dict(zip(WATER_UNITS, AIR_UNITS, strict=True))
F = TypeVar("F", bound=Field)


class Medium(NamedTuple):
    """`Any` is the medium's own conduit or model."""

    id: str
    units: Units
    velocity_limit: float
    most_circuit_loss: float
    """For a building, in the default unit."""
    carrier: Group[Carrier]
    segment: Group[Segment]
    conduit_fields: Sequence[str]
    conduit_name: Callable[[Any], Text]
    size_name: Callable[[Any], Text]
    size_inputs: Callable[[Any], Mapping[str, object]]
    """The inputs that give a conduit's size."""
    conduit_values: Callable[[Any, float], dict[str, object]]
    """The values that a length of a conduit has whatever flows in it."""
    carrier_step: Callable[[Any], Step]
    friction_steps: Callable[[Loss, Any], list[Step]]
    notes: Callable[[Sequence[Loss], Any], list[Note]]
    next_tools: Callable[[Any, float, Sequence[Loss], float], NextTools] | None = None
    """From the carrier, the flow, the losses of a run and the head that it needs."""

    @property
    def is_air(self) -> bool:
        return self.id == "air"

    def adapted(self, field: F, **in_air: Any) -> F:
        """A field that is declared once, for water, with what differs if this is air."""
        return for_air(field, **in_air) if self.is_air else field


def for_air(field: F, **changes: Any) -> F:
    """A field that is declared for water, in air's units."""
    if isinstance(field, Number):
        changes["quantity"] = _IN_AIR.get(field.quantity, field.quantity)
    return replace(field, **changes)
