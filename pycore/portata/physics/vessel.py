"""A closed expansion vessel with a diaphragm. Raccolta R (2009), R.3.B."""

SIZES_IN_LITRES = (8, 12, 18, 25, 35, 50, 80, 100, 140, 200, 250, 300, 400, 500, 600, 800, 1000)


def expansion_share(t: float) -> float:
    """n / 100, with n = 0.31 + 3.9e-4 t²; t is where the safety devices act. Water to 110 °C."""
    return (0.31 + 3.9e-4 * t**2) / 100


def vessel_volume(expansion: float, precharge: float, relief: float) -> float:
    """V = Ve / (1 − P1 / P2), with absolute pressures."""
    return expansion / (1 - precharge / relief)


def next_size(volume: float) -> int | None:
    """The smallest usual vessel that is large enough, in litres."""
    return next((litres for litres in SIZES_IN_LITRES if litres / 1000 >= volume), None)
