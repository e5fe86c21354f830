"""A variant at both ends of what is not known about its plant, and the verdict on the whole."""

from functools import cached_property

from portata.systems.carrier import Model, Solved, solve
from portata.systems.circuit import states
from portata.systems.variant import DEPENDS, FAIL, MARGINAL, OK, OK_SHARE, Case, Comparison

_WORST_FIRST = (FAIL, None, MARGINAL, OK)


def _ends(case: Case) -> list[Case]:
    steady = case._replace(sags=False)
    if case.rest_range is None:
        return [case, steady] if case.sags else [case]
    # A valve that has this much in hand is part of the rest, on top of the least that it loses.
    low = case.rest_range[0] + case.valve_gain
    high = max(low, case.rest_range[1])
    return [case._replace(rest_loss=low, stays_turbulent=True), steady._replace(rest_loss=high)]


class Outlook:
    """With everything known it has one end."""

    def __init__(self, case: Case, model: Model) -> None:
        self.case = case
        self.model = model
        self.ends = [Comparison(end, model) for end in _ends(case)]

    @property
    def cautious(self) -> Comparison:
        return min(self.ends, key=lambda end: (_WORST_FIRST.index(end.verdict), end.share or 0.0))

    @property
    def verdict(self) -> str | None:
        if {end.verdict for end in self.ends} == {OK, FAIL}:
            return DEPENDS
        return self.cautious.verdict

    @property
    def shares(self) -> tuple[float, float] | None:
        """The lowest and the highest; None if an end is off the pump's curve."""
        known = [end.share for end in self.ends if end.share is not None]
        return (min(known), max(known)) if len(known) == len(self.ends) else None

    def shortfall(self, share: float) -> float | None:
        """At the end that lacks most."""
        known = [lack for end in self.ends if (lack := end.shortfall(share)) is not None]
        return max(known) if len(known) == len(self.ends) else None

    @cached_property
    def break_even(self) -> float | None:
        """The loss of the rest at which the flow drops by just 5 %, where the verdict depends.

        The shortfall at a given flow is linear in that loss, so two figures fix it.
        """
        if self.verdict != DEPENDS:
            return None
        low, high = (end.rest_loss for end in self.ends)
        at_low, at_high = (
            Comparison(self.cautious.case._replace(rest_loss=rest), self.model).shortfall(OK_SHARE)
            for rest in (low, high)
        )
        if at_low is None or at_high is None or at_low == at_high:
            return None
        return low + (high - low) * at_low / (at_low - at_high)


def compare(case: Case) -> Solved[Outlook]:
    return solve(
        case.carrier,
        [*case.planned.conduits, *case.variant.conduits],
        lambda model: Outlook(case, model),
        lambda outlook: (state for end in outlook.ends for state in states(end.all_losses())),
    )
