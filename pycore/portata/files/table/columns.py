"""What each column means: as the user has matched it, or else by its header and its cells."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from portata.files.table.cells import key, text_of, tidy
from portata.files.table.choices import Match
from portata.files.table.headers import (
    BY_UNIT,
    NOMINAL,
    Heading,
    known_unit,
    likely_fields,
    named,
    resembled,
    unit_in,
    unit_written,
    units_of,
)
from portata.files.table.layout import Layout
from portata.files.table.vocabulary import (
    SURE_SIZE,
    fields_by_header,
    is_on_trial,
    option_named,
    series_and_size,
)
from portata.locale import Text, _
from portata.quantities.errors import InputError
from portata.quantities.numbers import read_number
from portata.toolkit.fields import LONGEST_NAME, Choice, Field, Number, Size
from portata.toolkit.groups import Rows, field_named, fields_of

_LOST_SYMBOL = re.compile(r"(?:s|somma|sum)? ?[?\ufffd]+(?: ?[\[(].*)?", re.IGNORECASE)
_DUTY = {"flow", "power"}
_RIVALS = {
    "flow": _DUTY,
    "power": _DUTY,
    "series": {"series", "inner_diameter"},
    "inner_diameter": {"series", "inner_diameter", "size"},
    "size": {"size", "inner_diameter"},
}
"""A column that gives one of these leaves no place for a less sure one."""
_CELLS_SAMPLED = 200


class Columns:
    """`headings` has one for each column. A fault is kept in its heading, so that all of them
    can be shown for the user to match."""

    def __init__(self, layout: Layout, table: Rows, matches: Mapping[int, Match]) -> None:
        self._layout, self._table, self._matches = layout, table, matches
        width = max(len(row.cells) for row in (layout.header, *layout.rows))
        self.headings = [Heading(c, text_of(layout.header.at(c))) for c in range(width)]
        self._taken: dict[str, Heading] = {}
        for heading in sorted(self.headings, key=lambda h: h.column not in matches):
            self._settle(heading)
        self._take_likely()
        for heading in self._unclaimed():
            self._query(heading)

    def check(self, needed: Sequence[str]) -> None:
        sheet, row = self._layout.sheet, self._layout.header.number
        for heading in self.headings:
            if fault := heading.fault:
                text = sheet.placed(row, heading.column, heading.header, fault.text)
                raise InputError(fault.code, text)
        for field in fields_of(self._table.items):
            if field.name in needed and not self._is_given(field):
                text = _("There is no column for “{meaning}”.", meaning=field.label)
                if sheet.across:
                    text = _("There is no row for “{meaning}”.", meaning=field.label)
                raise InputError("missing_column", sheet.row_placed(row, text) if row else text)

    def _is_given(self, field: Field) -> bool:
        return bool(self._taken.keys() & _RIVALS.get(field.name, {field.name}))

    def _put(self, heading: Heading) -> None:
        self.headings[heading.column] = heading
        if heading.field:
            self._taken.setdefault(heading.field.name, heading)

    def _settle(self, plain: Heading) -> None:
        match = self._matches.get(plain.column)
        try:
            field = field_named(self._table.items, match.field) if match else self._sure(plain)
        except InputError as error:
            self._put(plain._replace(fault=error))
            return
        first = self._taken.get(field.name) if field else None
        if field and not first:
            self._put(self._with_unit(plain, field, match))
        elif field and first and (match or first.column not in self._matches):
            text = _(
                "Column {other} also means “{meaning}”. Only one of them can be read.",
                other=self._layout.sheet.column_name(first.column),
                meaning=field.label,
            )
            self._put(plain._replace(field=field, fault=InputError("duplicate", text)))

    def _sure(self, plain: Heading) -> Field | None:
        name, spelling = named(plain.header, self._table)
        if name in fields_by_header(self._table) or name not in BY_UNIT:
            return fields_by_header(self._table).get(name)
        spellings = set(self._spellings(plain, spelling) or self._cell_units(plain))
        for field in (field_named(self._table.items, each) for each in BY_UNIT[name]):
            fitting = isinstance(field, Number) and [unit_in(field.quantity, s) for s in spellings]
            if fitting and all(fitting):
                return field
        if name != "q":
            return None
        text = _("Q may be a flow or a power. Give its unit, as in “Q [m³/h]” or “Q [W]”.")
        raise InputError("ambiguous_column", text)

    def _spellings(self, plain: Heading, in_header: str) -> list[str]:
        unit_row = self._layout.unit_row
        below = tidy(text_of(unit_row.at(plain.column)).strip("[]()")) if unit_row else ""
        return [given for given in (in_header, below) if given]

    def _cell_units(self, plain: Heading) -> Iterator[str]:
        for row in self._layout.rows:
            cell = row.at(plain.column)
            if isinstance(cell, str):
                with suppress(InputError):
                    yield read_number(cell, "en").rest
            else:
                yield getattr(cell, "unit", "")

    def _with_unit(self, plain: Heading, field: Field, match: Match | None = None) -> Heading:
        heading = plain._replace(field=field)
        name, spelling = named(plain.header, self._table)
        spellings = self._spellings(plain, spelling if name else unit_written(plain.header))
        if match and (match.unit or not units_of(field)):
            spellings = [match.unit] if match.unit else []
        if isinstance(field, Size) and "dn" in (name, *map(key, spellings)):
            return heading._replace(unit=NOMINAL)
        if not isinstance(field, Number):
            return heading
        try:
            found = {known_unit(field.quantity, given) for given in spellings}
            if len(found) > 1:
                raise InputError("wrong_unit", _("It has two different units."))
            if not found and "mass" in key(plain.header) and not all(self._cell_units(plain)):
                raise InputError("wrong_unit", _("A mass flow needs its unit, such as kg/h."))
        except InputError as error:
            return heading._replace(fault=error)
        return heading._replace(unit=found.pop() if found else None)

    def _texts(self, heading: Heading) -> list[str]:
        return [text_of(cell) for row in self._layout.rows if (cell := row.at(heading.column))]

    def _unclaimed(self) -> list[Heading]:
        return [
            heading
            for heading in self.headings
            if not (heading.field or heading.fault or heading.column in self._matches)
            and any(row.at(heading.column) for row in self._layout.rows)
        ]

    def _take_likely(self) -> None:
        """A sheet that is whole by its sure headers keeps its pipes as those give them."""
        taken = {h.field.name for h in self.headings if h.field and h.column not in self._matches}
        has_conduit = taken & _RIVALS["series"] or not field_named(self._table.items, "series")
        is_whole = has_conduit and taken >= {"id", "from", "length"}
        order = list(fields_of(self._table.items))
        likely = [(h, field) for h in self._unclaimed() if (field := self._likely(h))]
        for plain, field in sorted(likely, key=lambda pair: order.index(pair[1])):
            on_trial = is_on_trial(field, self._table)
            if self._is_given(field):
                continue
            if is_whole and not (on_trial or field.name in ("to", *_DUTY)):
                text = _("If this is “{meaning}”, call it so or match it.", meaning=field.label)
                self._put(plain._replace(remark=text))
            elif not (heading := self._with_unit(plain, field)).fault or not on_trial:
                self._put(heading._replace(on_trial=on_trial))

    def _likely(self, plain: Heading) -> Field | None:
        fields = likely_fields(plain.header, self._table)
        return next((field for field in fields if self._suits(plain, field, len(fields))), None)

    def _suits(self, plain: Heading, field: Field, meanings: int) -> bool:
        """Most cells are enough, so that a slip in one is refused and not passed over."""
        texts = self._texts(plain)
        sample = [text[:LONGEST_NAME] for text in texts[:_CELLS_SAMPLED]]
        if field.name == "id":
            return len(set(texts)) == len(texts) and 2 * len(texts) > len(self._layout.rows)
        if isinstance(field, Choice) and field.name == "series":
            fitting = [t for t in sample if option_named(field, t) or series_and_size(field, t)]
        elif isinstance(field, Size) and meanings > 1:
            fitting = [text for text in sample if SURE_SIZE.fullmatch(text)]
        else:
            return True
        return 2 * len(fitting) >= len(sample)

    def _query(self, plain: Heading) -> None:
        text: Text
        like = resembled(plain.header, self._table)
        if _LOST_SYMBOL.fullmatch(plain.header):
            text = _("Its symbol was lost when the file was saved. If it was ξ, write “xi”.")
        elif like and not self._taken.keys() & (_DUTY if like.name in _DUTY else {like.name}):
            text = _(
                "If this is “{meaning}”, call it so, with a known unit. If not, remove it.",
                meaning=like.label,
            )
        else:
            return
        self._put(plain._replace(fault=InputError("ambiguous_column", text)))
