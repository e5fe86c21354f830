"""The content of a form, or of one row of it, as the user left it."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from portata.catalogue.fittings import Section
from portata.catalogue.pipes import PipeSize, Series, pipe_series
from portata.quantities.errors import InputError
from portata.quantities.sizes import read_size
from portata.quantities.structures import unpacked
from portata.quantities.style import Style
from portata.state.entry import Entry
from portata.toolkit.fields import Choice, Field, Name, Number, Size, as_typed
from portata.toolkit.fittings import CONDUIT, Fittings, id_of, parameter_fields
from portata.toolkit.groups import Group, Item, OneOf, Rows, fields_of, groups_of
from portata.toolkit.inputs import Raw, is_blank
from portata.toolkit.reader import UNFINISHED, Reader

MOST_ROWS_ON_SCREEN = 2000
"""More would make a link too long for a browser to hold; the command takes them."""

T = TypeVar("T")
_FIELDS: dict[int, tuple[Sequence[Item], dict[str, Field]]] = {}


def _fields_by_name(items: Sequence[Item]) -> dict[str, Field]:
    """Once for each declaration, which is kept with it so that its id stays its own."""
    if id(items) not in _FIELDS:
        _FIELDS[id(items)] = items, {field.name: field for field in fields_of(items)}
    return _FIELDS[id(items)][1]


OTHER_SIZE = "other"
"""The last choice in a list of sizes."""


class OwnSize(str):
    """A size that is being typed. On the way to 16x2.25 it may pass through a listed one."""

    __slots__ = ()


class Counted(NamedTuple):
    """One kind of fitting."""

    pieces: str
    settings: "Form"


class Form:
    """`cells` holds an Entry for a number, text for a choice or a size, {key: Counted} for
    fittings, and a list of forms for rows."""

    def __init__(self, items: Sequence[Item]) -> None:
        self.items = items
        self.fields = _fields_by_name(items)
        self._memory: dict[str, Any] = {}
        self.cells: dict[str, Any] = {}
        self.hidden: dict[str, Any] = {}
        """Cells that do not apply just now; they come back when they do."""
        self.set_aside: dict[str, Any] = {}
        """Alternatives that the user turned away from."""
        self.displaced: dict[str, tuple[str, Entry | None]] = {}
        """By the field that holds a flow and a return: the other field, and what that held."""
        self.strays: dict[str, object] = {}
        """What a link brought that no control can hold. It is refused until it is dropped."""
        self.own: set[str] = set()
        """In a variant's row, what no longer follows the plan."""
        self._guesses: dict[str, Entry] = {}
        """Defaults that are shown, but are not inputs until they are typed over."""

    @classmethod
    def load(cls, items: Sequence[Item], raw: Raw, style: Style) -> "Form":
        """From inputs written as a link writes them."""
        form = cls(items)
        form.strays = {name: given for name, given in raw.items() if name not in form.fields}
        for name, field in form.fields.items():
            if name in raw:
                form.put(field, raw[name], style)
            elif isinstance(field, Choice) and field.implied and (choice := field.implied(raw)):
                form.cells[name] = choice
        form._fill_in(raw, style)
        return form

    def remembered(self, what: str, work_out: Callable[[], T]) -> T:
        """So that an edit to one row of hundreds costs only that row."""
        if what not in self._memory:
            self._memory[what] = work_out()
        known: T = self._memory[what]
        return known

    def forget(self) -> None:
        """Whatever changes `cells` calls this."""
        self._memory.clear()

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
            if len(rows) > MOST_ROWS_ON_SCREEN:
                raise InputError("too_many", field.label)
            return [Form.load(field.items, field.row(row), style) for row in rows]
        if isinstance(field, Fittings):
            entries = field.entries(unpacked(given))
            return {key: counted(field, key, n, settings, style) for key, n, settings in entries}
        text = "" if is_blank(given) else as_typed(given)
        if isinstance(field, Name):
            return given if isinstance(given, str) else text.removesuffix(".0")
        if isinstance(field, Choice) and (option := field.option(text)):
            return option.id
        if isinstance(field, Size) and self.series:
            with suppress(InputError):
                # What had to be interpreted stays as it came, and so keeps its note.
                size = read_size(text, self.series)
                return text if size.assumed else size.name
        return text

    def _fill_in(self, raw: Raw, style: Style) -> None:
        """Show the defaults that count, and open the fields that a choice has called for."""
        for name, field in self.fields.items():
            if isinstance(field, Number) and name not in self.cells and field.applies(raw):
                if field.default is not None and not field.is_advanced(raw):
                    usual = field.default_under(raw)
                    self.cells[name] = Entry.from_link(usual, field.quantity, style)
                    if field.default_is_a_guess:
                        self._guesses[name] = self.cells[name]
                elif field.when and field.is_required(raw):
                    self.cells[name] = Entry.blank(field.quantity, style)

    def settle(self, style: Style, outer: Raw) -> None:
        """After a choice: put away what no longer applies, and bring back what does."""
        self.forget()
        raw = {**outer, **self.cells_as_text()}
        for name, field in self.fields.items():
            applies = field.applies(raw)
            if not applies and name in self.cells:
                self.hidden[name] = self.cells.pop(name)
            elif applies and name in self.hidden and not self._has_alternative(field):
                self.cells[name] = self.hidden.pop(name)
        self._fill_in(raw, style)
        for cell in self.cells.values():
            for row in inner_forms(cell):
                row.settle(style, raw)

    def _has_alternative(self, field: Field) -> bool:
        choices = (g.items for g in groups_of(self.items) if isinstance(g, OneOf))
        return any(f.name in self.cells for items in choices if field in items for f in items)

    def _is_advanced(self, field: Field) -> bool:
        return field.is_advanced(self.cells)

    def is_guessed(self, name: str) -> bool:
        return name in self._guesses and self.cells.get(name) is self._guesses[name]

    @property
    def series(self) -> Series | None:
        return pipe_series().get(self.cells.get("series", ""))

    @property
    def size(self) -> PipeSize | None:
        with suppress(InputError):
            if self.series and self.cells.get("size"):
                return read_size(self.cells["size"], self.series)
        return None

    @property
    def has_own_size(self) -> bool:
        """Whether the size is typed, and not picked from the list."""
        cell = self.cells.get("size")
        if isinstance(cell, OwnSize) or not (cell and self.series):
            return isinstance(cell, OwnSize)
        return all(size.name != cell for size in (*self.series.sizes, *self.series.further))

    def stray_at(self, path: str) -> str | None:
        """The name of the stray that an error's path points at, or into."""
        wanted = (path, path.partition(".")[0])
        return next((name for name in self.strays if as_typed(name) in wanted), None)

    def section(self, lang: str) -> Section | None:
        """The conduit that this form describes, if it can be read."""
        groups = [
            g for g in groups_of(self.items) if isinstance(g, Group) and g.name == CONDUIT.name
        ]
        names = [field.name for field in fields_of(groups)]
        raw = {name: given for name, given in self.inputs(lang).items() if name in names}
        conduit = Reader(lang).read(groups, raw).get(CONDUIT)
        return conduit.section if conduit else None

    def cells_as_text(self) -> dict[str, object]:
        """Enough of the inputs to tell which fields apply."""
        return {n: c.text if isinstance(c, Entry) else c for n, c in self.cells.items()}

    def choices(self) -> dict[str, object]:
        """All that a row's reading may depend on: the choices, and which figures are given."""
        return self.strays | {
            name: not cell.text.strip() if isinstance(cell, Entry) else type(cell) is str and cell
            for name, cell in self.cells.items()
        }

    def inputs(self, lang: str) -> dict[str, object]:
        return self.remembered("inputs", lambda: self._inputs(lang))

    def link_inputs(self, lang: str) -> dict[str, object]:
        return self.remembered("link", lambda: self._link_inputs(lang))

    def _inputs(self, lang: str) -> dict[str, object]:
        inputs: dict[str, object] = {}
        for name, cell in self.cells.items():
            field = self.fields[name]
            if self.is_guessed(name):
                continue
            if isinstance(cell, list):
                inputs[name] = [row.inputs(lang) for row in cell]
            elif isinstance(cell, dict):
                inputs[name] = [
                    {"id": id_of(key), "count": count, "parameters": settings.inputs(lang)}
                    for key, (count, settings) in cell.items()
                ]
            elif not isinstance(field, Number):
                inputs[name] = cell
            elif is_blank(cell.text) and field.default is not None and not self._is_advanced(field):
                inputs[name] = UNFINISHED
            else:
                inputs[name] = cell.as_input(field.quantity, lang)
        return inputs | self.strays

    def _link_inputs(self, lang: str) -> dict[str, object]:
        inputs: dict[str, object] = {}
        for name, field in self.fields.items():
            cell = None if self.is_guessed(name) else self.cells.get(name)
            if isinstance(field, Number) and cell:
                cell = cell.for_link(field.quantity, lang)
            elif isinstance(cell, list):
                cell = [row.link_inputs(lang) for row in cell]
            elif isinstance(cell, dict):
                cell = _fittings_for_link(cell, lang)
            if cell is not None and not (is_blank(cell) and self._is_advanced(field)):
                inputs[name] = cell
        return inputs | self.strays

    def restyle(self, old: Style, new: Style, *, convert: bool) -> None:
        """Write every number for another language and, if `convert`, in the new set's unit."""
        self.forget()
        for cells in (self.cells, self.hidden, self.set_aside):
            for name, cell in cells.items():
                field = self.fields[name]
                if isinstance(field, Number):
                    unit = cell.unit_in_force(field.quantity, old.lang)
                    entry = cell.in_unit(unit, field.quantity, old.lang)
                    if convert and field.quantity.follows_unit_set:
                        unit = field.quantity.shown_in(new.unit_set)
                    cells[name] = entry.in_unit(unit, field.quantity, new.lang)
                    if cell is self._guesses.get(name):
                        self._guesses[name] = cells[name]
                for inner in inner_forms(cell):
                    inner.restyle(old, new, convert=convert)

    def copy(self) -> "Form":
        twin = Form(self.items)
        twin.cells, twin.hidden = copied(self.cells), copied(self.hidden)
        twin.set_aside, twin.strays = copied(self.set_aside), dict(self.strays)
        twin.own, twin._guesses = set(self.own), dict(self._guesses)
        return twin


def copied(cells: Mapping[str, Any]) -> dict[str, Any]:
    return {name: _copy(cell) for name, cell in cells.items()}


def _copy(cell: object) -> object:
    if isinstance(cell, list):
        return [row.copy() for row in cell]
    if isinstance(cell, dict):
        return {key: Counted(count, settings.copy()) for key, (count, settings) in cell.items()}
    return cell


def inner_forms(cell: object) -> list[Form]:
    if isinstance(cell, dict):
        return [counted.settings for counted in cell.values()]
    return cell if isinstance(cell, list) else []


def counted(field: Fittings, key: str, count: object, given: Raw | None, style: Style) -> Counted:
    """With no parameters `given`, it starts from the usual ones."""
    fitting = field.catalogue().get(id_of(key))
    parameters = fitting.parameters if fitting else ()
    raw = {p.id: p.usual for p in parameters} if given is None else given
    text = "" if is_blank(count) else as_typed(count).removesuffix(".0")
    return Counted(text, Form.load(parameter_fields(parameters), raw, style))


def _fittings_for_link(cell: Mapping[str, Counted], lang: str) -> object:
    """The short form, {id: count}, unless something needs the list."""
    used = {key: entry for key, entry in cell.items() if entry.pieces != "0"}
    entries = [
        {
            "id": id_of(key),
            "count": _count_for_link(count),
            "parameters": settings.link_inputs(lang),
        }
        for key, (count, settings) in used.items()
    ]
    if any(entry["parameters"] for entry in entries) or any(key != id_of(key) for key in used):
        return [{name: value for name, value in e.items() if value != {}} for e in entries]
    return {entry["id"]: entry["count"] for entry in entries} or None


def _count_for_link(text: str) -> object:
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 9 else text
