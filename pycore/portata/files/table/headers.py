"""Finding the row of headers, and what each column means."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from portata.files.table.cells import Cell, Row, Sheet, key, letter, placed, text_of, tidy
from portata.files.table.vocabulary import fields_by_header
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.errors import InputError, quoted
from portata.quantities.numbers import read_number
from portata.quantities.units import Quantity, Unit
from portata.toolkit.fields import Field, Number, Size
from portata.toolkit.groups import Rows, field_named, fields_of

NOMINAL = Unit("DN", 1.0)

_LEAST_HEADERS, _ROWS_SEARCHED, _LONGEST_HEADER = 3, 100, 80
_NEEDED = ("id", "from", "length")
_BRACKETED = re.compile(r"(.*?)\s*[\[(](.*)[\])][\s.:*]*")
_GAP = re.compile(r"[\s_,]+(?:in\s+)?", re.IGNORECASE)
_LOST_SYMBOL = re.compile(r"(?:s|somma|sum)? ?[?\ufffd]+(?: ?[\[(].*)?", re.IGNORECASE)
_RESULT = re.compile(r"(?:result|risultato) ?:", re.IGNORECASE)
_SIZE_UNITS = ("mm", "in", "inch", "inches", "pollici", "poll", "dn", "")
_QUANTITIES = (units.FLOW, units.POWER, units.LENGTH, units.PRESSURE)
_BY_UNIT = {"q": ("flow", "power"), "p": ("power",), "v": ("flow",)}
"""Symbols that only their unit gives a meaning."""


class Heading(NamedTuple):
    column: int
    header: str
    field: Field | None = None
    unit: Unit | None = None

    @property
    def is_result(self) -> bool:
        return bool(_RESULT.match(self.header))


def unit_in(quantity: Quantity, spelling: str) -> Unit | None:
    spelling = spelling.strip("[]() ").replace("_", "/")
    if quantity is units.LENGTH and key(spelling) == "ml":  # Metri lineari.
        return units.METRE
    return quantity.unit(spelling)


def _is_unit(spelling: str) -> bool:
    return key(spelling) in _SIZE_UNITS or any(unit_in(q, spelling) for q in _QUANTITIES)


def _splits(header: str) -> Iterator[tuple[str, str]]:
    """The ways of taking it as a name and a unit."""
    if len(header) > _LONGEST_HEADER or _RESULT.match(header):
        return
    if bracketed := _BRACKETED.fullmatch(header):
        # The bracket of "Kv (0,01)" is part of the name; that of "Ø (\")" is not.
        if key(bracketed[2]).isdigit():
            yield key(header), ""
        yield key(bracketed[1]), tidy(bracketed[2])
        return
    yield key(header), ""
    for gap in _GAP.finditer(header):
        if _is_unit(header[gap.end() :]):
            yield key(header[: gap.start()]), header[gap.end() :]


def _named(header: str, table: Rows) -> tuple[str, str]:
    known = fields_by_header(table)
    return next((s for s in _splits(header) if s[0] in known or s[0] in _BY_UNIT), ("", ""))


def known_headers(cells: Sequence[Cell], table: Rows) -> set[str]:
    """The names of the fields that a row has headers for."""
    known = fields_by_header(table)
    names = (_named(cell, table)[0] for cell in cells if cell and isinstance(cell, str))
    return {known[name].name for name in names if name in known}


def header_position(sheet: Sheet, table: Rows) -> int | None:
    for position, row in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        if len(known_headers(row.cells, table)) >= _LEAST_HEADERS:
            return position
    return None


def is_unit_row(row: Row, header: Row, table: Rows) -> bool:
    under = [
        row.at(column)
        for column, cell in enumerate(header.cells)
        if _named(text_of(cell), table)[0] and row.at(column)
    ]
    # A unit that is not known must be refused with its column, not passed over with its row.
    return bool(under) and all(
        isinstance(cell, str) and (_is_unit(cell) or _is_unit_shaped(cell)) for cell in under
    )


def _is_unit_shaped(text: str) -> bool:
    return text[0] in "[(" or bool(re.fullmatch(r"[^\W\d]\w{0,4}/(?:h|s|min)", text))


def read_headings(
    header: Row, unit_row: Row | None, body: Sequence[Row], table: Rows
) -> list[Heading]:
    headings = []
    for column in range(max(len(row.cells) for row in (header, *body))):
        text = text_of(header.at(column))
        below = tidy(text_of(unit_row.at(column)).strip("[]()")) if unit_row else ""
        try:
            headings.append(_heading(Heading(column, text), below, body, table))
        except InputError as error:
            raise InputError(error.code, placed(header.number, column, text, error.text)) from None
    _check(headings, header.number, body, table)
    return headings


def _heading(plain: Heading, unit_below: str, body: Sequence[Row], table: Rows) -> Heading:
    name, spelling = _named(plain.header, table)
    spellings = [given for given in (spelling, unit_below) if given]
    field = fields_by_header(table).get(name)
    if name in _BY_UNIT:
        field = _by_unit(name, spellings or list(_cell_units(body, plain.column)), table)
    if isinstance(field, Size) and "dn" in (name, *map(key, spellings)):
        return plain._replace(field=field, unit=NOMINAL)
    if not isinstance(field, Number):
        return plain._replace(field=field)
    found = {known_unit(field.quantity, given) for given in spellings}
    if len(found) > 1:
        raise InputError("wrong_unit", _("It has two different units."))
    return plain._replace(field=field, unit=found.pop() if found else None)


def known_unit(quantity: Quantity, spelling: str) -> Unit:
    if unit := unit_in(quantity, spelling):
        return unit
    if not quantity.default.symbol:
        text = _("It takes plain numbers, with no “{typed}”.", typed=quoted(spelling))
    else:
        text = _(
            "“{typed}” is not one of its units: {units}.",
            typed=quoted(spelling),
            units=list(quantity.units),
        )
    raise InputError("wrong_unit", text)


def _cell_units(body: Sequence[Row], column: int) -> Iterator[str]:
    for row in body:
        cell = row.at(column)
        if isinstance(cell, str):
            with suppress(InputError):
                yield read_number(cell, "en").rest
        else:
            yield getattr(cell, "unit", "")


def _by_unit(symbol: str, spellings: Sequence[str], table: Rows) -> Field | None:
    for name in _BY_UNIT[symbol]:
        field = field_named(table.items, name)
        if isinstance(field, Number):
            fitting = [unit_in(field.quantity, spelling) for spelling in set(spellings)]
            if fitting and all(fitting):
                return field
    if symbol != "q":
        return None
    text = _("Q may be a flow or a power. Give its unit, as in “Q [m³/h]” or “Q [W]”.")
    raise InputError("ambiguous_column", text)


def _check(headings: Sequence[Heading], row: int, body: Sequence[Row], table: Rows) -> None:
    taken: dict[str, Heading] = {}

    def refuse(heading: Heading, code: str, text: Text) -> InputError:
        return InputError(code, placed(row, heading.column, heading.header, text))

    for heading in headings:
        if heading.field and (first := taken.setdefault(heading.field.name, heading)) != heading:
            text = _(
                "Column {other} also means “{meaning}”. Rename or remove one of them.",
                other=letter(first.column),
                meaning=heading.field.label,
            )
            raise refuse(heading, "duplicate", text)
    for heading in headings:
        if heading.field or not any(line.at(heading.column) for line in body):
            continue
        if _LOST_SYMBOL.fullmatch(heading.header):
            text = _("Its symbol was lost when the file was saved. If it was ξ, write “xi”.")
            raise refuse(heading, "ambiguous_column", text)
        like = _resembled(heading, table)
        if like and not taken.keys() & _alternatives(like.name):
            text = _(
                "If this is “{meaning}”, call it so, with a known unit. If not, remove it.",
                meaning=like.label,
            )
            raise refuse(heading, "ambiguous_column", text)
    for field in fields_of(table.items):
        if field.name in _NEEDED and field.name not in taken:
            text = _("Row {row} has no header for “{meaning}”.", row=row, meaning=field.label)
            raise InputError("missing_column", text)


def _alternatives(name: str) -> set[str]:
    return {"flow", "power"} if name in ("flow", "power") else {name}


def _resembled(heading: Heading, table: Rows) -> Field | None:
    """The figure that an unknown header such as "Kv detentore" starts by naming."""
    words = re.findall(r"[^\W_]+", heading.header[:_LONGEST_HEADER])
    name = key(words[0]) if words else ""
    if name.isascii() and len(name) == 1 and name not in "gq":
        return None
    field = fields_by_header(table).get("flow" if name == "q" else name)
    return field if isinstance(field, Number | Size) else None
