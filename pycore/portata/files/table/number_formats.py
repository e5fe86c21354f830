"""A number as its cell's format shows it: with the unit that it adds, and scaled as it is."""

import operator
import re
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from portata.files.table.cells import Cell, Figure, Unreadable, error_cell, tidy
from portata.locale import _

_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_SCALING = re.compile(r"[0#?.](,+)(?![0#?,])")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_LONGEST_FORMAT = 255

_SCALED = Unreadable(
    _("Its format shows it in thousands, with no unit. Give the cell a plain number format.")
)


class _Part(NamedTuple):
    """One of the parts that semicolons divide a format into."""

    condition: tuple[str, float] | None
    unit: str
    thousands: int
    percent: bool

    def takes(self, number: float) -> bool:
        return not self.condition or _COMPARISONS[self.condition[0]](number, self.condition[1])


def _part(tokens: list[str]) -> _Part:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    words = (t.strip('"') if t[0] == '"' else t[-1] for t in tokens if t[0] in '"\\%')
    signs = "".join(token if len(token) == 1 else " " for token in tokens)
    return _Part(
        (found[1], float(found[2])) if found else None,
        tidy("".join(words)),
        sum(map(len, _SCALING.findall(signs))),
        "%" in signs,
    )


@lru_cache(maxsize=256)
def _parts(number_format: str) -> list[_Part]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:_LONGEST_FORMAT]):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return [_part(tokens) for tokens in groups]


def figure_shown(number: float, number_format: str) -> Cell:
    """`number_format` is in Excel's notation. The figure keeps the decimals that it hides.

    >>> figure_shown(1540, '0.0," kW"'), figure_shown(0.45, "0%")
    (Figure(number=1.54, unit='kW'), Figure(number=45.0, unit='%'))
    """
    parts = _parts(number_format)
    part = next((part for part in parts if part.takes(number)), parts[-1])
    if part.thousands and not part.unit:
        return _SCALED
    shown = number * (100 if part.percent else 1) / 1000.0 ** min(part.thousands, 9)
    # Excel itself keeps 15 figures; the rest is the noise of its formulas.
    shown = float(f"{shown:.15g}")
    return Figure(shown, part.unit) if isfinite(shown) else error_cell("#NUM!")
