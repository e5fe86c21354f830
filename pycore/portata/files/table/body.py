"""The rows under the headers: which are sections, and what each says."""

import re
from collections.abc import Sequence
from contextlib import suppress
from math import isclose

from portata.files.table.cells import Figure, Row, Sheet, key, placed, row_fault, text_of
from portata.files.table.decimals import Decimals
from portata.files.table.headers import Heading
from portata.files.table.values import ColumnReader
from portata.locale import Text, _
from portata.quantities.errors import InputError, quoted
from portata.systems.steps import Progress, with_shares
from portata.toolkit.fields import Name, Number
from portata.toolkit.groups import Rows, field_named, fields_of
from portata.toolkit.reader import Reader

_TOTAL = re.compile(r"(?:sub-? ?|grand )?tot(?:al[ei]?|als)?\b|somma\b|sum\b|[σ∑]$", re.IGNORECASE)
_MOST_REMARKS = 20


class Body:
    def __init__(
        self,
        sheet: Sheet,
        header: Row,
        rows: Sequence[Row],
        headings: Sequence[Heading],
        table: Rows,
    ) -> None:
        self._sheet, self._header, self._table = sheet, header, table
        by_name = {heading.field.name: heading for heading in headings if heading.field}
        self._headings = {
            f.name: by_name[f.name] for f in fields_of(table.items) if f.name in by_name
        }
        self._figures = [h.column for h in by_name.values() if isinstance(h.field, Number)]
        # Only sections are evidence of the decimal mark: a title may hold any number.
        named = [row for row in rows if row.at(by_name["id"].column) and not self._is_total(row)]
        cells = (row.at(column) for row in named for column in self._figures)
        self._decimals = Decimals(cell for cell in cells if isinstance(cell, str))
        self.readers = {name: ColumnReader(h, self._decimals) for name, h in self._headings.items()}
        self.sections: list[dict[str, object]] = []
        self._remarks: list[Text] = []
        self._rows_by_id: dict[object, Row] = {}
        self._checker = Reader("en")
        self._rows = rows

    def read(self) -> Progress[None]:
        for done, row in with_shares(self._rows):
            yield done
            self._take(row)

    def remarks(self) -> list[Text]:
        more = len(self._remarks) - _MOST_REMARKS
        rest = [_("Further remarks on rows: {count}.", count=more)] if more > 0 else []
        return self._remarks[:_MOST_REMARKS] + rest

    def _take(self, row: Row) -> None:
        if self._repeats_header(row):
            return
        if self._is_total(row) or self._is_bare_total(row):
            self._remarks.append(_("Row {row} was skipped as a total.", row=row.number))
        elif self._is_caption(row):
            caption = quoted(text_of(next(filter(None, row.cells))))
            self._remarks.append(
                _(
                    "Row {row} was skipped as a title or note: “{text}”.",
                    row=row.number,
                    text=caption,
                )
            )
        else:
            self._check_row(row)
            self.sections.append(self._section(row))

    def _filled(self, row: Row) -> list[str]:
        return [name for name, heading in self._headings.items() if row.at(heading.column)]

    def _repeats_header(self, row: Row) -> bool:
        return all(
            key(text_of(row.at(heading.column))) == key(heading.header)
            for heading in self._headings.values()
        )

    def _is_total(self, row: Row) -> bool:
        """A section may be called "Totale" too, but then it has a node beside its name."""
        names = [n for n in self._filled(row) if isinstance(self._headings[n].field, Name)]
        labels = [row.at(self._headings[name].column) for name in names] or row.cells
        return len(names) < 2 and any(isinstance(c, str) and _TOTAL.match(c) for c in labels)

    def _is_bare_total(self, row: Row) -> bool:
        """Only figures, with a length that is the sum of those above."""
        if any(self._headings[name].column not in self._figures for name in self._filled(row)):
            return False
        with suppress(InputError):
            above = sum(map(self._length, self._rows_by_id.values()))
            return len(self.sections) > 1 and isclose(self._length(row), above)
        return False

    def _length(self, row: Row) -> float:
        cell = row.at(self._headings["length"].column)
        return cell.number if isinstance(cell, Figure) else self._decimals.read(text_of(cell)).value

    def _is_caption(self, row: Row) -> bool:
        """Words alone in their row, or in columns that are not read."""
        cells = [row.at(self._headings[name].column) for name in self._filled(row)]
        if len(cells) != 1:
            return not cells
        text = cells[0] if isinstance(cells[0], str) else ""
        # A whole row in one cell has another separator, and is no title.
        is_row = max(map(text.count, ";|,")) >= len(self._headings) - 1 > 2
        is_code = " " not in text and any(map(str.isdigit, text))
        return not (is_row or is_code) and any(map(str.isalpha, text))

    def _check_row(self, row: Row) -> None:
        if len(self.sections) == self._table.most:
            raise InputError("too_many", _("Rows allowed: at most {most}.", most=self._table.most))
        if row.hidden:
            text = _("It is hidden or filtered out. Show it if it counts, or else delete it.")
            raise row_fault(row.number, "hidden_row", text)
        beyond = row.cells[len(self._header.cells) :]
        # An unquoted decimal comma shifts the cells after it, even where the last one is empty.
        if any(beyond) or (beyond and self._sheet.separator == ","):
            text = _("It has more cells than there are headers. Look for a separator in a cell.")
            raise row_fault(row.number, "unreadable_file", text)

    def _section(self, row: Row) -> dict[str, object]:
        section: dict[str, object] = {}
        for name, reader in self.readers.items():
            column = reader.heading.column
            if (row.number, column) in self._sheet.merged:
                text = _("It is merged with the cell above. Give each row its own value.")
                raise self._fault(row, name, "unreadable_cell", text)
            if not (cell := row.at(column)):
                continue
            try:
                section |= reader.read(cell, section)
            except InputError as error:
                raise self._fault(row, name, error.code, error.text) from None
            if reader.remark:
                self._remarks.append(
                    placed(row.number, column, reader.heading.header, reader.remark)
                )
        self._check_section(row, section)
        return section

    def _check_section(self, row: Row, section: dict[str, object]) -> None:
        self._checker.read(self._table.items, section)
        if faults := self._checker.problems or self._checker.notes:
            fault = faults[0]
            raise self._fault(row, fault.field.partition(".")[0], fault.code, fault.text)
        if "length" not in section:  # The field's default must not stand in for a forgotten cell.
            raise self._fault(row, "length", "required", _("A value is needed."))
        first = self._rows_by_id.setdefault(section["id"], row)
        if first is not row:
            text = _("Row {row} has the same name.", row=first.number)
            raise self._fault(row, "id", "duplicate", text)

    def _fault(self, row: Row, name: str, code: str, text: Text) -> InputError:
        if heading := self._headings.get(name):
            return InputError(code, placed(row.number, heading.column, heading.header, text))
        if field := field_named(self._table.items, name):
            text = Text("{field}: {text}", field=field.label, text=text)
        return row_fault(row.number, code, text)
