"""A planned run against its variant: the flow that the variant really gets, and the verdict.

The thresholds are ours. A "share" is a flow as a fraction of the design flow.
"""

from typing import NamedTuple

from portata.physics.pump_curve import PumpCurve
from portata.physics.roots import crossing, invert
from portata.systems.carrier import Carrier, Model, Solved, solve
from portata.systems.circuit import Circuit, max_velocity, states, total
from portata.systems.segment import Loss

OK, MARGINAL, FAIL = "ok", "marginal", "fail"
VERDICTS = (OK, MARGINAL, FAIL)
"""From best to worst."""

OK_SHARE = 0.95
MARGINAL_SHARE = 0.90
EXCESS_SHARE = 1.10


class Case(NamedTuple):
    carrier: Carrier
    flow: float
    planned: Circuit
    variant: Circuit
    velocity_limit: float
    rest_loss: float = 0.0
    circuit_loss: float | None = None
    """The planned loss of the whole circuit; it stands in for `rest_loss`."""
    available: float | None = None
    curve: PumpCurve | None = None
    boost: float = 0.0
    """Pressure added to whatever drives the circuit."""


class Comparison:
    """A case worked out by one method."""

    def __init__(self, case: Case, model: Model) -> None:
        self.case = case
        self.model = model
        self.planned = case.planned.losses(model)
        self.variant = case.variant.losses(model)
        self._variant_at = {1.0: self.variant}
        self.rest_loss = case.rest_loss
        if case.circuit_loss is not None:
            self.rest_loss = max(case.circuit_loss - total(self.planned), 0.0)
        self.planned_loss = total(self.planned) + self.rest_loss
        self.variant_loss = total(self.variant) + self.rest_loss
        self.too_fast = round(max_velocity(self.variant), 9) > case.velocity_limit
        self.share = self.real_share(case.variant) if self.variant_loss else None
        """None where nothing limits the flow, or the pump's curve ends too soon."""

    def variant_at(self, share: float) -> list[Loss]:
        """Kept, as the search, the notes and the remedies ask for the same few shares."""
        if share not in self._variant_at:
            self._variant_at[share] = self.case.variant.losses(self.model, share)
        return self._variant_at[share]

    def demand(self, run: Circuit, share: float) -> float:
        is_variant = run is self.case.variant
        losses = self.variant_at(share) if is_variant else run.losses(self.model, share)
        return total(losses) + self.rest_loss * share**2

    def supply(self, share: float) -> float | None:
        """The pressure that drives the circuit; None off the ends of a pump's curve."""
        case = self.case
        if case.curve:
            flow = share * case.flow
            return case.curve.pressure(flow) + case.boost if case.curve.covers(flow) else None
        return (self.planned_loss if case.available is None else case.available) + case.boost

    def shortfall(self, share: float) -> float | None:
        """The pressure that the variant lacks to carry `share`."""
        supply = self.supply(share)
        return None if supply is None else self.demand(self.case.variant, share) - supply

    def real_share(self, run: Circuit) -> float | None:
        curve = self.case.curve
        if curve is None:
            return invert(lambda share: self.demand(run, share), self.supply(1) or 0.0, 1.0)
        low, high = curve.flows[0], curve.flows[-1]
        if self._over_curve(curve, run, low) > 0 or self._over_curve(curve, run, high) < 0:
            return None
        return crossing(lambda flow: self._over_curve(curve, run, flow), low, high) / self.case.flow

    def _over_curve(self, curve: PumpCurve, run: Circuit, flow: float) -> float:
        return self.demand(run, flow / self.case.flow) - curve.pressure(flow) - self.case.boost

    @property
    def below_curve(self) -> bool:
        """Whether the variant's flow is less than the first point of the pump's curve."""
        curve = self.case.curve
        return curve is not None and self._over_curve(curve, self.case.variant, curve.flows[0]) > 0

    @property
    def verdict(self) -> str | None:
        """None where the pump's curve is too short to tell."""
        by_flow = self._verdict_by_flow()
        return MARGINAL if by_flow == OK and self.too_fast else by_flow

    def _verdict_by_flow(self) -> str | None:
        curve = self.case.curve
        if self.share is not None:
            return verdict_of(self.share)
        if curve and self.below_curve:
            return FAIL if curve.flows[0] <= MARGINAL_SHARE * self.case.flow else None
        return OK if curve and curve.flows[-1] >= OK_SHARE * self.case.flow else None

    @property
    def least_circuit_loss(self) -> float:
        """The smallest planned loss of a whole circuit in which this piece costs at most 5 %.

        From variant(s Q) + rest s² = planned(Q) + rest, with s = 0.95.
        """
        piece = total(self.planned)
        excess = total(self.variant_at(OK_SHARE)) - piece
        return piece + max(excess, 0.0) / (1 - OK_SHARE**2)

    def all_losses(self) -> list[Loss]:
        real = self.variant_at(self.share) if self.share else []
        return [*self.planned, *self.variant, *real]


def verdict_of(share: float) -> str:
    # Rounding keeps the solver's last digits from deciding a case that sits on a threshold.
    share = round(share, 9)
    return OK if share >= OK_SHARE else MARGINAL if share >= MARGINAL_SHARE else FAIL


def compare(case: Case) -> Solved[Comparison]:
    return solve(
        case.carrier,
        [*case.planned.conduits, *case.variant.conduits],
        lambda model: Comparison(case, model),
        lambda comparison: states(comparison.all_losses()),
    )
