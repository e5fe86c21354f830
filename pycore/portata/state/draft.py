"""One tool's form, and every edit that the user can make to it."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager
from math import inf

from portata.files.links import write_route
from portata.locale import Text, _
from portata.quantities.measures import Measure
from portata.quantities.style import Style
from portata.state.branches import Branches
from portata.state.entry import Entry
from portata.state.examples import example_form, outdated, turn_to
from portata.state.following import following
from portata.state.form import MOST_ROWS_ON_SCREEN, Counted, Form, counted
from portata.state.work import SLICE_SECONDS, Work
from portata.toolkit.fields import (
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
from portata.toolkit.fittings import Fittings, free_key
from portata.toolkit.reader import KnownRows
from portata.toolkit.runner import Answer, answering
from portata.toolkit.tool import Tool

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
        self.form = Form.load(tool.cards, link_inputs, style) if has_inputs else self._example()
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
        self.undoable: tuple[Text, Form] | None = None

    def _example(self) -> Form:
        return example_form(self.tool.cards, self.tool.example, self.style)

    @property
    def route(self) -> str:
        return write_route(self.tool.id, self.form.link_inputs(self.style.lang))

    def work(self) -> Work:
        """The work on the inputs as they are now; it starts afresh when they have changed."""
        inputs = self.form.inputs(self.style.lang)
        if self._work is None or inputs is not self._worked_on:
            rows = sum(len(cell) for cell in self.form.cells.values() if isinstance(cell, list))
            if (choices := self.form.choices()) != self._known_under:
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
        self.form.restyle(self.style, style, convert=style.unit_set != self.style.unit_set)
        self.style, self.undoable = style, None

    def _form_at(self, path: str, *, to_edit: bool = False) -> tuple[Form, str]:
        """The innermost form on the path, and what is left of the path."""
        form = self.form
        while True:
            if to_edit:
                form.forget()
            name, index, rest = [*path.split(".", 2), "", ""][:3]
            cell = form.cells.get(name)
            if rest and isinstance(cell, list) and index.isdecimal():
                form, path = cell[int(index)], rest
            elif rest and isinstance(cell, dict) and index in cell:
                form, path = cell[index].settings, rest
            else:
                return form, path

    def locate(self, path: str, *, to_edit: bool = True) -> tuple[Form, Field, str]:
        """The form, the field, and the fitting's id or the row's index if the path has one."""
        form, rest = self._form_at(path, to_edit=to_edit)
        name, _dot, part = rest.partition(".")
        return form, form.fields[name], part

    def _remember(self, what_happened: Text) -> None:
        self.undoable = what_happened, self.form.copy()

    def undo(self) -> None:
        if self.undoable:
            self.form, self.undoable = self.undoable[1], None

    def editing(self, *paths: str) -> AbstractContextManager[None]:
        """Around any edit to the controls at `paths`, so that a variant follows its plan."""
        return following(self.form, paths, self.style.lang)

    def set(self, path: str, text: str, unit: str = "") -> None:
        """`unit` is the one that the user saw beside the field."""
        form, field, part = self.locate(path)
        self.undoable = None
        form.strays.pop(field.name, None)
        if isinstance(field, Number):
            before = form.cells.get(field.name) or Entry.blank(field.quantity, self.style)
            form.cells[field.name] = Entry(text, field.quantity.unit(unit) or before.unit)
        elif isinstance(field, Fittings):
            cell = form.cells.setdefault(field.name, {})
            entry = cell.get(part) or counted(field, part, "0", None, self.style)
            cell[part] = entry._replace(pieces=text)
        else:
            size = form.size
            if isinstance(field, Choice) and field.examples and text != form.cells.get(field.name):
                if set(outdated(form, field)) - {"scope"}:
                    self._remember(_("The pressures entered were for something else: removed."))
                turn_to(form, field, text, self.style)
            form.cells[field.name] = text
            if isinstance(field, Choice):
                self._settle(form)
            if field.name == "series" and form.series and size:
                form.cells["size"] = form.series.nearest_bore(size.bore).name
            elif field.name == "series" and "size" in form.cells and not form.size:
                form.cells["size"] = ""

    def set_unit(self, path: str, symbol: str) -> None:
        rows_path, every_row, _name = path.partition(f".{EVERY_ROW}.")
        if every_row:
            form, field, _part = self.locate(rows_path)
            for index in range(len(form.cells[field.name])):
                self.set_unit(path.replace(EVERY_ROW, str(index)), symbol)
            return
        form, field, _part = self.locate(path)
        if isinstance(field, Number) and (unit := field.quantity.unit(symbol)):
            entry = form.cells.get(field.name) or Entry.blank(field.quantity, self.style)
            form.cells[field.name] = entry.in_unit(unit, field.quantity, self.style.lang)

    def choose(self, path: str) -> None:
        """Turn to another of a set of alternatives."""
        form, field, _part = self.locate(path)
        group = next(g for g in groups_of(form.items) if isinstance(g, OneOf) and field in g.items)
        self._swap(form, list(fields_of([group])), field)

    def solve_for(self, path: str) -> None:
        """Make this the quantity that is worked out, and ask for the one that was."""
        form, field, _part = self.locate(path)
        related = next(g for g in groups_of(form.items) if isinstance(g, AllButOne))
        members = [list(fields_of([item])) for item in related.items]
        unknown = next(fields for fields in members if field in fields)
        missing = [fields[0] for fields in members if not any(f.name in form.cells for f in fields)]
        self._swap(form, unknown, next((f for f in missing if f not in unknown), None))

    def _swap(self, form: Form, leaving: Sequence[Field], field: Field | None) -> None:
        """The field that comes in starts from the figure just worked out, if there is one."""
        self.undoable = None
        for other in leaving:
            if other.name in form.cells:
                form.set_aside[other.name] = form.cells.pop(other.name)
        result = self._work.first.result if self._work and self._work.first else None
        known = result.values.get(field.output) if result and isinstance(field, Number) else None
        if isinstance(field, Number) and isinstance(known, float):
            unit = field.quantity.shown_in(self.style.unit_set)
            rounded = Measure(float(f"{unit.from_si(known):.4g}"), unit)
            form.cells[field.name] = Entry.showing(rounded, unit, self.style.lang)
        elif field and field.name in form.set_aside:
            form.cells[field.name] = form.set_aside.pop(field.name)
        elif field:
            form.put(field, [{}] * field.least if isinstance(field, Rows) else "", self.style)
        self._settle(form)

    def _settle(self, form: Form) -> None:
        form.settle(self.style, {} if form is self.form else self.form.cells_as_text())

    def add_fitting(self, path: str) -> None:
        """One more of a plain fitting; a new entry for one that has parameters to set."""
        form, field, fitting_id = self.locate(path)
        cell: dict[str, Counted] = form.cells.get(field.name, {})
        before = cell.get(fitting_id)
        if before and before.settings.fields and before.pieces != "0":
            self.set(path.removesuffix(fitting_id) + free_key(fitting_id, cell), "1")
        else:
            self.set(
                path, str(int(before.pieces) + 1) if before and before.pieces.isdecimal() else "1"
            )
        self.picker = ""

    def add_row(self, path: str) -> None:
        form, field, _part = self.locate(path)
        if isinstance(field, Rows) and field.outline:
            self.edit_outline("add-row", path)
        elif isinstance(field, Rows):
            self.undoable = None
            form.strays.pop(field.name, None)
            rows = form.cells.setdefault(field.name, [])
            before = rows[-1].link_inputs(self.style.lang) if rows else {}
            carried = {name: before[name] for name in field.carried_over if name in before}
            row = Form.load(field.items, carried, self.style)
            if field.compact and rows:
                row.cells = {name: Entry("", cell.unit) for name, cell in rows[-1].cells.items()}
            rows.append(row)
            if len(rows) < field.least:
                self.add_row(path)

    def clear(self, path: str) -> None:
        """Do without a list that is optional."""
        form, field, _part = self.locate(path)
        self._remember(_("Removed."))
        form.cells.pop(field.name, None)

    def remove_row(self, path: str) -> None:
        form, field, index = self.locate(path)
        self._remember(_("Removed."))
        if isinstance(field, Rows) and field.outline:
            self.branches(field.name).remove(form.cells[field.name][int(index)])
            self.unfolded = ""
        else:
            del form.cells[field.name][int(index)]

    def branches(self, name: str) -> Branches:
        rows = self.form.cells.get(name, [])
        return Branches(rows, lists_returns=not is_blank(self.form.cells.get("return")))

    def edit_outline(self, what: str, path: str) -> None:
        """Add a terminal, a floor or a copy, at the row of `path`; and unfold the new row."""
        form, field, index = self.locate(path)
        if (
            not isinstance(field, Rows)
            or len(form.cells.setdefault(field.name, [])) >= MOST_ROWS_ON_SCREEN
        ):
            return
        self._remember(_("Added."))
        form.strays.pop(field.name, None)
        branches, fresh = (
            self.branches(field.name),
            Form.load(field.items, {"id": "T", "flow": ""}, self.style),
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
        form, field, _part = self.locate(path)
        if isinstance(field, Rows):
            self._remember(_("Copied. Now change what differs."))
            form.strays.pop(field.name, None)
            form.cells[field.name] = [row.copy() for row in form.cells.get(field.copy_of, [])]

    def apply(self, changes: Mapping[str, object]) -> None:
        self._remember(_("Applied."))
        with self.editing(*changes):
            for path, value in changes.items():
                form, field, _part = self.locate(path)
                form.strays.pop(field.name, None)
                form.put(field, value, self.style)

    def rewrite(self, path: str, change: Callable[[Form], None]) -> None:
        """Change several cells of the form that holds `path`, as one step to undo."""
        self._remember(_("Applied."))
        with self.editing(path):
            form = self.locate(path)[0]
            change(form)
            self._settle(form)

    def is_stray(self, path: str) -> bool:
        form, rest = self._form_at(path)
        return form.stray_at(rest) is not None

    def drop(self, path: str) -> None:
        """Take out something that a link brought and no control can hold."""
        self._remember(_("Removed."))
        form, rest = self._form_at(path, to_edit=True)
        if (stray := form.stray_at(rest)) is not None:
            del form.strays[stray]
        else:
            name, _dot, fitting = rest.partition(".")
            del form.cells[name][fitting]

    def start_again(self) -> None:
        self._remember(_("Back to the example."))
        self.form = self._example()
