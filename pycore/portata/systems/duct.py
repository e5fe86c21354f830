"""A round, semi-rigid, rectangular or flat oval duct."""

from collections.abc import Iterator
from typing import NamedTuple

from portata.catalogue import ducts
from portata.catalogue.fittings import Section
from portata.physics.air import equivalent_diameter, oval_area, oval_equivalent_diameter
from portata.physics.friction import circle_area


class Duct(NamedTuple):
    diameter: float
    """Of a rectangular duct, the equivalent one."""
    roughness: float
    sides: tuple[float, float] | None = None
    """Width and height."""
    is_oval: bool = False
    sold_as: int | None = None
    """A semi-rigid duct's outer diameter, in mm."""

    @classmethod
    def oval(cls, width: float, height: float, roughness: float) -> "Duct":
        diameter = oval_equivalent_diameter(width, height)
        return cls(diameter, roughness, (width, height), is_oval=True)

    @classmethod
    def semi_rigid(cls, sold_as: int, roughness: float) -> "Duct":
        return cls(ducts.SEMI_RIGID_BORES_MM[sold_as] / 1000, roughness, sold_as=sold_as)

    @classmethod
    def rectangular(cls, width: float, height: float, roughness: float) -> "Duct":
        return cls(equivalent_diameter(width, height), roughness, (width, height))

    @property
    def area(self) -> float:
        if self.sides and self.is_oval:
            return oval_area(*self.sides)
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
        if self.sold_as:
            sizes = (size for size in ducts.SEMI_RIGID_BORES_MM if size > self.sold_as)
            return (Duct.semi_rigid(size, self.roughness) for size in sizes)
        if not self.sides:
            return (Duct(size, self.roughness) for size in ducts.DIAMETERS if size > self.diameter)
        width, height = self.sides
        shaped = Duct.oval if self.is_oval else Duct.rectangular
        return (shaped(w, height, self.roughness) for w in ducts.SIDES if w > width)
