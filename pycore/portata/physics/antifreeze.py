"""The temperature down to which a glycol mixture can be trusted."""

from portata.physics import liquids
from portata.physics.corrections import GLYCOL_FRACTIONS
from portata.physics.interpolation import linear

_HANDBOOK_PROTECTION = (0.0, -5.0, -8.0, -12.0, -15.0, -20.0, -25.0, -30.0)
MARGIN = 3.0
"""Ours, K: kept above the freezing point where the handbook has no figure."""


def in_handbook(glycol: str, by_volume: float) -> bool:
    return glycol == liquids.ETHYLENE_GLYCOL and by_volume <= GLYCOL_FRACTIONS[-1]


def protection(glycol: str, by_volume: float) -> float:
    """°C. Water table 44-1 for ethylene glycol to 45 %, and never below the freezing point."""
    freezing = liquids.freezing_point(glycol, by_volume)
    if in_handbook(glycol, by_volume):
        return max(linear(GLYCOL_FRACTIONS, _HANDBOOK_PROTECTION, by_volume), freezing)
    return min(freezing + MARGIN, 0.0)


def percent_needed(glycol: str, temperature: float) -> int | None:
    """The least whole percentage by volume that protects; None if 60 % by mass does not."""
    most = int(100 * liquids.volume_fraction(glycol, liquids.MAX_MASS_FRACTION))
    enough = (p for p in range(most + 1) if protection(glycol, p / 100) <= temperature + 1e-9)
    return next(enough, None)
