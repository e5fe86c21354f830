"""A bare or insulated pipe in still air."""

from collections.abc import Callable
from math import exp
from typing import NamedTuple

from portata.physics import heat_transfer as heat
from portata.physics.friction import LAMINAR_BELOW, circle_area, reynolds
from portata.physics.roots import crossing
from portata.systems.liquid import Liquid
from portata.systems.variant import FAIL, MARGINAL, OK

EMISSIVITIES = {"ordinary": 0.88, "bright": 0.1}
THICKEST = 0.5
DEW_MARGIN = 1.0
"""How far above the dew point a surface counts as safely dry, in K. Ours."""


class Surroundings(NamedTuple):
    air: float
    emissivity: float
    height: float | None = None
    """Of a vertical pipe; None for a horizontal one."""
    coefficient: float | None = None
    """In place of the one worked out."""

    def surface_coefficient(self, surface: float, diameter: float) -> float:
        if self.coefficient:
            return self.coefficient
        difference = abs(surface - self.air)
        if self.height:
            convection = heat.vertical_convection(difference, self.height)
        else:
            convection = heat.horizontal_convection(difference, diameter)
        return convection + heat.radiation_coefficient(self.emissivity, surface, self.air)


class Balance(NamedTuple):
    """Per metre of pipe."""

    loss: float
    surface_temperature: float
    surface_coefficient: float
    diameter: float
    resistances: tuple[float, float, float, float]
    """The inner film, the wall, the insulant and the outer film."""


class InsulatedPipe(NamedTuple):
    bore: float
    outer: float
    wall_conductivity: float
    conductivity: float
    temperature: float
    inner_coefficient: float
    around: Surroundings

    def balance(self, thickness: float) -> Balance:
        """The surface settles where the heat that reaches it equals the heat that leaves it."""
        diameter, air = self.outer + 2 * thickness, self.around.air
        inside = (
            heat.film_resistance(self.inner_coefficient, self.bore),
            heat.layer_resistance(self.bore, self.outer, self.wall_conductivity),
            heat.layer_resistance(self.outer, diameter, self.conductivity) if thickness else 0.0,
        )
        difference, resistance = self.temperature - air, sum(inside)

        def outside(share: float) -> float:
            coefficient = self.around.surface_coefficient(air + share * difference, diameter)
            return heat.film_resistance(coefficient, diameter)

        share = crossing(lambda s: s * resistance / outside(s) - (1 - s), 0.0, 1.0)
        surface, film = air + share * difference, outside(share)
        coefficient = self.around.surface_coefficient(surface, diameter)
        return Balance(
            difference / (resistance + film), surface, coefficient, diameter, (*inside, film)
        )

    def far_end(self, balance: Balance, length: float, capacity: float) -> tuple[float, float]:
        """The outlet temperature, which decays toward the air's, and the heat lost on the way.
        `capacity` is the flow's ρ c Q."""
        left = exp(-length / (sum(balance.resistances) * capacity))
        outlet = self.around.air + (self.temperature - self.around.air) * left
        return outlet, capacity * (self.temperature - outlet)

    def least_thickness(self, slack: Callable[[Balance], float]) -> float | None:
        """From which `slack` is never negative; None if it still is at half a metre.

        The search comes from the thick side, as a thin layer can raise a small pipe's loss.
        """

        def slack_at(thickness: float) -> float:
            return slack(self.balance(thickness))

        passing = THICKEST
        if slack_at(passing) < 0:
            return None
        while passing > 0:
            thinner = passing / 1.6 if passing > 2e-4 else 0.0
            if slack_at(thinner) < 0:
                return crossing(slack_at, thinner, passing)
            passing = thinner
        return 0.0


def dew_verdict(balance: Balance, dew: float) -> str:
    margin = round(balance.surface_temperature - dew, 9)
    return FAIL if margin < 0 else MARGINAL if margin < DEW_MARGIN else OK


def inner_film(temperature: float, bore: float, liquid: Liquid | None, flow: float) -> float:
    """Its coefficient. A laminar flow counts as a still liquid."""
    speed = flow / circle_area(bore)
    turbulent = liquid and reynolds(speed, bore, liquid.properties.viscosity) >= LAMINAR_BELOW
    return heat.inner_coefficient(temperature, bore, speed if turbulent else None)
