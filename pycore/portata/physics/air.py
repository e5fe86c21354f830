"""Dry air, and the formulas that only ducts use."""

from math import pi

HANDBOOK_TEMPERATURES = (5.0, 65.0)
HANDBOOK_ALTITUDES = (0.0, 1500.0)
"""What the Air handbook's charts cover. Its pressure is 1 % low at 2,000 m and 4 % at 3,000 m."""

ZERO_CELSIUS = 273.15
STANDARD_PRESSURE = 101_325.0
_GAS_CONSTANT = 287.053


def handbook_pressure(altitude: float) -> float:
    """Pb[mbar] = 1011.5 − 0.1125 H, in Pa. Air §2.2."""
    return 100 * (1011.5 - 0.1125 * altitude)


def handbook_density(pressure: float, t: float) -> float:
    """ρ = 1.293 (Pb / 1013) 273 / (273 + t). Air §2.2."""
    return 1.293 * pressure / 101_300 * 273 / (273 + t)


def handbook_viscosity(density: float, t: float) -> float:
    """ν = (1.53e-6 / ρ) (273 + t)^1.5 / (413 + t), m²/s. Air §2.3."""
    return float(1.53e-6 / density * (273 + t) ** 1.5 / (413 + t))


def standard_pressure(altitude: float) -> float:
    """The International Standard Atmosphere, Pa. Valid up to 11,000 m."""
    return float(STANDARD_PRESSURE * (1 - 2.25577e-5 * altitude) ** 5.25588)


def true_density(pressure: float, t: float) -> float:
    """The ideal gas, within 0.2 % of dry air from −50 to 400 °C."""
    return pressure / (_GAS_CONSTANT * (t + ZERO_CELSIUS))


def true_viscosity(density: float, t: float) -> float:
    """Sutherland's law as the standard atmosphere has it, m²/s; within 1 % from −50 to 100 °C."""
    kelvin = t + ZERO_CELSIUS
    return float(1.458e-6 * kelvin**1.5 / (kelvin + 110.4) / density)


def altshul_tsal_factor(re: float, relative_roughness: float) -> float:
    """f* = 0.11 (ε/D + 68/Re)^0.25; below 0.018, 0.85 f* + 0.0028. From Re 2000. Air eq. 7."""
    factor = float(0.11 * (relative_roughness + 68 / re) ** 0.25)
    return factor if factor >= 0.018 else 0.85 * factor + 0.0028


MAX_ASPECT_RATIO = 8.0
"""Huebscher's measurements end here."""


def equivalent_diameter(width: float, height: float) -> float:
    """De = 1.30 (a b)^0.625 / (a + b)^0.25: the same friction at the same flow. Air eq. 15."""
    return float(1.30 * (width * height) ** 0.625 / (width + height) ** 0.25)


def oval_area(width: float, height: float) -> float:
    """Of a flat oval: two half circles and the rectangle between them."""
    minor, major = sorted((width, height))
    return pi * minor**2 / 4 + minor * (major - minor)


def oval_equivalent_diameter(width: float, height: float) -> float:
    """D = 1.55 A^0.625 / P^0.25. Heyt and Diaz (1975), in ASHRAE; tested to about 4 to 1."""
    minor, major = sorted((width, height))
    perimeter = pi * minor + 2 * (major - minor)
    return float(1.55 * oval_area(width, height) ** 0.625 / perimeter**0.25)
