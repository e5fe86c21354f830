"""The user's own pipes, fittings, valves and curves.

Using one copies its figures into the form, so a calculation stands alone and never changes behind
the user's back. A part counts as in use for as long as the figures are still its own.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from portata.catalogue.tables import plain
from portata.files.jobs import PARTS, Record
from portata.locale import Text, _
from portata.quantities.style import Style
from portata.state.app_state import Dialog
from portata.state.draft import Draft
from portata.state.form import Form, inner_forms
from portata.state.records import Records
from portata.toolkit.fields import Choice, Field, Number
from portata.toolkit.fittings import OWN_FIELDS
from portata.toolkit.groups import OneOf, Rows, groups_of
from portata.toolkit.inputs import is_blank


class Kind(NamedTuple):
    id: str
    title: Text
    figures: Sequence[str]
    """The fields of which a part needs one."""
    details: Sequence[str] = ()
    replaces: Sequence[str] = ()
    listed_with: Sequence[str] = ()
    """The fields whose catalogues are offered beside it."""


PIPE = Kind(
    "pipe", _("My pipes"), ("inner_diameter",), ("friction_class", "roughness"), ("series", "size")
)
FITTING = Kind("fitting", _("My fittings"), ("xi",), ("name",))
_VALVE = Kind(
    "valve", _("My valves"), ("kv", "kv001", "cv"), (), ("valve", "setting"), ("valve", "component")
)
_TABLE = Kind("valve-table", _("My balancing valves"), ("valve_table",), (), ("valve",), ("valve",))
_PUMP = Kind(
    "pump-curve",
    _("My pumps"),
    ("curve",),
    (),
    ("circulator", "available", "residual_head", "total_flow"),
    ("circulator",),
)
_FAN = Kind("fan-curve", _("My fans"), ("curve",))
KINDS = {kind.id: kind for kind in (PIPE, FITTING, _VALVE, _TABLE, _PUMP, _FAN)}


def kind_at(field: Field, form: Form, medium: str) -> Kind | None:
    """The kind of part that the form offers after this field."""
    if field in OWN_FIELDS:
        return FITTING if field.name == "xi" else None
    if field.name in ("series", "inner_diameter"):
        return PIPE if "friction_class" in form.fields else None
    kinds = (_VALVE, _TABLE, _FAN if medium == "air" else _PUMP)
    return next((kind for kind in kinds if field.name in kind.figures), None)


def part_inputs(kind: Kind, form: Form, lang: str) -> dict[str, object]:
    """Empty if the form has no figures of this kind."""
    inputs = form.link_inputs(lang)
    given = {n: inputs[n] for n in (*kind.figures, *kind.details) if not is_blank(inputs.get(n))}
    return given if any(given.get(name) for name in kind.figures) else {}


def kind_in(form: Form, kinds: Sequence[Kind], lang: str) -> Kind | None:
    """The first of which the form has the figures."""
    return next((kind for kind in kinds if part_inputs(kind, form, lang)), None)


def put_part(kind: Kind, part: Record, form: Form, style: Style) -> None:
    for name in (*kind.figures, *kind.details, *kind.replaces):
        for cells in (form.cells, form.hidden, form.strays):
            cells.pop(name, None)
        if name in part["inputs"] and name in form.fields:
            form.put(form.fields[name], part["inputs"][name], style)


def _in_si(form: Form, names: Sequence[str], lang: str) -> list[object]:
    """So that a figure is the same in any unit."""
    figures: list[object] = []
    for field in (form.fields[name] for name in names if name in form.fields):
        cell = form.cells.get(field.name)
        if isinstance(field, Number):
            measure = cell and cell.measure(field.quantity, lang)
            figures.append(measure and f"{measure.si:.9g}")
        elif isinstance(field, Rows):
            figures.append([_in_si(row, list(row.fields), lang) for row in cell or ()])
        else:
            figures.append(cell or field.default)
    return figures


def part_in_use(kind: Kind, form: Form, records: Records, style: Style) -> Record | None:
    names = (*kind.figures, *kind.details)
    for part in records.listed(PARTS, kind=kind.id):
        own = Form.load(form.items, part["inputs"], style)
        if _in_si(own, names, style.lang) == _in_si(form, names, style.lang):
            return part
    return None


def parts_in_use(top: Form, medium: str, records: Records, style: Style) -> Iterator[Record]:
    forms = [top]
    for form in forms:
        for name, cell in form.cells.items():
            forms += inner_forms(cell)
            kind = kind_at(form.fields[name], form, medium)
            if kind and (part := part_in_use(kind, form, records, style)):
                yield part


class Shelf(NamedTuple):
    """What the parts' dialog offers."""

    form: Form
    catalogues: Sequence[Choice]
    kinds: Sequence[Kind]


def shelf_at(draft: Draft, dialog: Dialog | None) -> Shelf:
    form, field, _part = draft.locate(dialog.path if dialog else "", to_edit=False)
    if isinstance(field, Choice) and field.searchable:
        kinds = [
            k for k in KINDS.values() if field.name in k.listed_with and k.figures[0] in form.fields
        ]
        return Shelf(form, [field], kinds)
    if not (kind := kind_at(field, form, draft.tool.medium)):
        raise LookupError(field.name)
    fields = (form.fields.get(name) for name in kind.listed_with)
    return Shelf(form, [each for each in fields if isinstance(each, Choice)], [kind])


def put_listed(field: Choice, option: str, form: Form) -> None:
    """Another valve has another dial, so the setting goes with the old one."""
    if field.name == "valve" and option != form.cells.get(field.name):
        for cells in (form.cells, form.hidden):
            cells.pop("setting", None)
    for group in groups_of(form.items):
        if isinstance(group, OneOf) and field in group.items:
            leaving = (f.name for f in group.items if f is not field and f.name in form.cells)
            form.set_aside |= {name: form.cells.pop(name) for name in list(leaving)}
    form.strays.pop(field.name, None)
    form.cells[field.name] = option


def matches(wanted: str, *texts: str) -> bool:
    """Whether the texts have every word, however it is spaced or hyphenated."""
    known = plain(" ".join(texts))
    return all(plain(word) in known for word in wanted.split())
