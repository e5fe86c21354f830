"""Which of a declaration's fields a form shows just now."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from portata.locale import Text
from portata.state.form import Form
from portata.toolkit.fields import Field
from portata.toolkit.groups import AllButOne, Group, Item, OneOf, fields_of
from portata.toolkit.inputs import Raw


class Place(NamedTuple):
    form: Form
    prefix: str
    raw: Raw
    plan: Form | None = None
    """The row that this one is a variant of."""
    side: Text | None = None
    """Its column's name, where plan and variant are shown together."""


class Slot(NamedTuple):
    field: Field | AllButOne
    alternatives: tuple[Field, ...] = ()
    """Those among which it is the chosen one."""

    @property
    def leader(self) -> Field:
        """The field that stands for it, whichever alternative is chosen."""
        first = self.alternatives[0] if self.alternatives else self.field
        return first if isinstance(first, Field) else next(fields_of([first]))

    def is_advanced(self, place: Place) -> bool:
        return isinstance(self.field, Field) and self.leader.is_advanced(place.raw)


def slots_of(items: Sequence[Item], place: Place) -> Iterator[Slot]:
    cells = place.form.cells
    for item in items:
        if isinstance(item, Group):
            yield from slots_of(item.items, place)
        elif isinstance(item, AllButOne):
            unknown = unknown_of(item, place.form)
            yield Slot(item)
            yield from slots_of([other for other in item.items if other is not unknown], place)
        elif isinstance(item, OneOf):
            offered = tuple(f for f in item.items if f.name in cells or f.applies(place.raw))
            if offered:
                first, *others = [f for f in offered if f.name in cells] or offered[:1]
                yield Slot(first, offered if offered[1:] else ())
                yield from map(Slot, others)
        elif item.name in cells or item.applies(place.raw):
            yield Slot(item)


def unknown_of(related: AllButOne, form: Form) -> Item | None:
    absent = (i for i in related.items if not any(f.name in form.cells for f in fields_of([i])))
    return next(absent, None)
