"""A length of one pipe with its fittings: what it loses at a flow, and its flow at a loss."""

from collections.abc import Callable
from typing import NamedTuple

from portata.catalogue.fittings import Fitting
from portata.physics.local_loss import kv_loss, square_law_loss, xi_loss
from portata.physics.roots import invert
from portata.systems.liquid import Friction, LiquidModel
from portata.systems.pipe import Pipe


class Segment(NamedTuple):
    pipe: Pipe
    length: float = 1.0
    fittings: tuple[tuple[Fitting, int], ...] = ()
    xi: float = 0.0
    kv: float | None = None
    extra_length: float = 0.0
    extra_loss: float = 0.0
    extra_loss_flow: float | None = None
    """The flow at which `extra_loss` is lost; without it, whatever flow is asked about."""

    @property
    def fittings_fit(self) -> bool:
        """Whether every fitting has a figure for this bore."""
        return all(fitting.xi(self.pipe.diameter) is not None for fitting, _ in self.fittings)

    @property
    def resists(self) -> bool:
        """Whether it loses more as more flows."""
        rated = self.extra_loss and self.extra_loss_flow
        return bool(self.length or self.extra_length or self.sum_xi or rated or self.kv is not None)

    def xi_terms(self) -> list[tuple[Fitting, int, float]]:
        terms = []
        for fitting, count in self.fittings:
            xi = fitting.xi(self.pipe.diameter)
            if xi is None:
                raise ValueError(f"{fitting.id} has no coefficient for this bore")
            terms.append((fitting, count, xi))
        return terms

    @property
    def sum_xi(self) -> float:
        return self.xi + sum(count * xi for _, count, xi in self.xi_terms())


class Loss(NamedTuple):
    """A segment at one flow. Pressures in Pa."""

    segment: Segment
    flow: float
    friction: Friction
    in_fittings: float
    in_valve: float
    in_component: float

    @property
    def in_pipe(self) -> float:
        return self.friction.gradient * (self.segment.length + self.segment.extra_length)

    @property
    def local(self) -> float:
        return self.in_fittings + self.in_valve + self.in_component

    @property
    def total(self) -> float:
        return self.in_pipe + self.local

    @property
    def equivalent_length(self) -> float | None:
        """The straight pipe that would lose as much as everything but the pipe does."""
        gradient = self.friction.gradient
        return self.total / gradient - self.segment.length if gradient else None


def loss_at(segment: Segment, model: LiquidModel, flow: float) -> Loss:
    friction = model.friction(segment.pipe, flow)
    if flow == 0:
        return Loss(segment, 0.0, friction, 0.0, 0.0, 0.0)
    return Loss(
        segment,
        flow,
        friction,
        xi_loss(segment.sum_xi, model.density, friction.velocity),
        0.0 if segment.kv is None else kv_loss(flow, segment.kv),
        square_law_loss(flow, segment.extra_loss, segment.extra_loss_flow or flow),
    )


def loss_at_gradient(segment: Segment, model: LiquidModel, gradient: float) -> Loss:
    loss = _solve(segment, model, lambda loss: loss.friction.gradient, gradient)
    return _with_gradient(loss, gradient)


def loss_at_pressure(segment: Segment, model: LiquidModel, available: float) -> Loss:
    """The state in which the segment uses up `available`. It must resist flow."""
    if segment.kv == 0:
        return loss_at(segment, model, 0.0)
    loss = _solve(segment, model, lambda loss: loss.total, available)
    length = segment.length + segment.extra_length
    if length and loss.friction.transitional:
        return _with_gradient(loss, (available - loss.local) / length)
    return loss


def _solve(
    segment: Segment, model: LiquidModel, measure: Callable[[Loss], float], target: float
) -> Loss:
    at_one_metre_per_second = segment.pipe.area
    flow = invert(lambda q: measure(loss_at(segment, model, q)), target, at_one_metre_per_second)
    return loss_at(segment, model, flow)


def _with_gradient(loss: Loss, gradient: float) -> Loss:
    """Inside the jump at Re 2000 the flow is the critical one, and friction lies between laws."""
    friction = loss.friction
    if friction.factor is None:
        return loss
    factor = friction.factor * gradient / friction.gradient
    return loss._replace(friction=friction._replace(factor=factor, gradient=gradient))
