"""Which decimal mark a table uses, from those of its numbers that can be read only one way."""

import re
from collections.abc import Iterable
from contextlib import suppress

from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.quantities.measures import Measure, read_measure
from portata.quantities.numbers import DECIMAL_MARKS, Numeral, read_number
from portata.quantities.units import Quantity, Unit

_DIGITS = re.compile(r"[0-9.,][0-9.,'’\s]*")
_OPERATOR = re.compile(r"[xX×*]|(?<![eE])\+")
_LANGUAGE_OF = {mark: lang for lang, mark in DECIMAL_MARKS.items()}
_OTHER_MARK = {".": ",", ",": "."}


def _has_two_readings(typed: str) -> bool:
    english = read_number(typed, "en")
    return english.ambiguous and english.value != read_number(typed, "it").value


def _mark_shown(typed: str) -> str | None:
    """The decimal mark that one number proves, if any.

    >>> [_mark_shown(typed) for typed in ("8,5", "0.750", "1.200.000", "1.200", "12")]
    [',', '.', ',', None, None]
    """
    digits = _DIGITS.search(typed)
    marks = [sign for sign in digits[0] if sign in _OTHER_MARK] if digits else []
    with suppress(InputError):
        if marks and not _has_two_readings(typed):
            return marks[-1] if marks.count(marks[-1]) == 1 else _OTHER_MARK[marks[-1]]
    return None


class Decimals:
    def __init__(self, numbers: Iterable[str]) -> None:
        terms = {term for typed in set(numbers) for term in _OPERATOR.split(typed)}
        marks = {mark for term in terms if (mark := _mark_shown(term))}
        self._lang = _LANGUAGE_OF[marks.pop()] if len(marks) == 1 else None

    def read(self, typed: str) -> Numeral:
        """It is `ambiguous` if only the table's other numbers settled it."""
        doubtful = _has_two_readings(typed)
        return read_number(typed, self._language(typed, doubtful))._replace(ambiguous=doubtful)

    def measure(self, typed: str, quantity: Quantity, unit: Unit | None) -> Measure:
        """As `read`, for whatever else a field takes, such as 2x18 m or Ø125."""
        english, italian = (read_measure(typed, quantity, lang, unit) for lang in ("en", "it"))
        doubtful = english.number != italian.number
        read = english if self._language(typed, doubtful) == "en" else italian
        return read._replace(ambiguous=doubtful)

    def _language(self, typed: str, doubtful: bool) -> str:
        if doubtful and not self._lang:
            text = _(
                "In “{typed}” the mark may be for thousands or for decimals, and the other"
                " numbers do not settle it. Write thousands with no mark, or add a 0 to decimals.",
                typed=quoted(typed),
            )
            raise InputError("ambiguous_number", text)
        return self._lang or "en"
