"""The pipe series and their sizes.

Dimensions, weights and friction classes are the source's. Strickler's Ks is Fanizzi's for the
nearest material that he lists; the roughness for Colebrook is ours.
"""

from functools import cache
from typing import NamedTuple

from portata.catalogue.tables import metres, optional_number, plain, rows

UNLISTED = "unlisted"
"""The source of a size that is known only by its outer diameter and wall."""


class PipeSize(NamedTuple):
    name: str
    dn: int | None
    outer: float
    bore: float
    weight: float | None
    """Of the empty pipe, kg/m."""
    galvanised_weight: float | None
    source: str
    assumed: str = ""
    """What was taken for granted in reading it as it was typed."""


class Series(NamedTuple):
    id: str
    name: str
    material: str
    friction_class: str
    roughness: float
    strickler: float
    sizes: tuple[PipeSize, ...]
    """By rising outer diameter. Automatic sizing chooses among these."""
    further: tuple[PipeSize, ...] = ()
    """Those that are listed, but taken only when they are asked for."""

    @property
    def listed(self) -> list[PipeSize]:
        return sorted((*self.sizes, *self.further), key=lambda size: (size.outer, -size.bore))

    @property
    def twins(self) -> list["Series"]:
        """The other series that the trade sells under the same name."""
        others = (series for series in pipe_series().values() if series is not self)
        return [series for series in others if series.material == self.material == "multilayer"]

    @property
    def fixes_wall(self) -> bool:
        """Whether its name has a pressure class, which leaves one wall to each diameter."""
        return "-pn" in self.id or "-sdr" in self.id

    @property
    def fitting_family(self) -> str:
        return self.material.removesuffix("-fibre")

    @property
    def in_inches(self) -> bool:
        return "x" not in self.sizes[0].name

    def nearest_bore(self, bore: float) -> PipeSize:
        return min((*self.sizes, *self.further), key=lambda size: abs(size.bore - bore))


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
    tables = rows("pipe_sizes"), rows("further_sizes")
    return {
        row["id"]: Series(
            row["id"],
            row["name"],
            row["material"],
            row["friction_class"],
            metres(row["roughness_mm"]),
            float(row["strickler"]),
            *(tuple(_size(s) for s in sizes if s["series"] == row["id"]) for sizes in tables),
        )
        for row in rows("pipe_series")
    }


@cache
def _ids_by_name() -> dict[str, str]:
    return {
        plain(name): row["id"]
        for row in rows("pipe_series")
        for name in (row["id"], row["name"], *row["also_called"].split(";"))
        if name
    }


def series_named(name: str) -> str | None:
    """The id of the series that has this name, in Italian, in English or in the trade."""
    return _ids_by_name().get(plain(name))
