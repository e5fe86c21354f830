"""The net positive suction head that a plant gives its pump."""

from typing import NamedTuple

from portata.physics.constants import GRAVITY
from portata.systems.variant import FAIL, MARGINAL, OK

SAFE_MARGIN = 0.5
"""Over the NPSH required, in m. Ours."""


class Suction(NamedTuple):
    atmosphere: float
    gauge: float
    vapour: float
    density: float
    level: float
    """Of the surface above the pump."""
    loss: float

    def heads(self) -> tuple[float, ...]:
        """The terms of NPSH = (pa + pg − pv) / (ρ g) + z − h, in m: Bernoulli, from the surface."""
        weight = self.density * GRAVITY
        pressures = (p / weight for p in (self.atmosphere, self.gauge, -self.vapour))
        return *pressures, self.level, -self.loss / weight


def suction_verdict(margin: float) -> str:
    return OK if margin >= SAFE_MARGIN else MARGINAL if margin > 0 else FAIL
