"""How much more head it makes sense to ask of a plant. The figures are ours."""

from math import ceil, floor, log10

from portata.physics.constants import METRE_OF_WATER
from portata.systems.air import Air
from portata.systems.carrier import Carrier
from portata.systems.drive import Drive

# The flow up to which a plant is domestic, and the most that its circulator or fan gives.
_WATER = (5 / 3600, 8 * METRE_OF_WATER)
_AIR = (600 / 3600, 300.0)

AIMS = (1.0, 0.955)
"""The shares of the design flow that a remedy aims at: all of it or, failing that, just enough."""


def within_reach(carrier: Carrier, drive: Drive, flow: float) -> bool:
    domestic_flow, most = _AIR if isinstance(carrier, Air) else _WATER
    # Past the end of a curve the head is at most that of its last point.
    head = drive.pressure(min(flow, drive.span[1]))
    return flow > domestic_flow or max(head, drive.setting or 0.0) <= most


def rounded_up(pressure: float) -> float:
    """To three figures, as it will be shown."""
    places = 2 - floor(log10(pressure))
    return round(ceil(pressure * 10.0**places) / 10.0**places, places)
