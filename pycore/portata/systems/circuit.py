"""Segments in series."""

from collections.abc import Iterable, Mapping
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

    def losses(self, model: Model) -> list[Loss]:
        return [loss_at(segment, model, flow) for segment, flow in zip(*self, strict=True)]

    def at_share(self, share: float, design_flow: float) -> "Circuit":
        """What a segment carries above `design_flow` goes to other branches, and stays fixed."""
        flows = (max(flow - design_flow, 0) + share * min(flow, design_flow) for flow in self.flows)
        return self._replace(flows=tuple(flows))

    def replacing(self, changed: Mapping[int, Segment]) -> "Circuit":
        return self._replace(segments=tuple(changed.get(*row) for row in enumerate(self.segments)))


def total(losses: Iterable[Loss]) -> float:
    return sum((loss.total for loss in losses), 0.0)


def states(losses: Iterable[Loss]) -> list[Friction]:
    return [loss.friction for loss in losses]


def max_velocity(losses: Iterable[Loss]) -> float:
    return max(loss.friction.velocity for loss in losses)
