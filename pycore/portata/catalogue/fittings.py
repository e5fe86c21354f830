"""What a fitting is, for water and for air."""

from collections.abc import Callable, Mapping
from typing import NamedTuple


class Section(NamedTuple):
    """What a fitting's figure may depend on. Metres."""

    bore: float
    outer: float | None = None
    dn: int | None = None
    sides: tuple[float, float] | None = None
    """Width and height of a rectangular duct."""
    material: str = ""


class Resistance(NamedTuple):
    xi: float = 0.0
    length: float = 0.0
    """Of straight pipe with the same loss, for a fitting that is given that way."""
    stand_in: str = ""
    """The name of the fitting whose figure this is, if its own table lacks the size."""


class NoFigureError(Exception):
    """The source has nothing for this conduit; or, if `variable` is set, not beyond its range."""

    def __init__(self, variable: str = "", low: float = 0.0, high: float = 0.0) -> None:
        super().__init__(variable)
        self.variable, self.low, self.high = variable, low, high


class Parameter(NamedTuple):
    id: str
    name: str
    usual: float
    has_default: bool
    """Whether `usual` may be assumed, or is only a figure for the form to start from."""


class Fitting(NamedTuple):
    id: str
    name: str
    family: str
    source: str
    resistance: Callable[[Section, Mapping[str, float]], Resistance]
    parameters: tuple[Parameter, ...] = ()
    velocity: str = "own"
    """The section whose velocity its ξ goes with: its `own`, the `smaller` or the `common` one."""
    hint: str = ""

    def usual_resistance(self, section: Section) -> Resistance | None:
        try:
            return self.resistance(section, {p.id: p.usual for p in self.parameters})
        except NoFigureError:
            return None


class Fitted(NamedTuple):
    fitting: Fitting
    pieces: int
    parameters: Mapping[str, float]
