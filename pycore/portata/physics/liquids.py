"""True properties of water and of its mixtures with glycol.

Water to 100 °C (CRC Handbook) and the glycols (Melinder, 2010) come from SecondaryCoolantProps.
That library clamps what is out of range, so every range is checked here first.
"""

from functools import lru_cache
from math import exp, log
from typing import NamedTuple

from scp.ethylene_glycol import EthyleneGlycol
from scp.propylene_glycol import PropyleneGlycol
from scp.water import Water

from portata.physics import superheated_table
from portata.physics.interpolation import linear

WATER = "water"
ETHYLENE_GLYCOL = "ethylene-glycol"
PROPYLENE_GLYCOL = "propylene-glycol"

MAX_WATER_TEMPERATURE = 150.0
MAX_GLYCOL_TEMPERATURE = 100.0
MAX_MASS_FRACTION = 0.6

_MIXTURES = {ETHYLENE_GLYCOL: EthyleneGlycol, PROPYLENE_GLYCOL: PropyleneGlycol}
_DENSITY_AT_20C = {WATER: 998.2, ETHYLENE_GLYCOL: 1113.0, PROPYLENE_GLYCOL: 1036.0}


class Properties(NamedTuple):
    density: float
    viscosity: float
    """Kinematic, m²/s."""
    specific_heat: float


def mass_fraction(glycol: str, by_volume: float) -> float:
    """Glycol's share of the mass, from its share of the volumes mixed at 20 °C."""
    mass = by_volume * _DENSITY_AT_20C[glycol]
    return mass / (mass + (1 - by_volume) * _DENSITY_AT_20C[WATER])


def volume_fraction(glycol: str, by_mass: float) -> float:
    """The inverse of `mass_fraction`."""
    volume = by_mass / _DENSITY_AT_20C[glycol]
    return volume / (volume + (1 - by_mass) / _DENSITY_AT_20C[WATER])


def _mixture(glycol: str, by_volume: float) -> EthyleneGlycol | PropyleneGlycol:
    by_mass = mass_fraction(glycol, by_volume)
    if not 0 <= by_mass <= MAX_MASS_FRACTION:
        raise ValueError(f"a mass fraction of {by_mass} is outside 0 to {MAX_MASS_FRACTION}")
    return _MIXTURES[glycol](by_mass)


@lru_cache(maxsize=256)
def freezing_point(fluid: str, by_volume: float) -> float:
    """Where the first ice forms, °C. Valid to 60 % of glycol by mass."""
    if fluid == WATER:
        return 0.0
    return float(_mixture(fluid, by_volume).t_freeze)


def properties(fluid: str, by_volume: float, temperature: float) -> Properties:
    """Valid from the freezing point to 150 °C for water, and to 100 °C for glycol."""
    if fluid == WATER and temperature > superheated_table.TEMPERATURES[0]:
        return _superheated(temperature)
    source = Water() if fluid == WATER else _mixture(fluid, by_volume)
    if not source.t_min <= temperature <= source.t_max:
        raise ValueError(f"{temperature} °C is outside {source.t_min} to {source.t_max} °C")
    density = source.density(temperature)
    return Properties(
        density, source.viscosity(temperature) / density, source.specific_heat(temperature)
    )


def _superheated(temperature: float) -> Properties:
    """Saturated liquid water from 100 to 150 °C (IAPWS-95 and IAPWS 2008)."""
    table = superheated_table
    log_viscosities = [log(value) for value in table.VISCOSITIES]
    return Properties(
        linear(table.TEMPERATURES, table.DENSITIES, temperature),
        exp(linear(table.TEMPERATURES, log_viscosities, temperature)),
        linear(table.TEMPERATURES, table.SPECIFIC_HEATS, temperature),
    )
