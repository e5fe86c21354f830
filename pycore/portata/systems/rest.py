"""What the rest of a branch or circuit loses, by what it feeds and what can be seen on site.

Every figure here is ours; docs/methods.md gives the reasons.
"""

from collections.abc import Callable, Mapping
from math import inf
from typing import NamedTuple

from portata.physics.constants import METRE_OF_WATER
from portata.physics.local_loss import kv_loss

_BRANCHES_ALONE = (3e3, 35e3)


class Planned(NamedTuple):
    """At the design flow."""

    flow: float
    run_loss: float
    head: float | None
    """What the pump gives, if it is known."""


Band = Callable[[Planned], tuple[float, float]]
"""The least and the most that the rest loses."""


def _by_kv(widest: float, narrowest: float) -> Band:
    return lambda p: (kv_loss(p.flow, widest), kv_loss(p.flow, narrowest) if narrowest else inf)


def _pascals(low: float, high: float) -> Band:
    return lambda planned: (low, high)


def _whole_circuit(low: float, high: float) -> Band:
    return lambda p: (low * METRE_OF_WATER - p.run_loss, high * METRE_OF_WATER - p.run_loss)


def _head_suffices(planned: Planned) -> tuple[float, float]:
    return 0.0, inf if planned.head is None else planned.head - planned.run_loss


def _head_falls_short(planned: Planned) -> tuple[float, float]:
    return (planned.head or 0.0) - planned.run_loss, inf


class Rest(NamedTuple):
    is_branch: bool
    low: float
    high: float
    """In Pa."""
    bands: Mapping[str, Mapping[str, Band]]
    """By clue, and by its answer."""
    widest_kv: float | None = None
    """With every valve open. At a small flow it loses less than the range's low end."""

    def with_generator(self, inner_loss: float) -> "Rest":
        """A main's, once its generator is known: only the branches are left to guess."""
        low, high = (inner_loss + loss for loss in _BRANCHES_ALONE)
        return self._replace(low=low, high=high, widest_kv=None)

    def range(
        self,
        flow: float,
        available: float | None,
        seen: tuple[str, str | None],
        planned: Callable[[], Planned],
    ) -> tuple[float, float]:
        """`seen` is a clue with its answer, which narrows the range."""
        least, most = self.low, self.high
        if self.widest_kv:
            least = min(least, kv_loss(flow, self.widest_kv))
        if self.is_branch and available:
            # If it was balanced on that pressure, its valve takes all that the pipe leaves.
            most = max(most, available - planned().run_loss)
        clue, answer = seen
        if not answer:
            return least, most
        low, high = self.bands[clue][answer](planned())
        # What a pump shows outweighs the usual range, where that is the more cautious.
        if seen == ("pump_display", "low") or high < least:
            least = min(least, max(low, high / 4, 0.0))
        if clue == "pump_flow" and low > most:
            most = 2 * low
        return min(max(low, least), most), min(max(high, least), most)


def _valve(wide_open: Band, throttled: Band) -> dict[str, dict[str, Band]]:
    return {"branch_valve": {"open": wide_open, "throttled": throttled}}


_RADIATOR = {
    "open": _by_kv(inf, 1.0),
    "thermostatic": _by_kv(1.04, 0.45),
    "throttled": _by_kv(0.35, 0),
}
_PUMP: dict[str, dict[str, Band]] = {
    "pump_display": {
        "low": _whole_circuit(1, 2),
        "medium": _whole_circuit(2, 4),
        "high": _whole_circuit(4, inf),
    },
    "pump_flow": {"design": _head_suffices, "less": _head_falls_short},
}
_DUCTS = {"short": _pascals(0, 120), "long": _pascals(120, inf)}
RESTS = {
    "radiator": Rest(True, 1e3, 15e3, {"radiator_valve": _RADIATOR}, 1.2),
    "underfloor": Rest(True, 0.5e3, 15e3, _valve(_by_kv(inf, 0.7), _by_kv(0.7, 0)), 1.7),
    "fan-coil": Rest(True, 8e3, 40e3, _valve(_pascals(0, 25e3), _pascals(20e3, inf))),
    "boiler": Rest(False, 10e3, 40e3, _PUMP, 2.0),
    "heat-pump": Rest(False, 15e3, 60e3, _PUMP),
    "vent-outlet": Rest(True, 8.0, 60.0, _valve(_pascals(0, 25), _pascals(25, inf))),
    "air-main": Rest(False, 50.0, 250.0, {"air_system": _DUCTS}),
}
