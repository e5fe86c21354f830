"""A pump's curve through the points of its data sheet."""

from collections.abc import Sequence
from itertools import pairwise

from portata.physics.interpolation import interval


class PumpCurve:
    """Pressure against flow, from the first point to the last and never beyond.

    Three points give the parabola through them; more give a monotone cubic (Fritsch and Butland,
    1984), which does not overshoot between points. Flows must rise.
    """

    def __init__(self, flows: Sequence[float], pressures: Sequence[float]) -> None:
        self.flows = tuple(flows)
        self.pressures = tuple(pressures)
        self._widths = [b - a for a, b in pairwise(flows)]
        self._secants = [
            (b - a) / width for (a, b), width in zip(pairwise(pressures), self._widths, strict=True)
        ]
        self._slopes = self._parabola_slopes() if len(flows) == 3 else self._monotone_slopes()

    def covers(self, flow: float) -> bool:
        return self.flows[0] <= flow <= self.flows[-1]

    def pressure(self, flow: float) -> float:
        i = interval(self.flows, flow)
        offset, width, secant = flow - self.flows[i], self._widths[i], self._secants[i]
        left, right = self._slopes[i], self._slopes[i + 1]
        square = (3 * secant - 2 * left - right) / width
        cube = (left + right - 2 * secant) / width**2
        return self.pressures[i] + offset * (left + offset * (square + offset * cube))

    def _end_slope(self, near: int, far: int) -> float:
        """The slope at an end of the parabola through the three points nearest to it."""
        share = self._widths[near] / (self._widths[near] + self._widths[far])
        return self._secants[near] + share * (self._secants[near] - self._secants[far])

    def _parabola_slopes(self) -> list[float]:
        first = self._end_slope(0, 1)
        return [first, 2 * self._secants[0] - first, self._end_slope(1, 0)]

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
