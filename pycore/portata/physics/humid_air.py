"""Water vapour, from PsychroLib (ASHRAE Fundamentals, 2017, chapter 1)."""

import psychrolib

# The library's choice of units is global, so it is made here and nowhere else.
psychrolib.SetUnitSystem(psychrolib.SI)


def vapour_pressure(t: float) -> float:
    """Of pure water, Pa; below 0.01 °C, of ice. Valid from −100 to 200 °C."""
    return float(psychrolib.GetSatVapPres(t))


def dew_point(t: float, humidity: float) -> float:
    """°C, for a relative humidity from 0.01 to 1; below 0 °C it is the frost point."""
    return float(psychrolib.GetTDewPointFromRelHum(t, humidity))
