"""Constants shared by the formulas and the units."""

GRAVITY = 9.80665
"""Standard gravity, m/s²."""

METRE_OF_WATER = 1000 * GRAVITY
"""The conventional metre of water column, Pa."""

BAR = 1e5
HOUR = 3600.0

KCAL_PER_HOUR = 1.163
"""W"""
