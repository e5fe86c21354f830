"""The field that counts fittings."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from portata.catalogue.fittings import Fitting
from portata.locale import Text, _
from portata.quantities.errors import InputError
from portata.quantities.measures import read_measure
from portata.quantities.units import NUMBER
from portata.tools.declare.fields import Field, Values, as_typed, is_blank, word

MOST_OF_A_KIND = 9999
_MOST_ENTRIES = 500
_ENTRY_KEYS = {"id", "count", "parameters"}


@dataclass(eq=False, repr=False, kw_only=True)
class Fittings(Field):
    """Given as {id: count}, or as a list of {id, count}."""

    catalogue: Callable[[], Mapping[str, Fitting]]
    families: Mapping[str, Text]
    usual: Sequence[str] = ()
    """Those that the form shows before any is chosen."""

    def entries(self, given: object) -> Iterator[tuple[str, object]]:
        """Each id with its count, both unread."""
        if not isinstance(given, Mapping | list | tuple) or len(given) > _MOST_ENTRIES:
            raise _wrong_shape()
        if isinstance(given, Mapping):
            yield from ((as_typed(name), count) for name, count in given.items())
            return
        for entry in given:
            if not isinstance(entry, Mapping) or "id" not in entry or set(entry) - _ENTRY_KEYS:
                raise _wrong_shape()
            if entry.get("parameters"):
                text = _("“{typed}” takes no parameters.", typed=as_typed(entry["id"]))
                raise InputError("unknown_field", text)
            yield as_typed(entry["id"]), entry.get("count", 1)

    def read_entry(self, name: str, count: object, values: Values) -> tuple[Fitting, int]:
        fitting = self.catalogue().get(word(name))
        if fitting is None:
            from difflib import get_close_matches  # Slow to import, and only a slip needs it.

            near = get_close_matches(word(name), self.catalogue(), 3, 0)
            text = _(
                "“{typed}” is not a known fitting. The nearest: {near}.", typed=name, near=near
            )
            raise InputError("unknown_fitting", text)
        if is_blank(count):
            raise InputError("required", _("A value is needed."))
        number = read_measure(count, NUMBER, None).number
        if number < 0:
            raise InputError("negative", _("It cannot be negative."))
        if number > MOST_OF_A_KIND or not number.is_integer():
            text = _("It must be a whole number up to {most}.", most=MOST_OF_A_KIND)
            raise InputError("not_a_count", text)
        pipe = values.get("pipe")
        if number and pipe and fitting.xi(pipe.diameter) is None:
            text = _("Its source has no figure for this size. Enter its ξ or Kv instead.")
            raise InputError("out_of_range", text)
        return fitting, int(number)


def _wrong_shape() -> InputError:
    example = '{"bend-90": 4}'
    return InputError("wrong_type", _("Give ids with counts, as in {example}.", example=example))
