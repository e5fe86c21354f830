"""Choosing the smallest conduit that keeps within limits."""

from collections.abc import Iterable, Iterator
from functools import cache
from math import inf
from typing import NamedTuple

from portata.catalogue import ducts
from portata.catalogue.fittings import Fitted, NoFigureError
from portata.catalogue.pipes import Series
from portata.physics.air import MAX_ASPECT_RATIO
from portata.systems.carrier import Carrier, Conduit, Friction, Model, Solved, solve
from portata.systems.duct import Duct
from portata.systems.pipe import Pipe
from portata.systems.segment import Extras, Loss, Segment, loss_at

LARGE_BORE = 0.050


def is_semi_rigid(conduit: Conduit) -> bool:
    return isinstance(conduit, Duct) and bool(conduit.sold_as)


class Limits(NamedTuple):
    gradient: float = inf
    velocity: float = inf
    large_velocity: float | None = None
    """In place of `velocity` for bores over 50 mm."""
    diameter: float = 0.0
    """The least equivalent diameter."""
    semi_rigid_velocity: float | None = None

    def velocity_in(self, conduit: Conduit) -> float:
        if self.semi_rigid_velocity and is_semi_rigid(conduit):
            return self.semi_rigid_velocity
        large = conduit.diameter > LARGE_BORE
        return self.large_velocity if large and self.large_velocity else self.velocity

    def allow(self, conduit: Conduit, friction: Friction) -> bool:
        slack = 1 + 1e-9
        fast = friction.velocity > self.velocity_in(conduit) * slack
        steep = friction.gradient > self.gradient * slack
        return not (fast or steep) and conduit.diameter >= self.diameter


# By medium. docs/methods.md has their sources. Where a source gives a range, this is its top.
PRESETS = {
    "water": {
        "general": Limits(300.0, 1.5),
        "heating": Limits(300.0, 1.0, 1.5),
        "radiator": Limits(velocity=0.5),
        "drinking": Limits(velocity=2.0),
        "single-outlet": Limits(velocity=4.0),
    },
    "air": {
        "general": Limits(1.0, 5.0),
        "domestic": Limits(velocity=ducts.DOMESTIC_VELOCITY),
        "comfort-main": Limits(1.0, 7.0),
        "comfort-main-branch": Limits(1.0, 5.0),
        "comfort-branch": Limits(1.0, 3.0),
        "industry-main": Limits(velocity=12.0),
        "industry-main-branch": Limits(velocity=8.0),
        "industry-branch": Limits(velocity=5.0),
    },
}


class Candidate(NamedTuple):
    conduit: Conduit
    friction: Friction
    fits: bool
    model: Model
    switched: str | None
    loss: Loss | None = None
    """Of the whole run, if there is one."""


class Run(NamedTuple):
    """What is to be sized, besides its bore."""

    length: float
    fittings: tuple[Fitted, ...]
    xi: float
    available: float = inf

    def tried(self, candidate: Candidate, flow: float) -> Candidate:
        try:
            segment = Segment(candidate.conduit, self.length, self.fittings, Extras(self.xi))
        except NoFigureError:
            return candidate._replace(fits=False)
        loss = loss_at(segment, candidate.model, flow)
        fits = candidate.fits and loss.total <= self.available * (1 + 1e-9)
        return candidate._replace(fits=fits, loss=loss)


def friction_in(carrier: Carrier, conduit: Conduit, flow: float) -> Solved[Friction]:
    """Exactly as `pipe` or `duct` would give it, switch of method included."""
    return solve(carrier, [conduit], lambda model: model.friction(conduit, flow), lambda f: [f])


def candidates(
    carrier: Carrier,
    conduits: Iterable[Conduit],
    flow: float,
    limits: Limits,
    run: Run | None = None,
) -> Iterator[Candidate]:
    for conduit in conduits:
        friction, model, switched = friction_in(carrier, conduit, flow)
        found = Candidate(conduit, friction, limits.allow(conduit, friction), model, switched)
        yield run.tried(found, flow) if run else found


def first_that_fits(tried: Iterable[Candidate]) -> Candidate | None:
    return next((candidate for candidate in tried if candidate.fits), None)


def smallest(
    carrier: Carrier,
    conduits: Iterable[Conduit],
    flow: float,
    limits: Limits,
    run: Run | None = None,
) -> Candidate | None:
    """Friction is not worked out for those in which the flow is plainly too fast."""
    slow_enough = (c for c in conduits if flow <= 1.001 * limits.velocity_in(c) * c.area)
    return first_that_fits(candidates(carrier, slow_enough, flow, limits, run))


@cache
def pipes_of(series: Series, scaling: str = "none") -> tuple[Pipe, ...]:
    return tuple(Pipe.of(series, size)._replace(scaling=scaling) for size in series.sizes)


def round_ducts(roughness: float) -> list[Duct]:
    return [Duct(diameter, roughness) for diameter in ducts.DIAMETERS]


def semi_rigid_ducts(roughness: float) -> list[Duct]:
    return [Duct.semi_rigid(size, roughness) for size in ducts.SEMI_RIGID_BORES_MM]


def rectangles(
    carrier: Carrier, roughness: float, flow: float, limits: Limits, max_height: float
) -> list[Candidate]:
    """For each standard height that fits, the narrowest duct that will do; squarest first."""
    found = []
    low = max_height * (1 + 1e-9) < ducts.SIDES[0]
    heights = [mm / 1000 for mm in ducts.LOW_HEIGHTS_MM] if low else ducts.SIDES
    for height in (side for side in heights if side <= max_height * (1 + 1e-9)):
        widths = (side for side in ducts.SIDES if height <= side <= MAX_ASPECT_RATIO * height)
        tried = (Duct.rectangular(width, height, roughness) for width in widths)
        if best := smallest(carrier, tried, flow, limits):
            found.append(best)
            if best.conduit.section.sides == (height, height):
                break
    return found[::-1]
