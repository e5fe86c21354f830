"""One tool's form, and every edit that the user can make to it."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from math import inf

from portata.files.links import write_route
from portata.locale import Text, _
from portata.quantities.measures import Measure
from portata.quantities.style import Style
from portata.tools.declare.fields import (
    AllButOne,
    Choice,
    Field,
    Number,
    OneOf,
    Raw,
    Rows,
    fields_of,
    groups_of,
    is_blank,
    word,
)
from portata.tools.declare.fittings import Fittings, free_key
from portata.tools.declare.reader import KnownRows
from portata.tools.declare.tool import Tool
from portata.tools.runner import Answer, answering
from portata.views.state.branches import Branches
from portata.views.state.entry import Entry
from portata.views.state.examples import example_sheet, outdated, turn_to
from portata.views.state.following import following
from portata.views.state.sheet import MOST_ROWS_ON_SCREEN, Counted, Sheet, counted
from portata.views.state.work import SLICE_SECONDS, Work

ROWS_PER_PAGE = 60
EVERY_ROW = "*"
"""In a path, in place of a row's index."""


class Draft:
    """Edits name a control by its path, and raise LookupError if the form has no such control."""

    def __init__(
        self, tool: Tool, link_inputs: Raw, style: Style, *, example_if_empty: bool = True
    ) -> None:
        self.tool = tool
        self.style = style
        has_inputs = (
            not example_if_empty
            or set(link_inputs) - {"medium"}
            or word(link_inputs.get("medium", tool.medium)) != tool.medium
        )
        self.sheet = Sheet.load(tool.cards, link_inputs, style) if has_inputs else self._example()
        self.last_good: Answer | None = None
        self._work: Work | None = None
        self._worked_on: object = None
        self._known_rows: KnownRows = {}
        self._known_under: object = None
        self.unfolded = ""
        """The path of the outline's row that is being edited."""
        self.first_shown: dict[str, int] = {}
        """For each outline, by path, the first row of its page."""
        self.picker = ""
        """The path of the fittings for which the list of all fittings is open."""
        self.undoable: tuple[Text, Sheet] | None = None

    def _example(self) -> Sheet:
        return example_sheet(self.tool.cards, self.tool.example, self.style)

    @property
    def route(self) -> str:
        return write_route(self.tool.id, self.sheet.link_inputs(self.style.lang))

    def work(self) -> Work:
        """The work on the inputs as they are now; it starts afresh when they have changed."""
        inputs = self.sheet.inputs(self.style.lang)
        if self._work is None or inputs is not self._worked_on:
            rows = sum(len(cell) for cell in self.sheet.cells.values() if isinstance(cell, list))
            if (choices := self.sheet.choices()) != self._known_under:
                self._known_rows, self._known_under = {}, choices
            steps = answering(self.tool, inputs, self.style.lang, self._known_rows)
            self._work, self._worked_on = Work(steps, 30 + rows // 3), inputs
        return self._work

    def answer_so_far(
        self, seconds: float = SLICE_SECONDS, *, first_will_do: bool = False
    ) -> Answer | None:
        work = self.work()
        work.advance(seconds, first_will_do=first_will_do)
        if work.answer and work.answer.result:
            self.last_good = work.answer
        return work.first if first_will_do else work.answer

    def answer(self) -> Answer:
        """However long it takes."""
        self.work().cancelled = False
        reply = self.answer_so_far(inf)
        assert reply is not None
        return reply

    def restyle(self, style: Style) -> None:
        self.sheet.restyle(self.style, style, convert=style.unit_set != self.style.unit_set)
        self.style, self.undoable = style, None

    def _sheet_at(self, path: str, *, to_edit: bool = False) -> tuple[Sheet, str]:
        """The innermost sheet on the path, and what is left of the path."""
        sheet = self.sheet
        while True:
            if to_edit:
                sheet.forget()
            name, index, rest = [*path.split(".", 2), "", ""][:3]
            cell = sheet.cells.get(name)
            if rest and isinstance(cell, list) and index.isdecimal():
                sheet, path = cell[int(index)], rest
            elif rest and isinstance(cell, dict) and index in cell:
                sheet, path = cell[index].settings, rest
            else:
                return sheet, path

    def locate(self, path: str, *, to_edit: bool = True) -> tuple[Sheet, Field, str]:
        """The sheet, the field, and the fitting's id or the row's index if the path has one."""
        sheet, rest = self._sheet_at(path, to_edit=to_edit)
        name, _dot, part = rest.partition(".")
        return sheet, sheet.fields[name], part

    def _remember(self, what_happened: Text) -> None:
        self.undoable = what_happened, self.sheet.copy()

    def undo(self) -> None:
        if self.undoable:
            self.sheet, self.undoable = self.undoable[1], None

    def editing(self, *paths: str) -> AbstractContextManager[None]:
        """Around any edit to the controls at `paths`, so that a variant follows its plan."""
        return following(self.sheet, paths, self.style.lang)

    def set(self, path: str, text: str, unit: str = "") -> None:
        """`unit` is the one that the user saw beside the field."""
        sheet, field, part = self.locate(path)
        self.undoable = None
        sheet.strays.pop(field.name, None)
        if isinstance(field, Number):
            before = sheet.cells.get(field.name) or Entry.blank(field.quantity, self.style)
            sheet.cells[field.name] = Entry(text, field.quantity.unit(unit) or before.unit)
        elif isinstance(field, Fittings):
            cell = sheet.cells.setdefault(field.name, {})
            entry = cell.get(part) or counted(field, part, "0", None, self.style)
            cell[part] = entry._replace(pieces=text)
        else:
            size = sheet.size
            if isinstance(field, Choice) and field.examples and text != sheet.cells.get(field.name):
                if set(outdated(sheet, field)) - {"scope"}:
                    self._remember(_("The pressures entered were for something else: removed."))
                turn_to(sheet, field, text, self.style)
            sheet.cells[field.name] = text
            if isinstance(field, Choice):
                self._settle(sheet)
            if field.name == "series" and sheet.series and size:
                sheet.cells["size"] = sheet.series.nearest_bore(size.bore).name
            elif field.name == "series" and "size" in sheet.cells and not sheet.size:
                sheet.cells["size"] = ""

    def set_unit(self, path: str, symbol: str) -> None:
        rows_path, every_row, _name = path.partition(f".{EVERY_ROW}.")
        if every_row:
            sheet, field, _part = self.locate(rows_path)
            for index in range(len(sheet.cells[field.name])):
                self.set_unit(path.replace(EVERY_ROW, str(index)), symbol)
            return
        sheet, field, _part = self.locate(path)
        if isinstance(field, Number) and (unit := field.quantity.unit(symbol)):
            entry = sheet.cells.get(field.name) or Entry.blank(field.quantity, self.style)
            sheet.cells[field.name] = entry.in_unit(unit, field.quantity, self.style.lang)

    def choose(self, path: str) -> None:
        """Turn to another of a set of alternatives."""
        sheet, field, _part = self.locate(path)
        group = next(g for g in groups_of(sheet.items) if isinstance(g, OneOf) and field in g.items)
        self._swap(sheet, list(fields_of([group])), field)

    def solve_for(self, path: str) -> None:
        """Make this the quantity that is worked out, and ask for the one that was."""
        sheet, field, _part = self.locate(path)
        related = next(g for g in groups_of(sheet.items) if isinstance(g, AllButOne))
        members = [list(fields_of([item])) for item in related.items]
        unknown = next(fields for fields in members if field in fields)
        missing = [
            fields[0] for fields in members if not any(f.name in sheet.cells for f in fields)
        ]
        self._swap(sheet, unknown, next((f for f in missing if f not in unknown), None))

    def _swap(self, sheet: Sheet, leaving: Sequence[Field], field: Field | None) -> None:
        """The field that comes in starts from the figure just worked out, if there is one."""
        self.undoable = None
        for other in leaving:
            if other.name in sheet.cells:
                sheet.set_aside[other.name] = sheet.cells.pop(other.name)
        result = self._work.first.result if self._work and self._work.first else None
        known = result.values.get(field.output) if result and isinstance(field, Number) else None
        if isinstance(field, Number) and isinstance(known, float):
            unit = field.quantity.shown_in(self.style.unit_set)
            rounded = Measure(float(f"{unit.from_si(known):.4g}"), unit)
            sheet.cells[field.name] = Entry.showing(rounded, unit, self.style.lang)
        elif field and field.name in sheet.set_aside:
            sheet.cells[field.name] = sheet.set_aside.pop(field.name)
        elif field:
            sheet.put(field, [{}] * field.least if isinstance(field, Rows) else "", self.style)
        self._settle(sheet)

    def _settle(self, sheet: Sheet) -> None:
        sheet.settle(self.style, {} if sheet is self.sheet else self.sheet.cells_as_text())

    def add_fitting(self, path: str) -> None:
        """One more of a plain fitting; a new entry for one that has parameters to set."""
        sheet, field, fitting_id = self.locate(path)
        cell: dict[str, Counted] = sheet.cells.get(field.name, {})
        before = cell.get(fitting_id)
        if before and before.settings.fields and before.pieces != "0":
            self.set(path.removesuffix(fitting_id) + free_key(fitting_id, cell), "1")
        else:
            self.set(
                path, str(int(before.pieces) + 1) if before and before.pieces.isdecimal() else "1"
            )
        self.picker = ""

    def add_row(self, path: str) -> None:
        sheet, field, _part = self.locate(path)
        if isinstance(field, Rows) and field.outline:
            self.edit_outline("add-row", path)
        elif isinstance(field, Rows):
            self.undoable = None
            sheet.strays.pop(field.name, None)
            rows = sheet.cells.setdefault(field.name, [])
            before = rows[-1].link_inputs(self.style.lang) if rows else {}
            carried = {name: before[name] for name in field.carried_over if name in before}
            row = Sheet.load(field.items, carried, self.style)
            if field.compact and rows:
                row.cells = {name: Entry("", cell.unit) for name, cell in rows[-1].cells.items()}
            rows.append(row)
            if len(rows) < field.least:
                self.add_row(path)

    def clear(self, path: str) -> None:
        """Do without a list that is optional."""
        sheet, field, _part = self.locate(path)
        self._remember(_("Removed."))
        sheet.cells.pop(field.name, None)

    def remove_row(self, path: str) -> None:
        sheet, field, index = self.locate(path)
        self._remember(_("Removed."))
        if isinstance(field, Rows) and field.outline:
            self.branches(field.name).remove(sheet.cells[field.name][int(index)])
            self.unfolded = ""
        else:
            del sheet.cells[field.name][int(index)]

    def branches(self, name: str) -> Branches:
        rows = self.sheet.cells.get(name, [])
        return Branches(rows, lists_returns=not is_blank(self.sheet.cells.get("return")))

    def edit_outline(self, what: str, path: str) -> None:
        """Add a terminal, a floor or a copy, at the row of `path`; and unfold the new row."""
        sheet, field, index = self.locate(path)
        if (
            not isinstance(field, Rows)
            or len(sheet.cells.setdefault(field.name, [])) >= MOST_ROWS_ON_SCREEN
        ):
            return
        self._remember(_("Added."))
        sheet.strays.pop(field.name, None)
        branches, fresh = (
            self.branches(field.name),
            Sheet.load(field.items, {"id": "T", "flow": ""}, self.style),
        )
        row = branches.rows[int(index)] if index else None
        if row and what == "duplicate":
            added = branches.duplicate(row)
        else:
            added = (
                branches.extend(row, fresh)
                if row and what == "extend"
                else branches.add_terminal(row, fresh)
            )
        self.unfold(f"{field.name}.{branches.rows.index(added)}")

    def unfold(self, path: str) -> None:
        name, _dot, index = path.partition(".")
        self.unfolded = path
        if index:
            self.first_shown[name] = int(index) // ROWS_PER_PAGE * ROWS_PER_PAGE

    def start_from(self, path: str) -> None:
        """`path` is a list's name and the position of one of its templates."""
        _sheet, field, index = self.locate(path)
        if isinstance(field, Rows):
            self.apply(field.templates[int(index)].inputs)
            self.unfolded = ""

    def copy_across(self, path: str) -> None:
        sheet, field, _part = self.locate(path)
        if isinstance(field, Rows):
            self._remember(_("Copied. Now change what differs."))
            sheet.strays.pop(field.name, None)
            sheet.cells[field.name] = [row.copy() for row in sheet.cells.get(field.copy_of, [])]

    def apply(self, changes: Mapping[str, object]) -> None:
        self._remember(_("Applied."))
        with self.editing(*changes):
            for path, value in changes.items():
                sheet, field, _part = self.locate(path)
                sheet.strays.pop(field.name, None)
                sheet.put(field, value, self.style)

    def rewrite(self, path: str, change: Callable[[Sheet], None]) -> None:
        """Change several cells of the sheet that holds `path`, as one step to undo."""
        self._remember(_("Applied."))
        with self.editing(path):
            sheet = self.locate(path)[0]
            change(sheet)
            self._settle(sheet)

    def is_stray(self, path: str) -> bool:
        sheet, rest = self._sheet_at(path)
        return sheet.stray_at(rest) is not None

    def drop(self, path: str) -> None:
        """Take out something that a link brought and no control can hold."""
        self._remember(_("Removed."))
        sheet, rest = self._sheet_at(path, to_edit=True)
        if (stray := sheet.stray_at(rest)) is not None:
            del sheet.strays[stray]
        else:
            name, _dot, fitting = rest.partition(".")
            del sheet.cells[name][fitting]

    def start_again(self) -> None:
        self._remember(_("Back to the example."))
        self.sheet = self._example()
