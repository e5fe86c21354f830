"""Air, and the friction that each method gives it in a duct."""

from collections.abc import Iterable
from typing import NamedTuple

from portata.physics import air, friction
from portata.systems.carrier import COLEBROOK, HANDBOOK, STILL, Friction
from portata.systems.duct import Duct


class Air(NamedTuple):
    temperature: float
    altitude: float
    method: str = HANDBOOK

    def model(self, method: str) -> "AirModel":
        return AirModel(self, method)

    def beyond_method(self, conduits: Iterable[Duct]) -> None:
        """The handbook's formulas fade gently beyond their range, so they only get a note."""


class AirModel:
    def __init__(self, state: Air, method: str) -> None:
        self.air = state
        self.method = method
        if method == COLEBROOK:
            self.pressure = air.standard_pressure(state.altitude)
            self.density = air.true_density(self.pressure, state.temperature)
            self.viscosity = air.true_viscosity(self.density, state.temperature)
        else:
            self.pressure = air.handbook_pressure(state.altitude)
            self.density = air.handbook_density(self.pressure, state.temperature)
            self.viscosity = air.handbook_viscosity(self.density, state.temperature)

    def friction(self, conduit: Duct, flow: float) -> Friction:
        """That of the equivalent round duct at the same flow, with the real velocity. Air §4."""
        if flow == 0:
            return STILL
        diameter = conduit.diameter
        round_velocity = flow / friction.circle_area(diameter)
        re = friction.reynolds(round_velocity, diameter, self.viscosity)
        if re < friction.LAMINAR_BELOW:
            factor = friction.laminar_factor(re)
        elif self.method == COLEBROOK:
            factor = friction.colebrook_factor(re, conduit.roughness / diameter)
        else:
            factor = air.altshul_tsal_factor(re, conduit.roughness / diameter)
        gradient = friction.darcy_gradient(factor, self.density, round_velocity, diameter)
        return Friction(flow / conduit.area, re, factor, gradient)

    def distrusts(self, friction: Friction) -> None:
        """Both methods hold in every regime."""
