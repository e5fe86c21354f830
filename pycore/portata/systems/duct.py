"""A round or rectangular duct."""

from collections.abc import Iterator
from typing import NamedTuple

from portata.catalogue import ducts
from portata.catalogue.fittings import Section
from portata.physics.air import equivalent_diameter
from portata.physics.friction import circle_area


class Duct(NamedTuple):
    diameter: float
    """Of a rectangular duct, the equivalent one."""
    roughness: float
    sides: tuple[float, float] | None = None
    """Width and height."""

    @classmethod
    def rectangular(cls, width: float, height: float, roughness: float) -> "Duct":
        return cls(equivalent_diameter(width, height), roughness, (width, height))

    @property
    def area(self) -> float:
        return self.sides[0] * self.sides[1] if self.sides else circle_area(self.diameter)

    @property
    def velocity_factor(self) -> float:
        """The real velocity over that in the equivalent round duct."""
        return circle_area(self.diameter) / self.area

    @property
    def aspect_ratio(self) -> float:
        return max(self.sides) / min(self.sides) if self.sides else 1.0

    @property
    def section(self) -> Section:
        return Section(self.diameter, sides=self.sides)

    def larger(self) -> Iterator["Duct"]:
        """Standard sizes. A rectangle only gets wider, as its height is what a ceiling limits."""
        if not self.sides:
            return (Duct(size, self.roughness) for size in ducts.DIAMETERS if size > self.diameter)
        width, height = self.sides
        return (Duct.rectangular(w, height, self.roughness) for w in ducts.SIDES if w > width)
