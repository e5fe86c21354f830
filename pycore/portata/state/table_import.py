"""A spreadsheet on its way into a list of rows. It outlives a dialog closed by mistake."""

from collections.abc import Sequence
from contextlib import suppress

from portata.files.table.cells import Sheet, text_of
from portata.files.table.choices import Choices, Match
from portata.files.table.faults import calls_for_matching
from portata.files.table.layout import Layout, find_layout
from portata.files.table.reading import Column, Imported, Reading
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.draft import Draft
from portata.state.form import MOST_ROWS_ON_SCREEN
from portata.systems.steps import Progress
from portata.toolkit.fields import Option
from portata.toolkit.groups import Rows
from portata.toolkit.inputs import Raw
from portata.tools.conduits.valves.fields import VALVE

_TOO_MANY = _(
    "The app takes up to {most} sections. For more, use the portata command.",
    most=MOST_ROWS_ON_SCREEN,
)


class TableImport:
    def __init__(self, path: str, table: Rows) -> None:
        self.path, self.table = path, table
        self._around: Raw = {}
        self.valve: Option | None = None
        """The one that the calculation has on every terminal, and would put on the new ones."""
        self.wants_valve: bool | None = None
        """None until the user says."""
        self._example_names: set[object] | None = None
        """Of the rows that are there now, if the valve is the example's."""
        self.pasted = ""
        self.sheets: Sequence[Sheet] = ()
        self.choices = Choices()
        """Only of the sheet and the row of headers."""
        self._matches: dict[tuple[int, str], Match] = {}
        """By column and header, so that they hold for a corrected file and not for another."""
        self._last_header: Sequence[object] = ()
        self.layout: Layout | None = None
        self.columns: Sequence[Column] = ()
        self.imported: Imported | None = None
        self.fault: InputError | None = None
        self.is_matching = False

    def look_at(self, draft: Draft) -> None:
        """Each time that the dialog opens, as the calculation may have changed."""
        self._around = draft.form.cells_as_text()
        is_plan = self.table.outline and not self.table.copy_of
        self.valve = VALVE.option(self._around.get(VALVE.name)) if is_plan else None
        self._example_names = None
        if self.valve and self.valve.id == draft.tool.example.get(VALVE.name):
            rows = draft.form.cells.get(self.table.name, [])
            self._example_names = {row.cells.get(self.table.key) for row in rows}

    def drops_valve(self, imported: Imported) -> bool:
        """The example's valve goes with the example's rows, unless those are what comes back."""
        if self.wants_valve is not None:
            return bool(self.valve) and not self.wants_valve
        names = {row.get(self.table.key) for row in imported.rows}
        return self._example_names is not None and not self._example_names <= names

    def clear(self) -> None:
        """Before a new source is opened, so that nothing of the old one can pass for it."""
        self.sheets, self.columns, self.is_matching = (), (), False
        self.layout = self.imported = self.fault = None

    def take(self, sheets: Sequence[Sheet]) -> Progress[None]:
        self.sheets, header = sheets, None
        with suppress(InputError):
            header = find_layout(sheets, self.table, self.choices).header.cells
        if header != self._last_header or (self.choices.sheet or 0) >= len(sheets):
            self.choices = Choices()
        yield from self.read()
        if self.fault:
            is_table = len(self.columns) > 1 and calls_for_matching(self.fault)
            self.is_matching = is_table or not self.layout

    def match(self, column: int, match: Match) -> None:
        if self.layout:
            self._matches[column, text_of(self.layout.header.at(column))] = match

    def read(self) -> Progress[None]:
        self.imported = self.fault = self.layout = None
        self.columns = ()
        try:
            header = find_layout(self.sheets, self.table, self.choices).header
            self._last_header = header.cells
            matches = {
                column: match
                for (column, text), match in self._matches.items()
                if text == text_of(header.at(column))
            }
            choices = self.choices._replace(columns=matches, around=self._around)
            reading = Reading(self.sheets, self.table, choices)
            self.layout, self.columns = reading.layout, reading.columns()
            imported = yield from reading.rows()
            if self.drops_valve(imported) and any("setting" in row for row in imported.rows):
                without = choices._replace(around={**self._around, VALVE.name: ""})
                imported = yield from Reading(self.sheets, self.table, without).rows()
            if len(imported.rows) > MOST_ROWS_ON_SCREEN:
                raise InputError("too_many", _TOO_MANY)
            self.imported, self.columns = imported, imported.columns
        except InputError as error:
            self.fault = error
