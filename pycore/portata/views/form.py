"""A tool's form, laid out from its declaration."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from portata.files.jobs import PARTS
from portata.locale import _
from portata.tools.declare.fields import (
    AllButOne,
    Choice,
    Field,
    Group,
    Item,
    Name,
    Number,
    OneOf,
    Raw,
    Rows,
    fields_of,
)
from portata.tools.declare.fittings import Fittings, id_of
from portata.tools.declare.paths import row_name
from portata.tools.runner import Answer
from portata.views import controls
from portata.views.compact_rows import compact_rows
from portata.views.controls import Spot, control_id, labelled_action, worded
from portata.views.markup import Node, details, div, form, h2, h3, header, p, section, span, summary
from portata.views.outline import outline_view, templates_view
from portata.views.state.draft import Draft
from portata.views.state.entry import Entry
from portata.views.state.parts import PIPE, kind_at, part_in_use
from portata.views.state.records import Records
from portata.views.state.sheet import Counted, Sheet
from portata.views.state.words import cell_words

_Slot = tuple[Field | AllButOne, tuple[Field, ...]]
"""A field to show, and the alternatives among which it is the chosen one."""


class _Place(NamedTuple):
    sheet: Sheet
    prefix: str
    raw: Raw
    plan: Sheet | None = None
    """The row that this one is a variant of."""


def form_view(draft: Draft, reply: Answer | None, records: Records) -> Node:
    layout = _Layout(draft, reply, records)
    place = _Place(draft.sheet, "", draft.sheet.cells_as_text())
    cards = [layout.card(card, index, place) for index, card in enumerate(draft.tool.cards)]
    return form("#form", novalidate=True)[cards]


def _slots(items: Sequence[Item], place: _Place) -> Iterator[_Slot]:
    cells = place.sheet.cells
    for item in items:
        if isinstance(item, Group):
            yield from _slots(item.items, place)
        elif isinstance(item, AllButOne):
            unknown = _unknown(item, place.sheet)
            yield item, ()
            yield from _slots([other for other in item.items if other is not unknown], place)
        elif isinstance(item, OneOf):
            present = [field for field in item.items if field.name in cells]
            if present or item.items[0].applies(place.raw):
                first, *others = present or item.items[:1]
                yield first, tuple(item.items)
                yield from ((field, ()) for field in others)
        elif item.name in cells or item.applies(place.raw):
            yield item, ()


def _unknown(related: AllButOne, sheet: Sheet) -> Item | None:
    absent = (i for i in related.items if not any(f.name in sheet.cells for f in fields_of([i])))
    return next(absent, None)


def _is_advanced(slot: _Slot) -> bool:
    field, alternatives = slot
    return isinstance(field, Field) and (alternatives[0] if alternatives else field).advanced


class _Layout:
    def __init__(self, draft: Draft, reply: Answer | None, records: Records) -> None:
        self.draft, self.records = draft, records
        self.style = style = draft.style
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
            [self._control(slot, place) for slot in _slots(card.items, place)]
            if card.unfolded
            else self._fields(card.items, place, f"card-{index}"),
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
        for field in (field for field, _alternatives in slots if isinstance(field, Field)):
            cell = place.sheet.cells.get(field.name)
            if isinstance(cell, list):
                said += [self.style.say(field.label)] * bool(cell)
            elif cell not in (None, field.default) and (
                value := cell_words(field, place.sheet, self.style)
            ):
                said.append(f"{self.style.say(field.label)}: {value}")
        return " · ".join(said)

    def _was(self, field: Field, place: _Place) -> str:
        if place.plan is None or not field.applies({**place.raw, **place.plan.cells_as_text()}):
            return ""
        before = cell_words(field, place.plan, self.style)
        return "" if before == cell_words(field, place.sheet, self.style) else before or "—"

    def _control(self, slot: _Slot, place: _Place) -> Node:
        return [
            self._own_control(slot, place),
            isinstance(slot[0], Field) and self._parts(slot[0], place),
        ]

    def _parts(self, field: Field, place: _Place) -> Node:
        """The way to the user's own parts. Under a series it shows only once there are some."""
        kind = kind_at(field, place.sheet, self.draft.tool.medium)
        if kind is PIPE and field.name == "series":
            kind = kind if place.sheet.series and self.records.listed(PARTS, kind=kind.id) else None
        if not kind:
            return None
        part = part_in_use(kind, place.sheet, self.records, self.style)
        words = self.style.say(kind.title) + (f": {part['name']}" if part else "")
        return labelled_action(
            "parts.open", place.prefix + field.name, "star", words, ".button.quiet"
        )

    def _own_control(self, slot: _Slot, place: _Place) -> Node:
        field, alternatives = slot
        if isinstance(field, AllButOne):
            firsts = [next(fields_of([item])) for item in field.items]
            unknown = _unknown(field, place.sheet)
            chosen = next(fields_of([unknown])) if unknown else None
            return controls.unknown_list(firsts, chosen, place.prefix, self.style)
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
        if isinstance(field, Name):
            return controls.name_field(field, cell or "", spot)
        if isinstance(field, Choice):
            return controls.choice_field(field, cell or field.default or "", spot)
        return controls.size_field(field, place.sheet.cells.get("series", ""), cell or "", spot)

    def _fittings(self, field: Fittings, path: str, place: _Place) -> Node:
        used: Mapping[str, Counted] = place.sheet.cells.get(field.name, {})
        planned = place.plan.cells.get(field.name, {}) if place.plan else used
        series = place.sheet.series
        rows: list[Node] = []
        for key in dict.fromkeys(
            [field.usual_for(series.material if series else ""), *planned, *used]
        ):
            if fitting := field.catalogue().get(id_of(key)):
                count, before = (c[key].pieces if key in c else "0" for c in (used, planned))
                spot = self._spot(f"{path}.{key}", "" if count == before else before)
                rows.append(
                    controls.count_field(fitting, field.pictogram_prefix + fitting.id, count, spot)
                )
                if fitting.parameters and count != "0":
                    inner = _Place(used[key].settings, f"{spot.path}.", {})
                    settings = self._fields(inner.sheet.items, inner, spot.id)
                    rows.append(div(".settings", id=f"{spot.id}-settings")[settings])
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
        if field.outline:
            blocks = self._outline(field, rows, plans, place)
        elif field.compact:
            blocks = compact_rows(field, path, rows, self.style, self._spot)
        else:
            # Rows can be matched with the plan's only while there are as many of each.
            matched: Sequence[Sheet | None] = (
                plans if len(plans) == len(rows) else [None] * len(rows)
            )
            blocks = [
                self._row(field, index, len(rows), _Place(row, f"{path}.{index}.", place.raw, plan))
                for index, (row, plan) in enumerate(zip(rows, matched, strict=True))
            ]
        return div(".rows", id=spot.id)[
            header[title, copy],
            worded(p(".hint"), field.hint, self.style),
            controls.remarks(spot),
            blocks,
            len(rows) < field.most
            and labelled_action("add-row", path, "plus", say(field.add_label), ".button.quiet"),
        ]

    def _outline(self, field: Rows, rows: list[Sheet], plans: list[Sheet], place: _Place) -> Node:
        def editor(index: int, plan: Sheet | None) -> Node:
            row, path = rows[index], f"{field.name}.{index}"
            inner = _Place(row, f"{path}.", {**place.raw, **row.cells_as_text()}, plan)
            return self._fields(field.items, inner, control_id(path))

        faulty = {".".join(path.split(".")[:2]) for path in self.errors}
        return [
            templates_view(field, field.name, self.style),
            labelled_action(
                "table.open",
                field.name,
                "upload",
                self.style.say(_("Import a spreadsheet")),
                ".button.quiet",
            ),
            outline_view(self.draft, field.name, plans, faulty, editor),
        ]

    def _row(self, field: Rows, index: int, count: int, place: _Place) -> Node:
        path, name = place.prefix.removesuffix("."), row_name(field, index)
        inner = place._replace(raw={**place.raw, **place.sheet.cells_as_text()})
        remove = controls.remove_key(path, name, self.style) if count > field.least else None
        return div(".row", id=control_id(path))[
            count > 1 and header[h3[self.style.say(name)], remove],
            self._fields(field.items, inner, control_id(path)),
        ]
