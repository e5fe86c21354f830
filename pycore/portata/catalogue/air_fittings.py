"""The fittings of ducts. For each shape, ξ is the product of constants and of tables.

A table named with "-vertical" is read with the duct on its side, for a bend that goes up or down.
"""

from collections.abc import Mapping
from functools import cache, partial
from math import exp, log, prod
from typing import NamedTuple

from portata.catalogue.fittings import Fitting, NoFigureError, Parameter, Resistance, Section
from portata.catalogue.tables import rows
from portata.physics.interpolation import linear

ASPECT = "aspect"
"""The side across a bend's plane over the side in it. It comes from the duct, not the user."""


class Curve(NamedTuple):
    """ξ against one variable; steep ones are interpolated on log ξ."""

    variable: str
    points: tuple[float, ...]
    figures: tuple[float, ...]
    steep: bool = False

    def at(self, value: float) -> float:
        value = round(value, 9)
        if not self.points[0] <= value <= self.points[-1]:
            raise NoFigureError(self.variable, self.points[0], self.points[-1])
        if not self.steep:
            return linear(self.points, self.figures, value)
        return exp(linear(self.points, [log(figure) for figure in self.figures], value))

    def setting_for(self, xi: float) -> float | None:
        """The inverse of `at`, for a steep curve that only rises or only falls."""
        logs, points = zip(
            *sorted(zip(map(log, self.figures), self.points, strict=True)), strict=True
        )
        within = xi > 0 and logs[0] <= log(xi) <= logs[-1]
        return linear(logs, points, log(xi)) if within else None


class _Row(NamedTuple):
    curve: Curve
    down: str
    at: float


def _numbers(cell: str) -> tuple[float, ...]:
    return tuple(map(float, cell.split()))


@cache
def _tables() -> dict[str, list[_Row]]:
    tables: dict[str, list[_Row]] = {}
    for row in rows("air_tables"):
        points, figures = _numbers(row["points"]), _numbers(row["figures"])
        curve = Curve(row["across"], points, figures, row["scale"] == "log")
        tables.setdefault(row["id"], []).append(_Row(curve, row["down"], float(row["at"] or 0)))
    return tables


def curve_of(table: str) -> Curve:
    return _tables()[table][0].curve


def _factor(name: str, section: Section, parameters: Mapping[str, float]) -> float:
    if name[0].isdigit():
        return float(name)
    width, height = section.sides or (1, 1)
    aspect = width / height if name.endswith("-vertical") else height / width
    variables = {**parameters, ASPECT: aspect}
    table = _tables()[name.removesuffix("-vertical")]
    figures = tuple(row.curve.at(variables[row.curve.variable]) for row in table)
    if len(table) == 1:
        return figures[0]
    down = table[0].down
    return Curve(down, tuple(row.at for row in table), figures).at(variables[down])


def _resistance(row: Mapping[str, str], section: Section, given: Mapping[str, float]) -> Resistance:
    factors = row["rectangular" if section.sides else "round"].split()
    if not factors:
        raise NoFigureError
    return Resistance(prod(_factor(name, section, given) for name in factors))


@cache
def air_fittings() -> dict[str, Fitting]:
    names = {row["id"]: row["name"] for row in rows("air_parameters")}
    return {
        row["id"]: Fitting(
            row["id"],
            row["name"],
            row["family"],
            row["source"],
            partial(_resistance, row),
            tuple(
                Parameter(key, names[key], float(usual), column == "defaults")
                for column in ("defaults", "suggested")
                for key, usual in (pair.split("=") for pair in row[column].split())
            ),
            row["velocity"],
            row["hint"],
        )
        for row in rows("air_fittings")
    }
