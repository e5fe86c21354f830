"""Choosing the friction method for a whole calculation, and checking it against Colebrook."""

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from portata.physics.friction import TURBULENT_FROM
from portata.systems.liquid import COLEBROOK, HANDBOOK, Liquid, LiquidModel, beyond_method
from portata.systems.pipe import Pipe
from portata.systems.segment import Loss

T = TypeVar("T")


class Solved(NamedTuple, Generic[T]):
    outcome: T
    model: LiquidModel
    switched: str | None
    """Why Colebrook took the place of the method that was asked for."""


class Medium(NamedTuple):
    """What flows, and the method asked for."""

    liquid: Liquid
    method: str = HANDBOOK

    def colebrook(self) -> LiquidModel:
        return LiquidModel(self.liquid, COLEBROOK)

    def solve(
        self,
        pipes: Iterable[Pipe],
        compute: Callable[[LiquidModel], T],
        losses: Callable[[T], Iterable[Loss]],
    ) -> Solved[T]:
        """Run `compute` by the method asked for, or by Colebrook where that method does not hold.

        One method serves the whole calculation: two sides of a variant worked out by different
        methods would differ for that reason alone.
        """
        switched = beyond_method(self.liquid, self.method, pipes)
        if not switched:
            model = LiquidModel(self.liquid, self.method)
            outcome = compute(model)
            if not (self._by_glycol_factor and any(map(_not_turbulent, losses(outcome)))):
                return Solved(outcome, model, None)
            switched = "slow_glycol"
        model = self.colebrook()
        return Solved(compute(model), model, switched)

    @property
    def _by_glycol_factor(self) -> bool:
        return self.method == HANDBOOK and self.liquid.has_glycol


def _not_turbulent(loss: Loss) -> bool:
    return 0 < loss.friction.reynolds < TURBULENT_FROM
