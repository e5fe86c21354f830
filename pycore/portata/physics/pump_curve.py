"""A pump's curve through the points of its data sheet."""

from collections.abc import Sequence
from itertools import pairwise

from portata.physics.interpolation import interval

_ON_THE_CURVE = 1e-9
"""How near a point must lie to a curve to add nothing to it, as a share of the highest."""


class Spline:
    """Cubic pieces through three or more points, from the first to the last and never beyond.

    Three points give the parabola through them; more give a monotone cubic (Fritsch and Butland,
    1984), which stays between each pair of points. With `bounded`, so do three whose parabola
    would not. The xs must rise.
    """

    def __init__(self, xs: Sequence[float], ys: Sequence[float], *, bounded: bool) -> None:
        self._xs, self._ys = xs, ys
        self._widths = [b - a for a, b in pairwise(xs)]
        self._secants = [
            (b - a) / width for (a, b), width in zip(pairwise(ys), self._widths, strict=True)
        ]
        self._slopes = self._parabola_slopes()
        if len(xs) > 3 or (bounded and self._overshoots()):
            self._slopes = self._monotone_slopes()

    def at(self, x: float) -> float:
        i = interval(self._xs, x)
        offset, width, secant = x - self._xs[i], self._widths[i], self._secants[i]
        left, right = self._slopes[i], self._slopes[i + 1]
        square = (3 * secant - 2 * left - right) / width
        cube = (left + right - 2 * secant) / width**2
        return self._ys[i] + offset * (left + offset * (square + offset * cube))

    def _end_slope(self, near: int, far: int) -> float:
        """The slope at an end of the parabola through the three points nearest to it."""
        share = self._widths[near] / (self._widths[near] + self._widths[far])
        return self._secants[near] + share * (self._secants[near] - self._secants[far])

    def _parabola_slopes(self) -> list[float]:
        first = self._end_slope(0, 1)
        return [first, 2 * self._secants[0] - first, self._end_slope(1, 0)]

    def _overshoots(self) -> bool:
        """A parabola leaves a pair of points if it turns between them."""
        rounding = _ON_THE_CURVE * max(slope * slope for slope in self._slopes)
        return any(left * right < -rounding for left, right in pairwise(self._slopes))

    def _monotone_end_slope(self, near: int, far: int) -> float:
        slope, secant = self._end_slope(near, far), self._secants[near]
        if slope * secant <= 0:
            return 0.0
        return 3 * secant if abs(slope) > 3 * abs(secant) else slope

    def _monotone_slopes(self) -> list[float]:
        slopes = [self._monotone_end_slope(0, 1)]
        for (w0, w1), (s0, s1) in zip(pairwise(self._widths), pairwise(self._secants), strict=True):
            a, b = 2 * w1 + w0, w1 + 2 * w0
            slopes.append((a + b) / (a / s0 + b / s1) if s0 * s1 > 0 else 0.0)
        return [*slopes, self._monotone_end_slope(-1, -2)]


class PumpCurve:
    """Pressure against flow. It gives no head that its points do not show. Flows must rise."""

    def __init__(self, flows: Sequence[float], pressures: Sequence[float]) -> None:
        self.flows, self.pressures = tuple(flows), tuple(pressures)
        self._spline = _simplest_spline(self.flows, self.pressures)
        self._lowest, self.highest = min(pressures), max(pressures)

    def covers(self, flow: float) -> bool:
        return self.flows[0] <= flow <= self.flows[-1]

    def pressure(self, flow: float) -> float:
        # The bounds take off rounding alone.
        return min(max(self._spline.at(flow), self._lowest), self.highest)


def _simplest_spline(flows: tuple[float, ...], pressures: tuple[float, ...]) -> Spline:
    """A point that the others already give is left out, so that adding it changes nothing."""
    count, slack = len(flows), _ON_THE_CURVE * max(pressures)

    def through(kept: Sequence[int]) -> Spline:
        return Spline([flows[i] for i in kept], [pressures[i] for i in kept], bounded=True)

    if count > 3:
        all_but_one = ([i for i in range(count) if i != out] for out in range(1, count - 1))
        for spline in map(through, ((0, count // 2, count - 1), *all_but_one)):
            if all(abs(spline.at(q) - p) <= slack for q, p in zip(flows, pressures, strict=True)):
                return spline
    return through(range(count))
