"""The handbook's factors on the turbulent friction of clean water."""

from bisect import bisect_left

from portata.physics.interpolation import linear

GLYCOL_FRACTIONS = (0.0, 0.15, 0.20, 0.25, 0.30, 0.35, 0.40, 0.45)
_GLYCOL_FACTORS = {
    "low": (1.0, 1.08, 1.11, 1.15, 1.19, 1.23, 1.26, 1.30),
    "medium": (1.0, 1.06, 1.08, 1.10, 1.12, 1.14, 1.16, 1.18),
}

SCALE_ROUGHNESS = {"light": 0.2e-3, "medium": 0.5e-3, "heavy": 1.0e-3}
SCALE_VELOCITIES = (0.5, 1.0, 2.0)
SCALE_BORES = (0.040, 0.060, 0.080, 0.100, 0.200, 0.300, 0.400)
"""The upper end of each band."""
_SCALE_FACTORS = {
    "light": (
        (1.18, 1.20, 1.26),
        (1.18, 1.20, 1.26),
        (1.18, 1.20, 1.24),
        (1.18, 1.20, 1.24),
        (1.18, 1.19, 1.24),
        (1.18, 1.19, 1.24),
        (1.18, 1.19, 1.24),
    ),
    "medium": (
        (1.35, 1.45, 1.60),
        (1.35, 1.45, 1.60),
        (1.35, 1.45, 1.60),
        (1.35, 1.40, 1.55),
        (1.30, 1.40, 1.50),
        (1.30, 1.40, 1.45),
        (1.30, 1.40, 1.45),
    ),
    "heavy": (
        (1.70, 1.90, 2.00),
        (1.70, 1.80, 2.00),
        (1.65, 1.80, 1.95),
        (1.60, 1.75, 1.90),
        (1.55, 1.70, 1.90),
        (1.50, 1.70, 1.90),
        (1.50, 1.70, 1.85),
    ),
}


def glycol_factor(friction_class: str, by_volume: float) -> float:
    """For ethylene glycol up to 45 % by volume. Water table 44-1; the 1.0 at 0 % is ours."""
    return linear(GLYCOL_FRACTIONS, _GLYCOL_FACTORS[friction_class], by_volume)


def scale_factor(scaling: str, bore: float, velocity: float) -> float:
    """For scaled pipes, 0.5 to 2 m/s and bores to 400 mm. Water table 44-2.

    Ours: beyond the table the factor stays at its edge.
    """
    band = min(bisect_left(SCALE_BORES, bore), len(SCALE_BORES) - 1)
    within = min(max(velocity, SCALE_VELOCITIES[0]), SCALE_VELOCITIES[-1])
    return linear(SCALE_VELOCITIES, _SCALE_FACTORS[scaling][band], within)
