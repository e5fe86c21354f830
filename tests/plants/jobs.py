"""A seed gives a job: a plant as planned, and the same with one change."""

import random
from typing import NamedTuple

from tests.plants import air, changes, water
from tests.plants.commissioning import commissioned
from tests.plants.plant import Plant

KINDS = {
    "manifold": water.manifold,
    "riser": water.riser,
    "heated floor": water.heated_floor,
    "heat pump": water.heat_pump,
    "plenum": air.plenum,
    "trunk": air.trunk,
}
CHANGES = (*[changes.branch] * 3, *[changes.main] * 3, changes.added, changes.removed)


class Job(NamedTuple):
    seed: int
    kind: str
    change: str
    planned: Plant
    variant: Plant
    run: list[str]
    """The ids of the sections that changed."""
    by_power: bool
    """Whether the installer knows the run's power, or its flow."""
    curve_points: int
    """How many are copied from the data sheet."""

    @property
    def situation(self):
        return {"branch": self.planned.branch, "main": self.planned.main}.get(self.change)


def random_job(seed):
    draw = random.Random(seed)
    kind = list(KINDS)[seed % len(KINDS)]
    planned, change = commissioned(draw, KINDS[kind](draw)), draw.choice(CHANGES)
    variant, run = change(draw, planned)
    by_power = not planned.fluid.is_air and draw.random() < 0.7
    return Job(seed, kind, change.__name__, planned, variant, run, by_power, draw.randint(3, 6))
