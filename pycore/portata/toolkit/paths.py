"""A field's path, such as sections.2.length, as users and programs are told it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from portata.locale import Text
from portata.quantities.errors import InputError
from portata.quantities.structures import unpacked
from portata.toolkit.fittings import Fittings, id_of, parameter_fields
from portata.toolkit.groups import Item, Rows, field_named
from portata.toolkit.inputs import Raw, is_blank


class Place(NamedTuple):
    path: str
    """With a row's name in place of its position, where it has one: sections.T3.length."""
    words: Text
    """Variant › Segment 2 › Length"""


def row_name(field: Rows, index: int) -> Text:
    return Text("{row} {number}", row=field.row_label, number=index + 1)


def _within(outer: Place, inner: Place) -> Place:
    return Place(f"{outer.path}.{inner.path}", Text("{a} › {b}", a=outer.words, b=inner.words))


class Places:
    def __init__(self, items: Sequence[Item], raw: Raw) -> None:
        self._items, self._raw = items, raw
        self._lists: dict[str, object] = {}

    def _row(self, field: Rows, index: int) -> Raw:
        if field.name not in self._lists:
            with suppress(InputError):
                self._lists[field.name] = unpacked(self._raw.get(field.name))
        rows = self._lists.get(field.name)
        row = rows[index] if isinstance(rows, list | tuple) and index < len(rows) else None
        return row if isinstance(row, Mapping) else {}

    def of(self, path: str) -> Place:
        name, part, rest = [*path.split(".", 2), "", ""][:3]
        field = field_named(self._items, name)
        if field is None:
            return Place(path, Text("{path}", path=path))
        place = Place(name, field.label)
        if isinstance(field, Rows) and part.isdecimal():
            row, named = self._row(field, int(part)), Place(part, row_name(field, int(part)))
            key = field_named(field.items, field.key)
            with suppress(InputError):
                if key and not is_blank(row.get(key.name)):
                    own = str(key.read(row[key.name], None, {}))
                    named = Place(own, Text("{name}", name=own))
            place, inner = _within(place, named), Places(field.items, row)
        elif isinstance(field, Fittings) and (fitting := field.catalogue().get(id_of(part))):
            place = _within(place, Place(part, Text(fitting.name)))
            inner = Places(parameter_fields(fitting.parameters), {})
        else:
            return Place(path, field.label)
        return _within(place, inner.of(rest)) if rest else place
