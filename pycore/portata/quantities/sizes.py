"""Pipe sizes as the trade writes them: 22x1, Ø 28, 1"1/4, 1¼, DN32."""

import re
from collections.abc import Iterable, Sequence

from portata.catalogue import nominal
from portata.catalogue.materials import materials
from portata.catalogue.pipes import UNLISTED, PipeSize, Series
from portata.locale import Text, _
from portata.quantities.errors import InputError, quoted
from portata.quantities.numbers import DECIMAL_MARKS, link_number

WALL, NOMINAL_BORE = "wall", "nominal-bore"
"""What a size's `assumed` may be."""
_NEAREST_CHOICES = 3
_MOST_BARE_INCHES = 6
# Ours, in mm: beyond these, an outer diameter and a wall are a slip.
_OUTERS, _LEAST_WALL, _LEAST_SDR = (6, 1200), 0.5, 4.8
_FRACTION_SIGNS = str.maketrans(
    {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅜": " 3/8", "⁄": "/", ",": ".", "×": "x", "*": "x"}
)
_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{1,17})?)"
_DIAMETER_SIGN = re.compile(r"^(?:[øφ⌀∅]e?|de?(?![a-z])|diam\.?|dn(?=.*[x/\"'”“″’])) ?")
_INCH_MARK = re.compile(r"\"|''|[”“″]|’’|inch(?:es)?|in\b|pollic[ei]")
_METRIC = re.compile(rf"{_NUMBER}(?: ?(?:mm)? ?x ?{_NUMBER})?(?: ?mm)?")
_DN = re.compile(r"dn[ -]?([0-9]{1,4})")
_FRACTION = re.compile(r"(?:([0-9]{1,2})[-. +]+)?([1-7])/([248])")


def read_size(typed: str, series: Series) -> PipeSize:
    """The one size that `typed` names; otherwise an error with the nearest ones of `series`."""
    for size in series.sizes:
        if size.name == typed:
            return size
    text = " ".join(typed.casefold().translate(_FRACTION_SIGNS).split())
    text = _DIAMETER_SIGN.sub("", text)
    matches = _inch_matches(text, series) if series.in_inches else _metric_matches(text, series)
    if len(matches) == 1:
        return matches[0]
    if matches:
        choices = [SizeName(size.name) for size in matches]
        message = _(
            "“{typed}” could be {choices}: say which.", typed=quoted(typed), choices=choices
        )
        raise InputError("ambiguous_size", message)
    nearest = series.listed
    if (outer := _rough_outer(text)) is not None:
        closest = sorted(nearest, key=lambda size: abs(size.outer - outer))[:_NEAREST_CHOICES]
        nearest = [size for size in nearest if size in closest]
    if "x" in text and _METRIC.fullmatch(text) and not series.in_inches:
        why = _("No pipe of this material is made as “{typed}”. The nearest: {choices}.")
    else:
        why = _("“{typed}” is not a size of this series. The nearest: {choices}.")
    names = [SizeName(size.name) for size in nearest]
    raise InputError("unknown_size", Text(why.message, typed=quoted(typed), choices=names))


def _inches(text: str) -> float | None:
    text = _INCH_MARK.sub(" ", text).strip()
    if match := _FRACTION.fullmatch(text):
        return int(match[1] or 0) + int(match[2]) / int(match[3])
    return float(text) if re.fullmatch(_NUMBER, text) else None


def _rough_outer(text: str) -> float | None:
    """About how wide the pipe that `text` names is, to find the nearest choices."""
    if match := _DN.fullmatch(text):
        return (1.05 * int(match[1]) + 5) / 1000
    inches = _inches(text)
    if inches is not None and inches < 8:
        return (26.5 * inches + 7) / 1000
    match = _METRIC.fullmatch(text)
    return float(match[1]) / 1000 if match else None


def _inch_matches(text: str, series: Series) -> list[PipeSize]:
    if match := _DN.fullmatch(text):
        return [size for size in series.sizes if size.dn == int(match[1])]
    inches = _inches(text)
    return [size for size in series.sizes if _inches(size.name) == inches]


def _starting(figures: Sequence[float], sizes: Iterable[PipeSize]) -> list[PipeSize]:
    return [s for s in sizes if list(map(float, s.name.split("x")))[: len(figures)] == figures]


def _metric_matches(text: str, series: Series) -> list[PipeSize]:
    match = _METRIC.fullmatch(text)
    figures = [float(number) for number in match.groups() if number] if match else []
    if not figures or (len(figures) == 1 and figures[0] <= _MOST_BARE_INCHES):
        return _nominal_matches(text, series)
    lists = [sizes for own in (series, *series.twins) for sizes in (own.sizes, own.further)]
    found = next(filter(None, (_starting(figures, sizes) for sizes in lists)), [])
    if len(figures) == 2:
        return found or _unlisted(figures[0], figures[1], series)
    return found if series.fixes_wall else [size._replace(assumed=WALL) for size in found]


def _unlisted(outer: float, wall: float, series: Series) -> list[PipeSize]:
    most_sdr = materials()[series.material].most_sdr
    if not (wall >= _LEAST_WALL and _LEAST_SDR <= outer / wall <= most_sdr):
        return []
    if not _OUTERS[0] <= outer <= _OUTERS[1]:
        return []
    name, bore = f"{link_number(outer)}x{link_number(wall)}", round(outer - 2 * wall, 9)
    return [PipeSize(name, None, outer / 1000, bore / 1000, None, None, UNLISTED)]


def _nominal_matches(text: str, series: Series) -> list[PipeSize]:
    """Welded steel, PE and PVC are also asked for by the thread or the flange that joins them."""
    outers = nominal.OUTERS.get(series.material, {})
    match = _DN.fullmatch(text)
    dn = int(match[1]) if match else nominal.DN_BY_INCHES.get(_inches(text) or 0.0, 0)
    by_bore = _starting([outers[dn]], series.sizes) if dn in outers else []
    if not (match and outers) or series.material == "steel":
        return by_bore
    # The standards for plastics give the name DN to the outer diameter.
    by_outside = _starting([float(dn)], series.sizes)
    if by_bore and by_outside:
        return [size._replace(assumed=NOMINAL_BORE) for size in by_bore]
    return by_bore or by_outside


class SizeName(str):
    """A size's name inside a message, where it is written in the reader's language."""

    __slots__ = ()

    def label(self, lang: str) -> str:
        if "x" in self:
            return self.replace("x", "×").replace(".", DECIMAL_MARKS[lang])
        return self.replace("-", " ") + '"'
