"""Losses in fittings, valves and components."""

from math import sqrt

from portata.physics.constants import BAR, HOUR

KV001_PER_KV = 100.0
"""Kv0.01 is in l/h at 0.01 bar. Water §4.2.2."""
CV_PER_KV = 1.156
"""Cv is in US gallons a minute at 1 psi."""


def xi_loss(xi: float, density: float, velocity: float) -> float:
    """z = ξ ρ v² / 2, Pa. The ξ are measured in turbulent flow. Water eq. 22."""
    return xi * density * velocity**2 / 2


def kv_loss(flow: float, kv: float) -> float:
    """Δp[bar] = (Q[m³/h] / Kv)², in Pa. For water: as printed, it has no density. Water eq. 24."""
    return BAR * (flow * HOUR / kv) ** 2


def kv_for(flow: float, loss: float) -> float:
    """The inverse of `kv_loss`."""
    return flow * HOUR / sqrt(loss / BAR)


def kv_flow(kv: float, loss: float) -> float:
    """`kv_loss` solved for the flow."""
    return kv * sqrt(loss / BAR) / HOUR


def square_law_loss(flow: float, rated_loss: float, rated_flow: float) -> float:
    """The loss at `flow` of what loses `rated_loss` at `rated_flow`; it follows from eq. 24."""
    return rated_loss * (flow / rated_flow) ** 2


def kv_in_series(one: float | None, other: float) -> float:
    """Their losses add, and so do the inverse squares of their Kv. `one` may be absent."""
    if one is None:
        return other
    return float(one and other and (one**-2 + other**-2) ** -0.5)
