"""Friction in a straight, full conduit. Friction factors are Darcy's."""

from math import log, log10, pi

from portata.physics.constants import METRE_OF_WATER

LAMINAR_BELOW = 2000.0
TURBULENT_FROM = 2500.0
"""Water §2.5: between the two the flow is transitional, and is computed as turbulent."""

MAX_RELATIVE_ROUGHNESS = 0.05
"""The edge of the measurements behind Colebrook's equation."""


def circle_area(diameter: float) -> float:
    return pi * diameter**2 / 4


def reynolds(velocity: float, diameter: float, viscosity: float) -> float:
    """Re = v D / ν. Water eq. 4."""
    return velocity * diameter / viscosity


def critical_velocity(diameter: float, viscosity: float) -> float:
    """The velocity at which laminar flow ends, m/s. Water §2.5."""
    return LAMINAR_BELOW * viscosity / diameter


def darcy_gradient(factor: float, density: float, velocity: float, diameter: float) -> float:
    """r = f ρ v² / (2 D), Pa/m. Any regime. Water eq. 5."""
    return factor * density * velocity**2 / (2 * diameter)


def laminar_factor(re: float) -> float:
    """f = 64 / Re. Valid below Re 2000. Water eq. 6."""
    return 64 / re


def low_roughness_factor(re: float) -> float:
    """f = 0.316 Re^-0.25 (Blasius). From Re 2000, for k up to 0.007 mm. Water eq. 8.

    It falls short of Colebrook above Re 100,000.
    """
    return float(0.316 * re**-0.25)


def medium_roughness_factor(re: float, diameter: float) -> float:
    """f = 0.07 Re^-0.13 D^-0.14, D in m. From Re 2000, for k of 0.02 to 0.09 mm. Water eq. 9."""
    return float(0.07 * re**-0.13 * diameter**-0.14)


def colebrook_factor(re: float, relative_roughness: float) -> float:
    """1/√f = -2 log10(k/(3.7 D) + 2.51/(Re √f)). From Re 2000, k/D up to 0.05. Water eq. 7.

    Newton's method on 1/√f, from Haaland's approximation, to a relative 1e-10.
    """
    rough, viscous = relative_roughness / 3.7, 2.51 / re
    x = -1.8 * log10(rough**1.11 + 6.9 / re)
    for _ in range(50):
        inner = rough + viscous * x
        step = (x + 2 * log10(inner)) / (1 + 2 * viscous / (inner * log(10)))
        x -= step
        if abs(step) <= 1e-10 * x:
            return float(1 / x**2)
    raise ArithmeticError("Colebrook's equation did not converge")


def strickler_gradient(flow: float, diameter: float, ks: float) -> float:
    """J = 10.29 Q² / (Ks² D^5.33) metres of water per metre, returned in Pa/m.

    Valid for turbulent water and D below 1.8 m. Fanizzi.
    """
    return float(METRE_OF_WATER * 10.29 * flow**2 / (ks**2 * diameter**5.33))
