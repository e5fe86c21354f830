"""A number with its unit."""

from math import isfinite
from typing import NamedTuple

from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.quantities.numbers import read_number
from portata.quantities.units import Quantity, Unit


class Measure(NamedTuple):
    number: float
    unit: Unit
    ambiguous: bool = False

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
    number, ambiguous, spelling = read_number(given, lang)
    typed_unit = quantity.unit(spelling) if spelling else unit
    if typed_unit:
        return Measure(number, typed_unit, ambiguous)
    if not quantity.default.symbol:
        raise InputError("wrong_unit", _("“{typed}” is not a plain number.", typed=quoted(given)))
    text = _(
        "“{typed}” is not {kind}. Units: {units}.",
        typed=quoted(given),
        kind=quantity.name,
        units=list(quantity.units),
    )
    raise InputError("wrong_unit", text)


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
