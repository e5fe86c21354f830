"""Water as the handbook's tables compute it."""

TEMPERATURE_RANGE = (0.0, 95.0)


def _check(temperature: float) -> None:
    low, high = TEMPERATURE_RANGE
    if not low <= temperature <= high:
        raise ValueError(f"{temperature} °C is outside {low} to {high} °C")


def density(t: float) -> float:
    """Density, kg/m³. Valid from 0 to 95 °C. Water §2.2.

    >>> round(density(50), 1)
    988.1
    """
    _check(t)
    return 1000.18576 + 0.007136 * t - 0.005718 * t**2 + 0.00001468 * t**3


def viscosity(t: float) -> float:
    """Kinematic viscosity, m²/s. Valid from 0 to 95 °C. Water §2.3.

    The cubic is 6 % low at 0 °C and 8 % high at 90 °C, and turns negative by 130 °C. It is kept
    because the printed tables rest on it.

    >>> round(viscosity(50) * 1e6, 3)
    0.543
    """
    _check(t)
    return (1.67952 - 0.042328 * t + 0.000499 * t**2 - 0.00000214 * t**3) * 1e-6
