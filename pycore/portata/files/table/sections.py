"""A file or pasted cells, read into a network's sections with an account of how."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from portata.files.table.body import Body
from portata.files.table.cells import Row, Sheet, letter, text_of
from portata.files.table.delimited import read_delimited, text_in
from portata.files.table.fitting_lists import written_fittings
from portata.files.table.headers import (
    Heading,
    header_position,
    is_unit_row,
    known_headers,
    read_headings,
)
from portata.files.table.vocabulary import sections_of
from portata.files.table.workbook import is_workbook, read_workbook
from portata.files.text import check_size
from portata.locale import Text, _
from portata.quantities.errors import InputError, quoted
from portata.systems.steps import Progress, drained, within
from portata.toolkit.fittings import Fittings
from portata.toolkit.groups import Rows
from portata.toolkit.tool import Tool


class Column(NamedTuple):
    """How one column was read."""

    letter: str
    header: str
    meaning: Text | None
    """None if it was ignored."""
    unit: str
    sample: str


class Imported(NamedTuple):
    sections: list[dict[str, Any]]
    columns: list[Column]
    notes: list[Text]


def read_sections(data: bytes | str, tool: Tool) -> Imported:
    """From a CSV or XLSX file's bytes, or from pasted cells. Any fault is an InputError."""
    return drained(reading_sections(data, tool))


def reading_sections(data: bytes | str, tool: Tool) -> Progress[Imported]:
    table = sections_of(tool)
    sheets = yield from within(0, 0.5, _sheets(data, table))
    sheet, position = _the_table(sheets, table)
    header, *rows = sheet.rows[position:]
    unit_row = rows.pop(0) if rows and is_unit_row(rows[0], header, table) else None
    headings = read_headings(header, unit_row, rows, table)
    body = Body(sheet, header, rows, headings, table)
    yield from within(0.5, 1, body.read())
    if not body.sections:
        raise InputError("required", _("There are no sections under the headers."))
    used = [h for h in headings if h.header or any(row.at(h.column) for row in rows)]
    notes = [*_sheet_notes(sheet, sheets, position), *_column_notes(sheet, used, body)]
    columns = [_preview(heading, rows, body) for heading in used]
    return Imported(body.sections, columns, notes + body.remarks())


def _sheets(data: bytes | str, table: Rows) -> Progress[list[Sheet]]:
    check_size(data)
    if not isinstance(data, str) and is_workbook(data):
        return (yield from read_workbook(data))
    text = data if isinstance(data, str) else text_in(data)
    return [(yield from read_delimited(text, lambda cells: len(known_headers(cells, table))))]


def _the_table(sheets: Sequence[Sheet], table: Rows) -> tuple[Sheet, int]:
    """The one sheet that holds sections, and the position of its headers."""
    headed = [(s, at) for s in sheets if (at := header_position(s, table)) is not None]
    networks = [(s, at) for s, at in headed if "from" in known_headers(s.rows[at].cells, table)]
    if len(networks) > 1:
        text = _(
            "Several sheets hold sections: {names}. Keep one, or copy and paste its cells.",
            names=[quoted(sheet.name) for sheet, _at in networks],
        )
        raise InputError("ambiguous_sheet", text)
    if not headed:
        text = _("No row of headers was found. Name, From, To and Length are the usual ones.")
        raise InputError("missing_column", text)
    return (networks or headed)[0]


def _sheet_notes(sheet: Sheet, sheets: Sequence[Sheet], position: int) -> Iterator[Text]:
    if others := [quoted(other.name) for other in sheets if other is not sheet]:
        yield _(
            "The sheet “{name}” was read, and not: {others}.",
            name=quoted(sheet.name),
            others=others,
        )
    if position:
        yield _(
            "What is above the headers in row {row} was skipped.", row=sheet.rows[position].number
        )


def _listed(headings: Sequence[Heading]) -> list[str]:
    return [letter(h.column) + (f" ({quoted(h.header)})" if h.header else "") for h in headings]


def _column_notes(sheet: Sheet, headings: Sequence[Heading], body: Body) -> Iterator[Text]:
    if ignored := [h for h in headings if not (h.field or h.is_result)]:
        yield _("Columns ignored: {columns}.", columns=_listed(ignored))
    if hidden := [h for h in headings if h.field and h.column in sheet.hidden_columns]:
        yield _("Hidden columns that were read too: {columns}.", columns=_listed(hidden))
    for name, reader in body.readers.items():
        # A Kv has only one unit, so nothing is assumed.
        if reader.assumed and reader.assumed.symbol and "kv" not in name:
            yield _(
                "Column {column} gives no unit: {unit} was assumed.",
                column=_listed([reader.heading]),
                unit=reader.assumed,
            )


def _preview(heading: Heading, rows: Sequence[Row], body: Body) -> Column:
    field, column = heading.field, heading.column
    if field is None:
        found = next((text_of(row.at(column)) for row in rows if row.at(column)), "")
        return Column(letter(column), heading.header, None, "", quoted(found))
    units = body.readers[field.name].units or filter(None, [heading.unit])
    first = next((section[field.name] for section in body.sections if field.name in section), "")
    sample = written_fittings(field, first) if isinstance(field, Fittings) else str(first)
    unit = ", ".join(unit.label("en") for unit in units)
    return Column(letter(column), heading.header, field.label, unit, quoted(sample))
