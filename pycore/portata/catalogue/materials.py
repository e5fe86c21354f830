"""Pipe materials and insulants."""

from functools import cache
from math import inf
from typing import NamedTuple

from portata.catalogue.tables import metres, rows
from portata.physics.constants import KCAL_PER_HOUR


class Material(NamedTuple):
    id: str
    name: str
    expansion: float
    """1/K"""
    expansion_source: str
    arm_constant: float
    arm_source: str
    wall_conductivity: float
    hottest: float
    """The highest flow temperature, °C. docs/methods.md has the sources."""
    most_sdr: float
    """Outer diameter over wall, of the thinnest pipe that is made of it. Ours."""


class Insulant(NamedTuple):
    id: str
    name: str
    conductivity: float
    """The top of the handbook's range, W/(m·K)."""
    coldest: float
    hottest: float
    sold: tuple[float, ...]
    """Thicknesses commonly on sale; no source confirms them."""
    open_cell: bool
    """Vapour passes through it."""


@cache
def materials() -> dict[str, Material]:
    return {
        row["id"]: Material(
            row["id"],
            row["name"],
            metres(row["expansion_mm_m_k"]),
            row["expansion_source"],
            float(row["arm_constant"]),
            row["arm_source"],
            float(row["wall_w_m_k"]),
            float(row["hottest_c"] or inf),
            float(row["most_sdr"]),
        )
        for row in rows("materials")
    }


@cache
def insulants() -> dict[str, Insulant]:
    return {
        row["id"]: Insulant(
            row["id"],
            row["name"],
            float(row["conductivity_kcal_h_m_k"]) * KCAL_PER_HOUR,
            float(row["coldest_c"] or -inf),
            float(row["hottest_c"] or inf),
            tuple(map(metres, row["sold_mm"].split())),
            row["cells"] == "open",
        )
        for row in rows("insulants")
    }
