"""Segments in series."""

from collections.abc import Iterable
from typing import NamedTuple

from portata.systems.carrier import Conduit, Friction, Model
from portata.systems.segment import Loss, Segment, loss_at


class Circuit(NamedTuple):
    segments: tuple[Segment, ...]
    flows: tuple[float, ...]
    """Each segment's design flow."""

    @classmethod
    def of(cls, segments: Iterable[tuple[Segment, float]]) -> "Circuit":
        """From segments with their design flows, at which a bare `extra_loss` is rated."""
        pairs = list(segments)
        rated = (segment.rated_at(flow) for segment, flow in pairs)
        return cls(tuple(rated), tuple(flow for _, flow in pairs))

    @property
    def conduits(self) -> list[Conduit]:
        return [segment.conduit for segment in self.segments]

    def losses(self, model: Model, share: float = 1.0) -> list[Loss]:
        """With every flow at `share` of its design value."""
        return [
            loss_at(segment, model, flow * share)
            for segment, flow in zip(self.segments, self.flows, strict=True)
        ]

    def replacing(self, index: int, segment: Segment) -> "Circuit":
        segments = (*self.segments[:index], segment, *self.segments[index + 1 :])
        return self._replace(segments=segments)


def total(losses: Iterable[Loss]) -> float:
    return sum((loss.total for loss in losses), 0.0)


def states(losses: Iterable[Loss]) -> list[Friction]:
    return [loss.friction for loss in losses]


def max_velocity(losses: Iterable[Loss]) -> float:
    return max(loss.friction.velocity for loss in losses)
