"""A pipe as the friction laws see it."""

from collections.abc import Iterator
from math import floor, inf
from typing import NamedTuple

from portata.catalogue.fittings import Section
from portata.catalogue.materials import materials
from portata.catalogue.pipes import PipeSize, Series
from portata.physics.corrections import SCALE_ROUGHNESS
from portata.physics.friction import circle_area

# For a bare bore. The roughness is ours; Ks is Fanizzi's for plastics and for steel.
_CLASS_ROUGHNESS = {"low": 0.007e-3, "medium": 0.045e-3}
_CLASS_STRICKLER = {"low": 145.0, "medium": 95.0}
# Water §2.4 ends the classes at 0.007 and 0.09 mm; Fanizzi counts copper as smooth to 0.01.
_CLASS_MAX_ROUGHNESS = {"low": 0.01e-3, "medium": 0.09e-3}


class Pipe(NamedTuple):
    diameter: float
    """The bore."""
    friction_class: str
    series: Series | None = None
    size: PipeSize | None = None
    scaling: str = "none"
    own_roughness: float | None = None
    own_strickler: float | None = None

    @classmethod
    def of(cls, series: Series, size: PipeSize) -> "Pipe":
        return cls(size.bore, series.friction_class, series, size)

    @property
    def area(self) -> float:
        return circle_area(self.diameter)

    @property
    def section(self) -> Section:
        if self.series and self.size:
            return Section(
                self.diameter, self.size.outer, self.size.dn, None, self.series.fitting_family
            )
        return Section(self.diameter)

    @property
    def roughness(self) -> float:
        if self.scaling != "none":
            return SCALE_ROUGHNESS[self.scaling]
        if self.own_roughness is not None:
            return self.own_roughness
        return self.series.roughness if self.series else _CLASS_ROUGHNESS[self.friction_class]

    @property
    def strickler(self) -> float:
        if self.own_strickler is not None:
            return self.own_strickler
        return self.series.strickler if self.series else _CLASS_STRICKLER[self.friction_class]

    @property
    def rougher_than_its_class(self) -> bool:
        return (
            self.scaling == "none"
            and self.own_roughness is not None
            and self.own_roughness > _CLASS_MAX_ROUGHNESS[self.friction_class] * (1 + 1e-9)
        )

    @property
    def hottest(self) -> float:
        """The highest temperature that its material takes; a bare bore has no known limit."""
        return materials()[self.series.material].hottest if self.series else inf

    def resized(self, size: PipeSize) -> "Pipe":
        return self._replace(diameter=size.bore, size=size)

    def larger(self) -> Iterator["Pipe"]:
        """The wider sizes of its series, or whole millimetres up to thrice a bare bore."""
        if self.series:
            own = self.series
            if self.size not in own.listed:
                own = next((twin for twin in own.twins if self.size in twin.listed), own)
            wider = (size for size in own.sizes if size.bore > self.diameter)
            thin_wall_first = sorted(wider, key=lambda size: (size.outer, -size.bore))
            return map(self.resized, thin_wall_first)
        start = floor(self.diameter * 1000 + 1e-6) + 1
        return (self._replace(diameter=mm / 1000) for mm in range(start, 3 * start))


def is_too_hot(conduit: object, flow_temperature: float | None) -> bool:
    """Never for a duct, nor at a temperature that is not known."""
    if flow_temperature is None or not isinstance(conduit, Pipe):
        return False
    return flow_temperature > conduit.hottest
