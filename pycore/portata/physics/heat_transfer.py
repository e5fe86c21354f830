"""Heat through the wall of a pipe in still air. Networks, which works in kcal/h."""

from math import log, pi

from portata.physics.air import ZERO_CELSIUS
from portata.physics.constants import KCAL_PER_HOUR

STEFAN_BOLTZMANN = 5.670374e-8
LAMINAR_CONVECTION_LIMIT = 10.0
"""Of d³ Δt in m³·K, for horizontal pipes. Ours: the book's own switch contradicts its tables."""


def inner_coefficient(t: float, bore: float, turbulent_velocity: float | None) -> float:
    """α1 of water, W/(m²·K). In kcal: 900 (1 + 0.001 t), or 1290 (1 + 0.012 t) v^0.8 / d^0.2."""
    if turbulent_velocity is None:
        return KCAL_PER_HOUR * 900 * (1 + 0.001 * t)
    return float(KCAL_PER_HOUR * 1290 * (1 + 0.012 * t) * turbulent_velocity**0.8 / bore**0.2)


def radiation_coefficient(emissivity: float, surface: float, air: float) -> float:
    """ε σ (Ts⁴ − Ta⁴) / (ts − ta), W/(m²·K). The book's 5e-8 is ε σ in watts, for ε = 0.88."""
    hot, cold = surface + ZERO_CELSIUS, air + ZERO_CELSIUS
    return emissivity * STEFAN_BOLTZMANN * (hot**2 + cold**2) * (hot + cold)


def horizontal_convection(difference: float, diameter: float) -> float:
    """1.14 (Δt / d)^0.25 kcal, in W/(m²·K). Valid up to LAMINAR_CONVECTION_LIMIT."""
    return float(KCAL_PER_HOUR * 1.14 * (difference / diameter) ** 0.25)


def vertical_convection(difference: float, height: float) -> float:
    """The larger (ours) of 1.20 (Δt / L)^0.25 and 1.33 Δt^0.33 kcal, in W/(m²·K)."""
    return float(KCAL_PER_HOUR * max(1.20 * (difference / height) ** 0.25, 1.33 * difference**0.33))


def film_resistance(coefficient: float, diameter: float) -> float:
    """Of a metre of pipe, m·K/W."""
    return 1 / (pi * coefficient * diameter)


def layer_resistance(inner: float, outer: float, conductivity: float) -> float:
    """Of a metre of pipe, m·K/W."""
    return log(outer / inner) / (2 * pi * conductivity)
