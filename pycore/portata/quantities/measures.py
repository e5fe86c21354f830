"""A number with its unit."""

import re
from math import isfinite
from typing import NamedTuple

from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.quantities.numbers import read_number
from portata.quantities.units import (
    LENGTH,
    METRE,
    TEMPERATURE,
    TEMPERATURE_DIFFERENCE,
    Quantity,
    Unit,
)

_UNITS_NAMED = 9
_BARE = Unit("", 1.0)
_PLUS = re.compile(r"(?<=[^\seE+])\s*\+")
_TIMES = re.compile(r"[xX×*]")


class Measure(NamedTuple):
    number: float
    unit: Unit
    ambiguous: bool = False
    pair: tuple[float, float] | None = None
    """The flow and return temperatures, of which the number is the mean or the difference."""

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)


def read_measure(
    given: object, quantity: Quantity, lang: str | None, unit: Unit | None = None
) -> Measure:
    """From a number, or from text as typed; a bare number is in `unit`, or the default one."""
    unit = unit or quantity.default
    if isinstance(given, Measure):
        return given
    if not isinstance(given, str):
        return Measure(_finite(given), unit)
    if quantity is LENGTH and len(terms := _PLUS.split(given)) + bool(_TIMES.search(given)) > 1:
        return _sum(given, terms, lang, unit)
    if quantity in (TEMPERATURE, TEMPERATURE_DIFFERENCE) and given.count("/") == 1:
        return _pair(given, quantity, lang, unit)
    return _single(given, quantity, lang, unit)


def _single(given: str, quantity: Quantity, lang: str | None, unit: Unit) -> Measure:
    unsigned = re.sub(rf"(?i)^\s*(?:{quantity.signs})", "", given) if quantity.signs else given
    number, ambiguous, spelling = read_number(unsigned, lang)
    typed_unit = quantity.unit(spelling) if spelling else unit
    if typed_unit:
        return Measure(number, typed_unit, ambiguous)
    if not quantity.default.symbol:
        raise InputError("wrong_unit", _("“{typed}” is not a plain number.", typed=quoted(given)))
    text = _(
        "“{typed}” is not {kind}. Units: {units}.",
        typed=quoted(given),
        kind=quantity.name,
        units=list(quantity.units[:_UNITS_NAMED]),
    )
    raise InputError("wrong_unit", text)


def _sum(given: str, terms: list[str], lang: str | None, unit: Unit) -> Measure:
    """Such as 2x18 + 3,5 m. A bare term beside another unit, as in 12 + 50 cm, is refused."""
    unclear = InputError(
        "not_a_number",
        _("“{typed}” is not a clear length. Write it as 2x18 m or 12+6.5 m.", typed=quoted(given)),
    )
    total, ambiguous, found = 0.0, False, set()
    for term in terms:
        try:
            factors = [_single(part, LENGTH, lang, _BARE) for part in _TIMES.split(term)]
        except InputError:
            raise unclear from None
        factors.sort(key=lambda factor: factor.unit is _BARE and factor.number.is_integer())
        length, *counts = factors
        if counts[1:] or any(c.unit is not _BARE or not c.number.is_integer() for c in counts):
            raise unclear
        if any(factor.number < 0 for factor in factors):
            raise unclear
        found.add(length.unit)
        ambiguous |= any(factor.ambiguous for factor in factors)
        each = unit.to_si(length.number) if length.unit is _BARE else length.si
        total += each * (counts[0].number if counts else 1)
    if (_BARE in found and found - {_BARE, unit}) or not isfinite(total):
        raise unclear
    return Measure(round(total, 12), METRE, ambiguous)


def _pair(given: str, quantity: Quantity, lang: str | None, unit: Unit) -> Measure:
    one, other = (_single(part, quantity, lang, _BARE) for part in given.split("/"))
    typed = {one.unit, other.unit} - {_BARE} or {unit}
    if len(typed) > 1:
        raise InputError("wrong_unit", _("It has two different units."))
    a, b = one.number, other.number
    number = (a + b) / 2 if quantity is TEMPERATURE else abs(a - b)
    return Measure(round(number, 12), typed.pop(), one.ambiguous or other.ambiguous, (a, b))


def _finite(given: object) -> float:
    # Anything with __float__ counts, so Decimal and NumPy's scalars do; True does not.
    if hasattr(given, "__float__") and not isinstance(given, bool):
        try:
            number = float(given) + 0.0
        except (OverflowError, TypeError, ValueError):
            number = float("nan")
        if isfinite(number):
            return number
    raise InputError("not_a_number", _("A finite number is needed."))
