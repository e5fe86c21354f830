"""Importing a list of rows from a spreadsheet: a preview, and matching its columns."""

from base64 import b64decode

from portata.app.dialogs import Actions
from portata.app.download import file_effect
from portata.app.edits import rewrite
from portata.files.table import Choices, Match, template_cells
from portata.files.table.reading import reading_sheets
from portata.files.xlsx_export import xlsx_file
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState, Dialog
from portata.state.draft import Draft
from portata.state.form import Form
from portata.state.messages import Effects, Outcome
from portata.state.table_import import TableImport
from portata.systems.steps import Progress, with_shares, within
from portata.toolkit.groups import Rows


def _current(state: AppState) -> TableImport:
    if not (state.dialog and state.dialog.kind == "table" and state.table_import):
        raise LookupError("the dialog is closed")
    return state.table_import


def _shown(state: AppState, work: TableImport) -> Effects:
    state.refusal = work.fault.text if work.fault else None
    return {}


def _open(state: AppState, draft: Draft, path: str, _value: str) -> Outcome:
    table, work = draft.locate(path, to_edit=False)[1], state.table_import
    if not isinstance(table, Rows):
        raise LookupError(path)
    if not (work and work.path == path and work.table is table):
        work = state.table_import = TableImport(path, table)
    state.dialog = Dialog("table")
    work.look_at(draft)
    return _read_again(state, work) if work.sheets else _shown(state, work)


def _load(state: AppState, work: TableImport, source: bytes | str) -> Progress[Effects]:
    try:
        sheets = yield from within(0, 0.5, reading_sheets(source, work.table))
    except InputError as error:
        work.fault = error
    else:
        yield from within(0.5, 1, work.take(sheets))
    # Cells that were pasted stay until a file has proved to be a table.
    if isinstance(source, bytes) and len(work.columns) > 1:
        work.pasted = ""
    return _shown(state, work)


def _file(state: AppState, _draft: Draft, _name: str, content: str) -> Outcome:
    work = _current(state)
    work.clear()
    return _load(state, work, b64decode(content))


def _paste(state: AppState, _draft: Draft, _name: str, cells: str) -> Outcome:
    work = _current(state)
    work.clear()
    work.pasted = cells
    return _load(state, work, cells) if cells.strip() else {}


def _read_again(state: AppState, work: TableImport) -> Progress[Effects]:
    yield from work.read()
    return _shown(state, work)


def _step(state: AppState, _draft: Draft, step: str, _value: str) -> Outcome:
    work = _current(state)
    work.is_matching = step == "match"
    # With neither outcome, the reading was stopped.
    return _shown(state, work) if work.imported or work.fault else _read_again(state, work)


def _choose(state: AppState, _draft: Draft, name: str, value: str) -> Progress[Effects]:
    """`name` is `sheet`, `headers`, `valve`, or a column's index with `.field` or `.unit`."""
    work = _current(state)
    index, _dot, part = name.partition(".")
    if name == "sheet":
        work.choices = Choices(sheet=int(value))
    elif name == "headers":
        work.choices = work.choices._replace(header_row=int(value))
    elif name == "valve":
        work.wants_valve = bool(value)
    elif part == "field":
        work.match(int(index), Match(value))
    else:
        fields = {c.heading.column: c.heading.field for c in work.columns if c.heading.field}
        work.match(int(index), Match(fields[int(index)].name, value))
    return _read_again(state, work)


def _use(state: AppState, draft: Draft, _name: str, _value: str) -> Progress[Effects]:
    work = _current(state)
    if not work.imported:
        return {}
    table, rows, drops_valve = work.table, [], work.drops_valve(work.imported)
    for done, row in with_shares(work.imported.rows):
        yield done
        rows.append(Form.load(table.items, table.row(row), state.style))

    def put_rows(form: Form) -> None:
        form.strays.pop(table.name, None)
        form.cells[table.name] = rows
        if drops_valve:
            form.cells["valve"] = ""

    rewrite(draft, work.path, put_rows)
    state.dialog, state.table_import, draft.unfolded = None, None, ""
    return {}


def _template(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    name = state.style.say(_("Blank template"))
    return file_effect(name, "xlsx", xlsx_file([(name, template_cells(draft.tool, state.style))]))


ACTIONS: Actions = {
    "table.open": _open,
    "table.file": _file,
    "table.paste": _paste,
    "table.step": _step,
    "table.choose": _choose,
    "table.use": _use,
    "table.template": _template,
}
