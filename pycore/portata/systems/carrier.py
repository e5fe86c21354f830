"""What water and air have in common: a carrier, its models of friction, and their choice."""

from collections.abc import Callable, Iterable
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from portata.physics.friction import LAMINAR_BELOW, TURBULENT_FROM
from portata.systems.duct import Duct
from portata.systems.pipe import Pipe
from portata.systems.steps import Steps

HANDBOOK = "handbook"
COLEBROOK = "colebrook"
STRICKLER = "strickler"

Conduit = Pipe | Duct
T = TypeVar("T")


class Friction(NamedTuple):
    velocity: float
    reynolds: float
    factor: float | None
    """None with no flow."""
    gradient: float

    @property
    def laminar(self) -> bool:
        return 0 < self.reynolds < LAMINAR_BELOW

    @property
    def transitional(self) -> bool:
        return LAMINAR_BELOW <= self.reynolds < TURBULENT_FROM


STILL = Friction(0.0, 0.0, None, 0.0)


class Model(Protocol):
    """One fluid by one method."""

    method: str
    density: float
    viscosity: float

    def friction(self, conduit: Any, flow: float) -> Friction: ...

    def distrusts(self, friction: Friction) -> str | None:
        """Why the method does not hold in this state, if it does not."""


class Carrier(Protocol):
    """What flows, and the method asked for."""

    @property
    def method(self) -> str: ...

    def model(self, method: str) -> Model: ...

    def beyond_method(self, conduits: Iterable[Any]) -> str | None:
        """Why the method asked for cannot hold in these conduits at any flow, if it cannot."""


class Solved(NamedTuple, Generic[T]):
    outcome: T
    model: Model
    switched: str | None
    """Why Colebrook took the place of the method that was asked for."""


def solve(
    carrier: Carrier,
    conduits: Iterable[Conduit],
    compute: Callable[[Model], T],
    states: Callable[[T], Iterable[Friction]],
) -> Solved[T]:
    """Run `compute` by the method asked for, or by Colebrook where that method does not hold.

    One method serves the whole calculation: two sides of a variant worked out by different
    methods would differ for that reason alone.
    """
    switched = carrier.beyond_method(conduits)
    if not switched:
        model = carrier.model(carrier.method)
        outcome = compute(model)
        switched = next(filter(None, map(model.distrusts, states(outcome))), None)
        if not switched:
            return Solved(outcome, model, None)
    model = carrier.model(COLEBROOK)
    return Solved(compute(model), model, switched)


def solve_in_steps(
    carrier: Carrier,
    conduits: Iterable[Conduit],
    compute: Callable[[Model], Steps[T]],
    states: Callable[[T], Iterable[Friction]],
) -> Steps[Solved[T]]:
    """As `solve`, for long work."""
    switched = carrier.beyond_method(conduits)
    while True:
        model = carrier.model(COLEBROOK if switched else carrier.method)
        outcome = yield from compute(model)
        doubts = filter(None, map(model.distrusts, states(outcome)))
        if switched or not (switched := next(doubts, None)):
            return Solved(outcome, model, switched)
