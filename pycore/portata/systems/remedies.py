"""What would make a variant pass. Each remedy is proved by working out the mended case afresh."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from math import ceil, floor, log10
from typing import NamedTuple

from portata.catalogue.fittings import NoFigureError
from portata.systems.carrier import Conduit
from portata.systems.segment import Segment, loss_at
from portata.systems.variant import OK, OK_SHARE, VERDICTS, Case, Comparison, compare

ENLARGE, SHORTEN, EXTRA_HEAD = "enlarge", "shorten", "extra_head"


class Remedy(NamedTuple):
    kind: str
    mended: Comparison
    segment: int | None = None
    """The index of the variant's segment that changes."""


def remedies(comparison: Comparison) -> list[Remedy]:
    verdict, shortfall = comparison.verdict, comparison.shortfall(OK_SHARE)
    if verdict is None or verdict == OK or shortfall is None:
        return []
    found = [
        _first_that_passes(ENLARGE, comparison.case, _enlargements(comparison, shortfall)),
        _first_that_passes(SHORTEN, comparison.case, _cuts(comparison, shortfall)),
        _extra_head(comparison, verdict),
    ]
    return [remedy for remedy in found if remedy]


def _first_that_passes(
    kind: str, case: Case, changes: Iterable[tuple[int, Segment]]
) -> Remedy | None:
    for index, segment in changes:
        mended = compare(case._replace(variant=case.variant.replacing(index, segment))).outcome
        if mended.verdict == OK:
            return Remedy(kind, mended, index)
    return None


def _enlargements(comparison: Comparison, shortfall: float) -> Iterator[tuple[int, Segment]]:
    """Wider conduits that would win back the shortfall: fewest sizes up first, then most gain."""
    case, model = comparison.case, comparison.model
    limit = case.velocity_limit
    too_fast = {i for i, loss in enumerate(comparison.variant) if loss.friction.velocity > limit}
    candidates = []
    for index, loss in enumerate(comparison.variant_at(OK_SHARE)):
        if too_fast - {index}:
            continue
        larger: Iterable[Conduit] = loss.segment.conduit.larger()
        for steps, conduit in enumerate(larger):
            with suppress(NoFigureError):
                wider = loss.segment.in_conduit(conduit)
                gain = loss.total - loss_at(wider, model, loss.flow).total
                if gain >= shortfall and case.variant.flows[index] / conduit.area <= limit:
                    candidates.append((steps, -gain, index, wider))
                    break
    return ((index, wider) for _, _, index, wider in sorted(candidates, key=lambda c: c[:3]))


def _cuts(comparison: Comparison, shortfall: float) -> Iterator[tuple[int, Segment]]:
    """The longest length of each segment that would pass, smallest cut first."""
    if comparison.too_fast:
        return
    losses = comparison.variant_at(OK_SHARE)
    for index, loss in sorted(enumerate(losses), key=lambda pair: -pair[1].friction.gradient):
        if loss.friction.gradient:
            longest = loss.segment.length - shortfall / loss.friction.gradient
            to_the_decimetre = floor(longest * 10) / 10
            if to_the_decimetre > 0:
                yield index, loss.segment.cut_to(to_the_decimetre)


def _extra_head(comparison: Comparison, verdict: str) -> Remedy | None:
    """The pressure that brings back the design flow, rounded up to three figures."""
    missing = comparison.shortfall(1.0)
    if missing is None or missing <= 0:
        return None
    step = 10.0 ** (floor(log10(missing)) - 2)
    mended = compare(comparison.case._replace(boost=ceil(missing / step) * step)).outcome
    if mended.verdict and VERDICTS.index(mended.verdict) < VERDICTS.index(verdict):
        return Remedy(EXTRA_HEAD, mended)
    return None
