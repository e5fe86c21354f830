"""Pumps against a system. Networks; the affinity laws are Q ∝ n and H ∝ n²."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from portata.physics.interpolation import linear
from portata.physics.pump_curve import PumpCurve, Spline
from portata.physics.roots import crossing

_SAMPLES = 40
GOOD_SHARE_OF_BEST = 0.9
"""A pump's good range: at least this share of its best efficiency. Ours."""


class System(NamedTuple):
    flow: float
    pressure: float
    """At `flow`, the static part included."""
    static: float = 0.0

    def demand(self, flow: float) -> float:
        return self.static + (self.pressure - self.static) * (flow / self.flow) ** 2


def scaled(curve: PumpCurve, flow_factor: float, pressure_factor: float) -> PumpCurve:
    return PumpCurve(
        [q * flow_factor for q in curve.flows], [p * pressure_factor for p in curve.pressures]
    )


def samples(curve: PumpCurve) -> Sequence[float]:
    """Flows along the curve, its own points among them."""
    low, high = curve.flows[0], curve.flows[-1]
    return sorted({*curve.flows, *(low + (high - low) * i / _SAMPLES for i in range(_SAMPLES))})


def last_crossing(excess: Callable[[float], float], flows: Sequence[float]) -> float | None:
    """A humped curve may cross a system's twice: the crossing at the higher flow is stable."""
    falling = ((flow, excess(flow)) for flow in reversed(flows))
    for (high, at_high), (low, at_low) in pairwise(falling):
        if at_low <= 0 <= at_high:
            return high if at_high == 0 else crossing(excess, low, high)
    return None


def duty_flow(curve: PumpCurve, demand: Callable[[float], float]) -> float | None:
    """Where the curves cross, or None."""
    return last_crossing(lambda flow: demand(flow) - curve.pressure(flow), samples(curve))


def speed_for_design(curve: PumpCurve, system: System) -> float | None:
    """As a share of the curve's speed. Like points at other speeds lie on a parabola through 0."""
    at_full_speed = duty_flow(curve, System(system.flow, system.pressure).demand)
    return system.flow / at_full_speed if at_full_speed else None


def efficiency_at(known: Sequence[tuple[float, float]], flow: float) -> tuple[float, float] | None:
    """At a flow of the data sheet's own curve, and the best there is; None if it is not known."""
    known = sorted(known)
    if len(known) < 2 or not known[0][0] <= round(flow, 12) <= round(known[-1][0], 12):
        return None
    flows, shares = zip(*known, strict=True)
    flow = min(max(flow, flows[0]), flows[-1])
    if len(known) == 2:
        found, best = linear(flows, shares, flow), max(shares)
    else:
        # Unlike a head, an efficiency does peak between its points.
        curve = Spline(flows, shares, bounded=False)
        found, best = curve.at(flow), max(map(curve.at, samples(PumpCurve(flows, shares))))
    return (found, best) if 0 < found <= 1 else None


class PumpSet(NamedTuple):
    """Like pumps together, all set alike."""

    side_by_side: int
    in_line: int

    def curve(self, one: PumpCurve, speed: float = 1.0) -> PumpCurve:
        return scaled(one, self.side_by_side * speed, self.in_line * speed**2)
