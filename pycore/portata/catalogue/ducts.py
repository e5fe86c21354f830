"""Standard sizes and surfaces of ducts."""

_RECOMMENDED_MM = (63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250)
_ADDITIONAL_MM = (150, 300, 355, 450, 560, 710, 900, 1120)

DIAMETERS_MM = tuple(sorted(_RECOMMENDED_MM + _ADDITIONAL_MM))
"""EN 1506."""
SIDES_MM = (*range(100, 1000, 50), *range(1000, 2001, 100), 2200)
"""The grid of the Air handbook's table of equivalent diameters."""

DIAMETERS = tuple(mm / 1000 for mm in DIAMETERS_MM)
SIDES = tuple(mm / 1000 for mm in SIDES_MM)

ROUGHNESS = {"very-smooth": 0.03e-3, "smooth": 0.09e-3, "rough": 0.9e-3, "very-rough": 3e-3}
"""Air §2.4."""


LOW_HEIGHTS_MM = (50, 60, 70, 80, 90)
"""Ours: for a ceiling or a screed that the handbook's grid does not fit in."""
SEMI_RIGID_BORES_MM = {75: 61, 90: 74, 110: 93}
"""By the outer diameter under which they are sold. Where makers differ, the smallest."""
DOMESTIC_VELOCITY = 3.0
"""Ours, in m/s: the most for a home's ventilation."""
