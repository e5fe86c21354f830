"""Pipe sizes as the trade writes them: 22x1, Ø 28, 1"1/4, 1¼, DN32."""

import re

from portata.catalogue.pipes import PipeSize, Series
from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.quantities.numbers import DECIMAL_MARKS

_NEAREST_CHOICES = 3
_FRACTION_SIGNS = str.maketrans(
    {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅜": " 3/8", "⁄": "/", ",": ".", "×": "x", "*": "x"}
)
_NUMBER = r"([0-9]{1,6}(?:\.[0-9]{1,17})?)"
_DIAMETER_SIGN = re.compile(r"^(?:[øφ⌀∅]|de?(?![a-z])|diam\.?) ?")
_INCH_MARK = re.compile(r"\"|''|[”“″]|’’|inch(?:es)?|in\b|pollic[ei]")
_METRIC = re.compile(rf"{_NUMBER}(?: ?(?:mm)? ?x ?{_NUMBER})?(?: ?mm)?")
_DN = re.compile(r"dn[ -]?([0-9]{1,4})")
_FRACTION = re.compile(r"(?:([0-9]{1,2})[-. +]+)?([1-7])/([248])")


def read_size(typed: str, series: Series) -> PipeSize:
    """The one size of `series` that `typed` names; otherwise an error with the nearest ones."""
    for size in series.sizes:
        if size.name == typed:
            return size
    text = " ".join(typed.casefold().translate(_FRACTION_SIGNS).split())
    text = _DIAMETER_SIGN.sub("", text)
    matches, outer = _inch_matches(text, series) if series.in_inches else _metric(text, series)
    if len(matches) == 1:
        return matches[0]
    if matches:
        choices = [SizeName(size.name) for size in matches]
        message = _(
            "“{typed}” could be {choices}: say which.", typed=quoted(typed), choices=choices
        )
        raise InputError("ambiguous_size", message)
    nearest = list(series.sizes)
    if outer is not None:
        closest = sorted(nearest, key=lambda size: abs(size.outer - outer))[:_NEAREST_CHOICES]
        nearest = [size for size in nearest if size in closest]
    message = _(
        "“{typed}” is not a size of this series. The nearest: {choices}.",
        typed=quoted(typed),
        choices=[SizeName(size.name) for size in nearest],
    )
    raise InputError("unknown_size", message)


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


def _inch_matches(text: str, series: Series) -> tuple[list[PipeSize], float | None]:
    if match := _DN.fullmatch(text):
        found = [size for size in series.sizes if size.dn == int(match[1])]
    else:
        inches = _inches(text)
        found = [size for size in series.sizes if _inches(size.name) == inches]
    return found, _rough_outer(text)


def _metric(text: str, series: Series) -> tuple[list[PipeSize], float | None]:
    match = _METRIC.fullmatch(text)
    if not match:
        return [], _rough_outer(text)
    typed = [float(number) for number in match.groups() if number]
    found = [
        size
        for size in series.sizes
        if [float(number) for number in size.name.split("x")][: len(typed)] == typed
    ]
    return found, typed[0] / 1000


class SizeName(str):
    """A size's name inside a message, where it is written in the reader's language."""

    __slots__ = ()

    def label(self, lang: str) -> str:
        if "x" in self:
            return self.replace("x", "×").replace(".", DECIMAL_MARKS[lang])
        return self.replace("-", " ") + '"'
