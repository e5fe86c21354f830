"""Numbers with either decimal mark, and with or without grouping."""

import re
from math import floor, isfinite, log10
from typing import NamedTuple

from portata.locale import _
from portata.quantities.errors import InputError, quoted

DECIMAL_MARKS = {"en": ".", "it": ","}
_GROUP_SPACE = "\u202f"

_LEADING_NUMBER = re.compile(
    r"([-+−–]?) ?([0-9.,]+(?:[ '’][0-9][0-9.,]*)*)(?:[eE]([-+]?[0-9]+))? ?(.*)"
)
_ONE_MARK = re.compile(r"([0-9]*)([.,])([0-9]+)")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ '’.,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


class Numeral(NamedTuple):
    value: float
    ambiguous: bool
    """Whether the other language would read it otherwise."""
    rest: str
    """What follows it: a unit, or nothing."""


def read_number(typed: str, lang: str | None) -> Numeral:
    """The number that `typed` starts with.

    With no language it is read as links and jobs write it: a point is always the decimal mark.

    >>> read_number("1.500 l/h", "it")
    Numeral(value=1500.0, ambiguous=True, rest='l/h')
    """
    match = _LEADING_NUMBER.fullmatch(" ".join(typed.split()))
    if not match:
        raise _not_a_number(typed)
    sign, digits, exponent, rest = match.groups()
    plain, ambiguous = _plain_digits(digits, None if exponent else lang)
    if plain is None or (lang is None and _is_ambiguous(digits) and "," in digits):
        raise _not_a_number(typed)
    value = float(f"{plain}e{exponent or 0}")
    if not isfinite(value):
        raise _not_a_number(typed)
    return Numeral(-value if value and sign not in ("", "+") else value, ambiguous, rest)


def _is_ambiguous(digits: str) -> bool:
    match = _ONE_MARK.fullmatch(digits)
    return bool(match and len(match[3]) == 3 and match[1].strip("0"))


def _plain_digits(digits: str, lang: str | None) -> tuple[str | None, bool]:
    if digits.isdigit():
        return digits, False
    grouped = _GROUPED.fullmatch(digits)
    ambiguous = lang is not None and _is_ambiguous(digits)
    if one_mark := _ONE_MARK.fullmatch(digits):
        whole, mark, fraction = one_mark.groups()
        if not (lang and ambiguous and grouped and mark != DECIMAL_MARKS[lang]):
            return f"{whole}.{fraction}", ambiguous
    if not grouped:
        return None, False
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}", ambiguous


def _not_a_number(typed: str) -> InputError:
    return InputError("not_a_number", _("“{typed}” is not a number.", typed=quoted(typed)))


def write_number(value: float, lang: str, digits: int = 3, *, trim: bool = False) -> str:
    """At least `digits` significant figures, and every whole one. It can be typed back.

    Thousands are grouped by a narrow space, which neither language can take for a decimal mark.

    >>> write_number(0.70735, "it"), write_number(1045.2, "it"), write_number(2.5, "en", trim=True)
    ('0,707', '1045', '2.5')
    """
    if value == 0:
        return "0"
    magnitude = floor(log10(abs(float(f"{value:.{digits - 1}e}"))))
    if not -6 <= magnitude < 15:
        text = f"{value:.{digits - 1}e}"
    else:
        grouping = "," if magnitude >= 4 else ""
        text = f"{value:{grouping}.{max(digits - 1 - magnitude, 0)}f}"
        if trim and "." in text:
            text = text.rstrip("0").rstrip(".")
    text = text.replace(",", _GROUP_SPACE).replace(".", DECIMAL_MARKS[lang])
    return "−" + text[1:] if value < 0 else text


def link_number(value: float) -> str:
    """The one form that links and jobs hold: a decimal point, no grouping, nothing lost."""
    return repr(float(value)).removesuffix(".0")
