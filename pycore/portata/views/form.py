"""A tool's form, laid out from its declaration."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from htpy import Node, details, div, form, h2, h3, header, p, section, span, summary

from portata.locale import Text, _
from portata.quantities.sizes import SizeName
from portata.quantities.style import Style
from portata.tools.declare.fields import (
    Choice,
    Field,
    Group,
    Item,
    Number,
    OneOf,
    Raw,
    Rows,
    is_blank,
)
from portata.tools.declare.fittings import Fittings
from portata.tools.declare.reader import row_name
from portata.tools.runner import Answer
from portata.views import controls
from portata.views.controls import Spot, action, control_id, labelled_action, worded
from portata.views.pictograms import pictogram
from portata.views.state.draft import Draft
from portata.views.state.entry import Entry
from portata.views.state.sheet import Sheet

_Slot = tuple[Field, tuple[Field, ...]]
"""A field to show, and the alternatives among which it is the chosen one."""


class _Place(NamedTuple):
    sheet: Sheet
    prefix: str
    raw: Raw
    plan: Sheet | None = None
    """The row that this one is a variant of."""


def form_view(draft: Draft, reply: Answer | None) -> Node:
    layout = _Layout(draft.style, reply)
    place = _Place(draft.sheet, "", draft.sheet.cells_as_text())
    cards = [layout.card(card, index, place) for index, card in enumerate(draft.tool.cards)]
    return form("#form", novalidate=True)[cards]


def _slots(items: Sequence[Item], place: _Place) -> Iterator[_Slot]:
    cells = place.sheet.cells
    for item in items:
        if isinstance(item, Group):
            yield from _slots(item.items, place)
        elif isinstance(item, OneOf):
            present = [field for field in item.items if field.name in cells]
            if present or item.items[0].applies(place.raw):
                first, *others = present or item.items[:1]
                yield first, tuple(item.items)
                yield from ((field, ()) for field in others)
        elif item.name in cells or (item.applies(place.raw) and not _has_one_option(item)):
            yield item, ()


def _has_one_option(field: Field) -> bool:
    return isinstance(field, Choice) and len(field.options) == 1


def _is_advanced(slot: _Slot) -> bool:
    field, alternatives = slot
    return (alternatives[0] if alternatives else field).advanced


class _Layout:
    def __init__(self, style: Style, reply: Answer | None) -> None:
        self.style = style
        problems = reply.problems if reply else ()
        notes = reply.result.notes if reply and reply.result else ()
        self.errors = {problem.field: style.say(problem.text) for problem in problems}
        self.warnings = {note.field: style.say(note.text) for note in notes if note.field}

    def _spot(self, path: str, was: str = "", alternatives: tuple[Field, ...] = ()) -> Spot:
        error, warning = self.errors.get(path, ""), self.warnings.get(path, "")
        return Spot(path, self.style, error, warning, was, alternatives)

    def card(self, card: Group, index: int, place: _Place) -> Node:
        return section(".card", id=f"card-{index}")[
            worded(h2, card.title, self.style),
            self._fields(card.items, place, f"card-{index}"),
        ]

    def _fields(self, items: Sequence[Item], place: _Place, holder_id: str) -> Node:
        slots = list(_slots(items, place))
        advanced = [slot for slot in slots if _is_advanced(slot)]
        plain = [self._control(slot, place) for slot in slots if not _is_advanced(slot)]
        if not advanced:
            return plain
        return [
            plain,
            details(".more", id=f"{holder_id}-more")[
                summary[self.style.say(_("More")), span[self._in_use(advanced, place)]],
                [self._control(slot, place) for slot in advanced],
            ],
        ]

    def _in_use(self, slots: Sequence[_Slot], place: _Place) -> str:
        """What is set under "more", so that nothing counts unseen."""
        said = []
        for field, _alternatives in slots:
            cell = place.sheet.cells.get(field.name)
            if isinstance(cell, list):
                said.append(self.style.say(field.label))
            elif cell not in (None, field.default) and (
                value := self._as_words(field, place.sheet)
            ):
                said.append(f"{self.style.say(field.label)}: {value}")
        return " · ".join(said)

    def _as_words(self, field: Field, sheet: Sheet) -> str:
        cell, lang = sheet.cells.get(field.name, ""), self.style.lang
        if isinstance(field, Number):
            if not cell or is_blank(cell.text):
                return ""
            measure = None if cell.exact else cell.measure(field.quantity, lang)
            entry = Entry.showing(measure, measure.unit, lang) if measure else cell
            return f"{entry.text}\u00a0{entry.unit.label(lang)}".strip()
        if isinstance(field, Choice):
            option = field.option(cell or field.default)
            return self.style.say(option.label) if option else str(cell)
        return SizeName(cell).label(lang) if cell and isinstance(cell, str) else ""

    def _was(self, field: Field, place: _Place) -> str:
        if place.plan is None:
            return ""
        before = self._as_words(field, place.plan)
        return "" if before == self._as_words(field, place.sheet) else before or "—"

    def _control(self, slot: _Slot, place: _Place) -> Node:
        field, alternatives = slot
        path, cell = place.prefix + field.name, place.sheet.cells.get(field.name)
        if isinstance(field, Rows):
            return self._rows(field, self._spot(path, "", alternatives), place)
        if isinstance(field, Fittings):
            return self._fittings(field, path, place)
        spot = self._spot(path, self._was(field, place), alternatives)
        if isinstance(field, Number):
            return controls.number_field(
                field, cell or Entry.blank(field.quantity, self.style), spot
            )
        if isinstance(field, Choice):
            return controls.choice_field(field, cell or field.default or "", spot)
        return controls.size_field(field, place.sheet.cells.get("series", ""), cell or "", spot)

    def _fittings(self, field: Fittings, path: str, place: _Place) -> Node:
        counts: Mapping[str, str] = place.sheet.cells.get(field.name, {})
        planned = place.plan.cells.get(field.name, {}) if place.plan else counts
        catalogue, rows = field.catalogue(), []
        for name in dict.fromkeys([*field.usual, *planned, *counts]):
            if name in catalogue:
                count, before = counts.get(name, "0"), planned.get(name, "0")
                spot = self._spot(f"{path}.{name}", "" if count == before else before)
                rows.append(controls.count_field(catalogue[name].name, name, count, spot))
        add = labelled_action("picker", path, "plus", self.style.say(_("Add a fitting")))
        return div(".fittings", id=control_id(path))[rows, add]

    def _rows(self, field: Rows, spot: Spot, place: _Place) -> Node:
        say, path = self.style.say, spot.path
        rows: list[Sheet] = place.sheet.cells.get(field.name, [])
        plans: list[Sheet] = place.sheet.cells.get(field.copy_of, [])
        title = (
            controls.alternative_list(field, spot) if spot.alternatives else h2[say(field.label)]
        )
        copy = field.copy_of and labelled_action("copy", path, "copy", say(_("Copy the plan")))
        blocks = []
        for index, row in enumerate(rows):
            # Rows can be matched with the plan's only while there are as many of each.
            plan = plans[index] if len(plans) == len(rows) else None
            inner = _Place(row, f"{path}.{index}.", {**place.raw, **row.cells_as_text()}, plan)
            row_id = control_id(f"{path}.{index}")
            blocks.append(
                div(".row", id=row_id)[
                    len(rows) > 1 and self._row_header(field, path, index, len(rows)),
                    self._fields(field.items, inner, row_id),
                ]
            )
        return div(".rows", id=spot.id)[
            header[title, copy],
            worded(p(".hint"), field.hint, self.style),
            controls.remarks(spot),
            blocks,
            len(rows) < field.most
            and labelled_action("add-row", path, "plus", say(field.add_label), ".button.quiet"),
        ]

    def _row_header(self, field: Rows, path: str, index: int, count: int) -> Node:
        name: Text = row_name(field, index)
        words = self.style.say(_("Remove: {row}", row=name))
        remove = action("remove-row", f"{path}.{index}", ".key", aria_label=words)
        return header[h3[self.style.say(name)], count > field.least and remove[pictogram("remove")]]
