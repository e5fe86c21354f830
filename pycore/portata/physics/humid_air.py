"""Water vapour, from PsychroLib (ASHRAE Fundamentals, 2017, chapter 1)."""

from importlib.util import find_spec, module_from_spec
from types import ModuleType


def _own_copy_in_si() -> ModuleType:
    """The library's units are a global of its module, which a host program may be using too."""
    spec = find_spec("psychrolib")
    if not (spec and spec.loader):
        raise ModuleNotFoundError("PsychroLib is not installed", name="psychrolib")
    library = module_from_spec(spec)
    spec.loader.exec_module(library)
    library.SetUnitSystem(library.SI)
    return library


_psychrolib = _own_copy_in_si()


def vapour_pressure(t: float) -> float:
    """Of pure water, Pa; below 0.01 °C, of ice. Valid from −100 to 200 °C."""
    return float(_psychrolib.GetSatVapPres(t))


def dew_point(t: float, humidity: float) -> float:
    """°C, for a relative humidity from 0.01 to 1; below 0 °C it is the frost point."""
    return float(_psychrolib.GetTDewPointFromRelHum(t, humidity))
