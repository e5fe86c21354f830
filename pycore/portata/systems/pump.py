"""Pumps against a system. Networks; the affinity laws are Q ∝ n and H ∝ n²."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from portata.physics.pump_curve import PumpCurve
from portata.physics.roots import crossing

_SAMPLES = 40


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
