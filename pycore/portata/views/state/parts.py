"""The user's own pipes, fittings, valves and curves.

Using one copies its figures into the form, so a calculation stands alone and never changes behind
the user's back. A part counts as in use for as long as the figures are still its own.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from portata.files.jobs import PARTS, Record
from portata.locale import Text, _
from portata.quantities.style import Style
from portata.tools.declare.fields import Field, Number, Rows, is_blank
from portata.tools.declare.fittings import OWN_FIELDS
from portata.views.state.records import Records
from portata.views.state.sheet import Sheet, inner_sheets


class Kind(NamedTuple):
    id: str
    title: Text
    figures: Sequence[str]
    """The fields of which a part needs one."""
    details: Sequence[str] = ()
    replaces: Sequence[str] = ()


PIPE = Kind(
    "pipe", _("My pipes"), ("inner_diameter",), ("friction_class", "roughness"), ("series", "size")
)
FITTING = Kind("fitting", _("My fittings"), ("xi",), ("name",))
_VALVE = Kind("valve", _("My valves"), ("kv", "kv001", "cv"))
_TABLE = Kind("valve-table", _("My balancing valves"), ("valve_table",))
_PUMP = Kind("pump-curve", _("My pumps"), ("curve",))
_FAN = Kind("fan-curve", _("My fans"), ("curve",))
KINDS = {kind.id: kind for kind in (PIPE, FITTING, _VALVE, _TABLE, _PUMP, _FAN)}


def kind_at(field: Field, sheet: Sheet, medium: str) -> Kind | None:
    """The kind of part that the form offers after this field."""
    if field in OWN_FIELDS:
        return FITTING if field.name == "xi" else None
    if field.name in ("series", "inner_diameter"):
        return PIPE if "friction_class" in sheet.fields else None
    kinds = (_VALVE, _TABLE, _FAN if medium == "air" else _PUMP)
    return next((kind for kind in kinds if field.name in kind.figures), None)


def part_inputs(kind: Kind, sheet: Sheet, lang: str) -> dict[str, object]:
    """Empty if the sheet has no figures of this kind."""
    inputs = sheet.link_inputs(lang)
    given = {n: inputs[n] for n in (*kind.figures, *kind.details) if not is_blank(inputs.get(n))}
    return given if any(given.get(name) for name in kind.figures) else {}


def put_part(kind: Kind, part: Record, sheet: Sheet, style: Style) -> None:
    for name in (*kind.figures, *kind.details, *kind.replaces):
        for cells in (sheet.cells, sheet.hidden, sheet.strays):
            cells.pop(name, None)
        if name in part["inputs"] and name in sheet.fields:
            sheet.put(sheet.fields[name], part["inputs"][name], style)


def _in_si(sheet: Sheet, names: Sequence[str], lang: str) -> list[object]:
    """So that a figure is the same in any unit."""
    figures: list[object] = []
    for field in (sheet.fields[name] for name in names if name in sheet.fields):
        cell = sheet.cells.get(field.name)
        if isinstance(field, Number):
            measure = cell and cell.measure(field.quantity, lang)
            figures.append(measure and f"{measure.si:.9g}")
        elif isinstance(field, Rows):
            figures.append([_in_si(row, list(row.fields), lang) for row in cell or ()])
        else:
            figures.append(cell or field.default)
    return figures


def part_in_use(kind: Kind, sheet: Sheet, records: Records, style: Style) -> Record | None:
    names = (*kind.figures, *kind.details)
    for part in records.listed(PARTS, kind=kind.id):
        own = Sheet.load(sheet.items, part["inputs"], style)
        if _in_si(own, names, style.lang) == _in_si(sheet, names, style.lang):
            return part
    return None


def parts_in_use(top: Sheet, medium: str, records: Records, style: Style) -> Iterator[Record]:
    sheets = [top]
    for sheet in sheets:
        for name, cell in sheet.cells.items():
            sheets += inner_sheets(cell)
            kind = kind_at(sheet.fields[name], sheet, medium)
            if kind and (part := part_in_use(kind, sheet, records, style)):
                yield part
