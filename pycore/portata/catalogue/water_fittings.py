"""The fittings of water circuits. A row's `rule` says how its `figures` are read."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from math import log

from portata.catalogue.fittings import Fitting, NoFigureError, Resistance, Section
from portata.catalogue.tables import rows

_Figures = Sequence[float | None]

# The handbook's columns are 8-16, 18-28, 30-54 and over 54 mm; we split the gaps in the middle.
_BAND_TOPS = (0.017, 0.029, 0.054)
_PRESS_OUTERS = (14, 16, 18, 20, 25, 32, 40, 50, 63, 75)
_SAME_PRESS_SIZE = {26: 25}
"""Makers sell this step of the range as either 25 or 26 mm."""
_STAND_INS = {
    "press-elbow-90": "bend-90-tight",
    "press-elbow-45": "bend-90",
    "press-reducer": "reduction",
    "press-tee-branch": "tee-branch",
    "press-tee-run": "tee-branch",
    "press-tee-dividing": "tee-branch-double",
}
"""The handbook's nearest fitting, for a size that the maker's table lacks. The pairing is ours."""
_DNS = (25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300)
_DN_BORES = (0.0225, 0.330)
"""Ours: the bores that a pipe with no DN may have and still count as DN 25 to 300."""


def _known(figure: float | None) -> float:
    if figure is None:
        raise NoFigureError
    return figure


def _dn(section: Section) -> int:
    """The pipe's own DN, or else the one nearest to its bore."""
    if not _DN_BORES[0] <= section.bore <= _DN_BORES[1]:
        raise NoFigureError
    return section.dn or min(_DNS, key=lambda dn: abs(log(section.bore * 1000 / dn)))


def _xi_by_outer(figures: _Figures, section: Section) -> Resistance:
    outer = round((section.outer or 0) * 1000)
    by_outer = dict(zip(_PRESS_OUTERS, figures, strict=True))
    return Resistance(_known(by_outer.get(_SAME_PRESS_SIZE.get(outer, outer))))


def _length_in_bores(figures: _Figures, section: Section) -> Resistance:
    """Fanizzi's table 4. A second figure is the least DN for which the first holds."""
    if len(figures) > 1 and section.bore <= _DN_BORES[1] and _dn(section) < _known(figures[1]):
        raise NoFigureError
    return Resistance(length=_known(figures[0]) * section.bore)


_RULES: dict[str, Callable[[_Figures, Section], Resistance]] = {
    "xi": lambda figures, section: Resistance(_known(figures[0])),
    "xi-by-bore": lambda f, section: Resistance(_known(f[bisect_left(_BAND_TOPS, section.bore)])),
    "xi-by-outer": _xi_by_outer,
    "length-in-bores": _length_in_bores,
    # Fanizzi's table 3, whose two tee columns are swapped in print: compare his table 4.
    "length-by-dn": lambda f, section: Resistance(length=_known(f[_DNS.index(_dn(section))])),
}


def _resistance(
    name: str, rule: str, figures: _Figures, section: Section, parameters: Mapping[str, float]
) -> Resistance:
    try:
        return _RULES[rule](figures, section)
    except NoFigureError:
        if name not in _STAND_INS:
            raise
    other = water_fittings()[_STAND_INS[name]]
    return other.resistance(section, {})._replace(stand_in=other.name)


def _fitting(row: dict[str, str]) -> Fitting:
    figures = [None if cell == "-" else float(cell) for cell in row["figures"].split()]
    return Fitting(
        row["id"],
        row["name"],
        row["family"],
        row["source"],
        partial(_resistance, row["id"], row["rule"], figures),
        velocity="smaller" if row["family"] == "sections" else "own",
    )


@cache
def water_fittings() -> dict[str, Fitting]:
    return {row["id"]: _fitting(row) for row in rows("water_fittings")}
