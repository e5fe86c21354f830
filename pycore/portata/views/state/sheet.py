"""The content of a form, or of one row of it, as the user left it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from portata.catalogue.pipes import PipeSize, Series, pipe_series
from portata.quantities.errors import InputError
from portata.quantities.sizes import read_size
from portata.quantities.structures import unpacked
from portata.quantities.style import Style
from portata.tools.declare.fields import (
    Choice,
    Field,
    Item,
    Number,
    Raw,
    Rows,
    Size,
    as_typed,
    fields_of,
    is_blank,
    word,
)
from portata.tools.declare.fittings import Fittings
from portata.tools.declare.reader import UNFINISHED
from portata.views.state.entry import Entry


class Sheet:
    """`cells` holds an Entry for a number, text for a choice or a size, {id: text} for fittings,
    and a list of sheets for rows."""

    def __init__(self, items: Sequence[Item]) -> None:
        self.items = items
        self.fields = {field.name: field for field in fields_of(items)}
        self.cells: dict[str, Any] = {}
        self.hidden: dict[str, Any] = {}
        """Cells that do not apply just now; they come back when they do."""
        self.set_aside: dict[str, Any] = {}
        """Alternatives that the user turned away from."""
        self.strays: dict[str, object] = {}
        """What a link brought that no control can hold. It is refused until it is dropped."""

    @classmethod
    def load(cls, items: Sequence[Item], raw: Raw, style: Style) -> "Sheet":
        """From inputs written as a link writes them."""
        sheet = cls(items)
        sheet.strays = {name: given for name, given in raw.items() if name not in sheet.fields}
        for name, field in sheet.fields.items():
            if name in raw:
                sheet.put(field, raw[name], style)
            elif isinstance(field, Choice) and field.implied and (choice := field.implied(raw)):
                sheet.cells[name] = choice
        sheet._fill_in(raw, style)
        return sheet

    def put(self, field: Field, given: object, style: Style) -> None:
        try:
            self.cells[field.name] = self._cell(field, given, style)
        except InputError:
            if not is_blank(given):
                self.strays[field.name] = given

    def _cell(self, field: Field, given: object, style: Style) -> object:
        if isinstance(field, Number):
            return Entry.from_link(given, field.quantity, style)
        if isinstance(field, Rows):
            rows = field.rows(unpacked(given))
            return [Sheet.load(field.items, field.row(row), style) for row in rows]
        if isinstance(field, Fittings):
            return _counts(field, unpacked(given))
        text = "" if is_blank(given) else as_typed(given)
        if isinstance(field, Choice) and (option := field.option(text)):
            return option.id
        if isinstance(field, Size) and self.series:
            with suppress(InputError):
                return read_size(text, self.series).name
        return text

    def _fill_in(self, raw: Raw, style: Style) -> None:
        """Show the defaults that count, and open the fields that a choice has called for."""
        for name, field in self.fields.items():
            if isinstance(field, Number) and name not in self.cells and field.applies(raw):
                if field.default is not None and not field.advanced:
                    self.cells[name] = Entry.from_link(field.default, field.quantity, style)
                elif field.when and field.required:
                    self.cells[name] = Entry.blank(field.quantity, style)

    def settle(self, style: Style, outer: Raw) -> None:
        """After a choice: put away what no longer applies, and bring back what does."""
        raw = {**outer, **self.cells_as_text()}
        for name, field in self.fields.items():
            applies = field.applies(raw)
            if not applies and name in self.cells:
                self.hidden[name] = self.cells.pop(name)
            elif applies and name in self.hidden:
                self.cells[name] = self.hidden.pop(name)
        self._fill_in(raw, style)
        for row in self._rows():
            row.settle(style, raw)

    @property
    def series(self) -> Series | None:
        return pipe_series().get(self.cells.get("series", ""))

    @property
    def size(self) -> PipeSize | None:
        sizes = self.series.sizes if self.series else ()
        return next((size for size in sizes if size.name == self.cells.get("size")), None)

    def stray_at(self, path: str) -> str | None:
        """The name of the stray that an error's path points at, or into."""
        wanted = (path, path.partition(".")[0])
        return next((name for name in self.strays if as_typed(name) in wanted), None)

    def _rows(self) -> Iterator["Sheet"]:
        return (row for cell in self.cells.values() if isinstance(cell, list) for row in cell)

    def cells_as_text(self) -> dict[str, object]:
        """Enough of the inputs to tell which fields apply."""
        return {n: c.text if isinstance(c, Entry) else c for n, c in self.cells.items()}

    def inputs(self, lang: str) -> dict[str, object]:
        inputs: dict[str, object] = {}
        for name, cell in self.cells.items():
            field = self.fields[name]
            if isinstance(cell, list):
                inputs[name] = [row.inputs(lang) for row in cell]
            elif not isinstance(cell, Entry):
                inputs[name] = cell
            elif is_blank(cell.text) and field.default is not None and not field.advanced:
                inputs[name] = UNFINISHED
            else:
                inputs[name] = cell.as_input(lang)
        return inputs | self.strays

    def link_inputs(self, lang: str) -> dict[str, object]:
        inputs: dict[str, object] = {}
        for name, field in self.fields.items():
            cell = self.cells.get(name)
            if isinstance(field, Number) and cell:
                cell = cell.for_link(field.quantity, lang)
            elif isinstance(cell, list):
                cell = [row.link_inputs(lang) for row in cell]
            elif isinstance(cell, dict):
                cell = {k: _count_for_link(n) for k, n in cell.items() if n != "0"} or None
            if cell is not None and not (field.advanced and is_blank(cell)):
                inputs[name] = cell
        return inputs | self.strays

    def restyle(self, old: Style, new: Style, *, convert: bool) -> None:
        """Write every number for another language and, if `convert`, in the new set's unit."""
        for cells in (self.cells, self.hidden, self.set_aside):
            for name, cell in cells.items():
                field = self.fields[name]
                if isinstance(field, Number):
                    unit = cell.unit_in_force(field.quantity, old.lang)
                    entry = cell.in_unit(unit, field.quantity, old.lang)
                    if convert and field.quantity.follows_unit_set:
                        unit = field.quantity.shown_in(new.unit_set)
                    cells[name] = entry.in_unit(unit, field.quantity, new.lang)
                elif isinstance(cell, list):
                    for row in cell:
                        row.restyle(old, new, convert=convert)

    def copy(self) -> "Sheet":
        twin = Sheet(self.items)
        twin.cells, twin.hidden = _copied(self.cells), _copied(self.hidden)
        twin.set_aside, twin.strays = _copied(self.set_aside), dict(self.strays)
        return twin


def _copied(cells: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: [row.copy() for row in cell]
        if isinstance(cell, list)
        else dict(cell)
        if isinstance(cell, dict)
        else cell
        for name, cell in cells.items()
    }


def _counts(field: Fittings, given: object) -> dict[str, str]:
    counts: dict[str, str] = {}
    for name, count in field.entries(given):
        key = word(name) if word(name) in field.catalogue() else name
        text = "" if is_blank(count) else as_typed(count).removesuffix(".0")
        if key in counts:
            both = counts[key], text
            text = str(sum(map(int, both))) if all(map(str.isdecimal, both)) else " + ".join(both)
        counts[key] = text
    return counts


def _count_for_link(text: str) -> object:
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 9 else text
