"""Reading between the rows of a table."""

from bisect import bisect_right
from collections.abc import Sequence


def interval(xs: Sequence[float], x: float) -> int:
    """The index i for which xs[i] <= x <= xs[i + 1]. Raises ValueError outside the table."""
    if not xs[0] <= x <= xs[-1]:
        raise ValueError(f"{x} is outside {xs[0]} to {xs[-1]}")
    return min(bisect_right(xs, x), len(xs) - 1) - 1


def linear(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Linear interpolation over rising xs; it never extrapolates."""
    i = interval(xs, x)
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i])
