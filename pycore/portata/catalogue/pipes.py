"""The pipe series and their sizes.

Dimensions, weights and friction classes are the source's. Strickler's Ks is Fanizzi's for the
nearest material that he lists; the roughness for Colebrook is ours.
"""

from functools import cache
from typing import NamedTuple

from portata.catalogue.tables import metres, optional_number, rows


class PipeSize(NamedTuple):
    name: str
    dn: int | None
    outer: float
    bore: float
    weight: float | None
    """Of the empty pipe, kg/m."""
    galvanised_weight: float | None
    source: str


class Series(NamedTuple):
    id: str
    name: str
    material: str
    friction_class: str
    roughness: float
    strickler: float
    sizes: tuple[PipeSize, ...]
    """By rising outer diameter."""

    @property
    def in_inches(self) -> bool:
        return "x" not in self.sizes[0].name

    def nearest_bore(self, bore: float) -> PipeSize:
        return min(self.sizes, key=lambda size: abs(size.bore - bore))


def _size(row: dict[str, str]) -> PipeSize:
    return PipeSize(
        row["size"],
        int(row["dn"]) if row["dn"] else None,
        metres(row["outer_mm"]),
        metres(row["inner_mm"]),
        optional_number(row["weight_kg_m"]),
        optional_number(row["weight_galvanised_kg_m"]),
        row["source"],
    )


@cache
def pipe_series() -> dict[str, Series]:
    sizes = rows("pipe_sizes")
    return {
        row["id"]: Series(
            row["id"],
            row["name"],
            row["material"],
            row["friction_class"],
            metres(row["roughness_mm"]),
            float(row["strickler"]),
            tuple(_size(size) for size in sizes if size["series"] == row["id"]),
        )
        for row in rows("pipe_series")
    }
