"""Everything that a tool needs to know about its medium."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from portata.locale import Text
from portata.quantities.units import Quantity
from portata.systems.segment import Loss
from portata.systems.sizing import Limits
from portata.toolkit.exhibits import NextTools
from portata.toolkit.fields import Group
from portata.toolkit.result import Note, Step


class Units(NamedTuple):
    flow: Quantity
    pressure: Quantity
    circuit_pressure: Quantity
    gradient: Quantity
    head: Quantity


class Medium(NamedTuple):
    """`Any` is the medium's own conduit or model."""

    id: str
    units: Units
    velocity_limit: float
    most_circuit_loss: float
    """For a building, in the default unit."""
    sizing_limits: Limits
    """For sizing when no limit is given."""
    carrier: Group
    segment: Group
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
    next_tools: Callable[[Any, float, Sequence[Loss]], NextTools] | None = None
    """From the carrier, the flow and the losses of a run."""

    @property
    def is_air(self) -> bool:
        return self.id == "air"
