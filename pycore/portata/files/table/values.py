"""From one cell to the input that it stands for."""

import re

from portata.catalogue.pipes import pipe_series
from portata.files.csv_export import unmistakable
from portata.files.table.cells import A_DATE, Cell, Figure, Unreadable, key, text_of
from portata.files.table.dates import is_date, size_behind
from portata.files.table.decimals import Decimals
from portata.files.table.faults import BareFiguresError
from portata.files.table.fitting_lists import read_fittings
from portata.files.table.headers import NOMINAL, Heading, known_unit
from portata.files.table.vocabulary import option_named, series_and_size
from portata.locale import Text, _
from portata.quantities.errors import InputError, quoted
from portata.quantities.sizes import SizeName, read_size
from portata.quantities.style import Amount
from portata.quantities.units import Unit
from portata.toolkit.fields import Choice, Number, Size
from portata.toolkit.fittings import Fittings
from portata.toolkit.inputs import Raw

_SIDES = re.compile(r"([0-9]{1,5}) ?[x×*] ?([0-9]{1,5})( ?[a-z]*)", re.IGNORECASE)
_DIAMETER_SIGN = re.compile(r"^(?:[øφ⌀∅]|dn) ?", re.IGNORECASE)
_AUTOMATIC = ("auto", "automatic", "automatico", "automatica")
_MOST_BARE_KILOWATTS = 100
"""A larger power with no unit is as likely to be a radiator's watts."""


class ColumnReader:
    """Reads the cells of one column, and remembers what it had to take for granted."""

    def __init__(self, heading: Heading, decimals: Decimals) -> None:
        self.heading = heading
        self._decimals = decimals
        self.units: dict[Unit, None] = {}
        self.assumed: Unit | None = None
        self.remark: Text | None = None
        """About the last cell read."""

    def read(self, cell: Cell, section: Raw) -> dict[str, object]:
        """`section` has the row's inputs so far, in the order of the fields."""
        field, self.remark = self.heading.field, None
        if isinstance(cell, Unreadable):
            raise InputError("unreadable_cell", cell.why)
        if field is None or (field.blank and key(text_of(cell)) in _AUTOMATIC):
            return {}
        if isinstance(field, Size):
            size = self._size(cell, str(section.get("series", "")))
            if section.get(field.name, size) != size:
                raise InputError("duplicate", _("The row has this figure already."))
            return {field.name: size}
        if not isinstance(cell, str | Figure):
            raise InputError("unreadable_cell", A_DATE.why)
        if isinstance(field, Number):
            return self._numbers(field, cell, section)
        text = text_of(cell)
        if isinstance(field, Fittings):
            return {field.name: read_fittings(field, text)}
        if isinstance(field, Choice) and (both := series_and_size(field, text)):
            return {field.name: both[0], "size": self._size(both[1], both[0])}
        if isinstance(field, Choice):
            return {field.name: _option(field, text)}
        return {field.name: text}

    def _numbers(self, field: Number, cell: str | Figure, section: Raw) -> dict[str, object]:
        if field.name in section:
            raise InputError("duplicate", _("The row has this figure already."))
        if field.name == "diameter" and isinstance(cell, str):
            if sides := _SIDES.fullmatch(cell):
                width, height = (self._number(field, sides[side] + sides[3]) for side in (1, 2))
                return {"width": width, "height": height}
            cell = _DIAMETER_SIGN.sub("", cell)
        return {field.name: self._number(field, cell)}

    def _number(self, field: Number, cell: str | Figure) -> str:
        if isinstance(cell, Figure):
            number, doubtful, spelling = cell.number, False, cell.unit
        elif is_date(cell):
            raise InputError("unreadable_cell", A_DATE.why)
        else:
            number, doubtful, spelling = self._decimals.read(cell)
        unit = known_unit(field.quantity, spelling) if spelling else self.heading.unit
        if isinstance(cell, Figure) and self.heading.unit not in (None, unit):
            raise InputError("wrong_unit", _("It has two different units."))
        if unit is None:
            if field.name == "power" and number > _MOST_BARE_KILOWATTS:
                text = _("It may be in W or in kW. Give the column its unit.")
                raise BareFiguresError(field.name, "ambiguous_number", text)
            unit = self.assumed = field.quantity.default
        self.units[unit] = None
        if doubtful:
            read = Amount(unit.to_si(number), field.quantity, 12, unit.symbol, exact=True)
            self.remark = _(
                "“{typed}” was read as {read}, going by the other numbers.",
                typed=quoted(text_of(cell)),
                read=read,
            )
        if number == 0 and field.name in ("kv", "kv001", "cv", "balancing_kv"):
            self.remark = _("A zero shuts the section. For no valve, leave the cell empty.")
        return f"{unmistakable(number)} {unit.symbol}".strip()

    def _size(self, cell: Cell, series_id: str) -> str:
        text, series = text_of(cell), pipe_series().get(series_id)
        if is_date(cell):
            size = size_behind(cell)
            if not (size and series and series.in_inches):
                raise InputError("unreadable_cell", A_DATE.why)
            self.remark = _(
                "The date “{typed}” was read back as the size {size}.",
                typed=quoted(text),
                size=SizeName(size),
            )
            text = size
        elif self.heading.unit is NOMINAL and text.isdigit():
            text = f"DN{text}"
        return read_size(text, series).name if series else text


def _option(field: Choice, text: str) -> str:
    if option := option_named(field, text):
        return option
    names = [option.label for option in field.options]
    message = _("“{typed}” is not one of: {choices}.", typed=quoted(text), choices=names)
    raise InputError("unknown_choice", message)
