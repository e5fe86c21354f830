"""A plan and its variant in two columns, so that each figure is beside the one that it replaces."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import cast

from portata.files.jobs import PARTS
from portata.locale import Text, _
from portata.state.following import Pair
from portata.state.form import Form
from portata.state.messages import Action
from portata.toolkit.fields import Field
from portata.toolkit.fittings import Fittings, id_of
from portata.toolkit.groups import Rows, fields_of
from portata.toolkit.paths import row_name
from portata.views import markup as h
from portata.views.controls import action, control_id, labelled_action, worded
from portata.views.form import controls
from portata.views.form.layout import Layout, fitting_keys
from portata.views.form.slots import Place, Slot, slots_of
from portata.views.markup import Node
from portata.views.pictograms import pictogram

_SIDES = (_("Plan"), _("Variant"))
_LAST: list[object] = [None, None]

_Places = Sequence[Place | None]
"""One row on each side; None where that side has fewer rows."""


def paired_rows(layout: Layout, pair: Pair, place: Place) -> Node:
    """They are the dearest part of the screen, so they are kept while other fields are typed in."""
    lists: list[list[Form]] = [place.form.cells.get(field.name, []) for field in pair]
    editions = [[row.remembered("edition", object) for row in rows] for rows in lists]
    parts = [(part["id"], part["name"]) for part in layout.records.listed(PARTS)]
    remarks = layout.errors, layout.warnings, layout.told
    basis = pair, editions, parts, place.form.choices(), remarks, layout.style
    if _LAST[0] != basis:
        _LAST[:] = basis, _paired_rows(layout, pair, lists, place)
    return cast(Node, _LAST[1])


def _paired_rows(layout: Layout, pair: Pair, lists: list[list[Form]], place: Place) -> Node:
    say = layout.style.say

    rows = [_row(layout, pair, lists, index, place) for index in range(max(map(len, lists)))]
    ends = [
        h.div(id=control_id(field.name))[
            controls.remarks(layout.spot(field.name)),
            len(listed) < field.most and _add(layout, "add-row", field.name, field.row_label, side),
        ]
        for field, listed, side in zip(pair, lists, _SIDES, strict=True)
    ]
    copy = labelled_action(
        "copy", pair.variant.name, "copy", say(_("Copy the plan")), ".button.quiet"
    )
    return h.div(".rows.paired")[
        h.h2[say(_("What changes"))],
        worded(h.p(".hint"), pair.variant.hint, layout.style),
        rows,
        h.div(".pair")[ends],
        copy,
    ]


def _add(layout: Layout, what: Action, path: str, thing: Text, side: Text) -> Node:
    say = layout.style.say
    element = action(what, path, ".button.quiet", id=f"{control_id(path)}-{what}")
    return element[pictogram("plus"), h.span[say(thing), h.span(".side")[f" ({say(side)})"]]]


def _row(layout: Layout, pair: Pair, lists: list[list[Form]], index: int, outer: Place) -> Node:
    forms = [listed[index] if index < len(listed) else None for listed in lists]
    places = [
        Place(form, f"{field.name}.{index}.", {**outer.raw, **form.cells_as_text()}, plan, side)
        if form
        else None
        for field, form, plan, side in zip(pair, forms, (None, forms[0]), _SIDES, strict=True)
    ]
    headings = [
        _heading(layout, field, index, place, len(listed) > field.least)
        for field, place, listed in zip(pair, places, lists, strict=True)
    ]
    several, row_id = max(map(len, lists)) > 1, f"pair-{index}"
    return h.div(".row", id=row_id)[
        several and h.header[h.h3[layout.style.say(row_name(pair.plan, index))]],
        h.div(".pair.headings")[headings],
        _fields(layout, pair.plan, places, row_id),
    ]


def _heading(layout: Layout, field: Rows, index: int, place: Place | None, spare: bool) -> Node:
    if not (place and place.side):
        return h.div
    path = f"{field.name}.{index}"
    name = Text("{side} › {row}", side=place.side, row=row_name(field, index))
    return h.div(id=control_id(path))[
        layout.style.say(place.side), spare and controls.remove_key(path, name, layout.style)
    ]


def _fields(layout: Layout, rows: Rows, places: _Places, row_id: str) -> Node:
    plain: list[Node] = []
    folded: list[Node] = []
    in_use: list[str] = []
    shown = [
        {slot.leader.name: (slot, place) for slot in slots_of(place.form.items, place)}
        if place
        else {}
        for place in places
    ]
    for field in fields_of(rows.items):
        sides = [slots.get(field.name) for slots in shown]
        present = [side for side in sides if side]
        if not present:
            continue
        if isinstance(field, Fittings):
            plain.append(_fittings(layout, field, places))
        elif any(slot.is_advanced(place) for slot, place in present):
            folded.append(_field(layout, field, sides, row_id))
            in_use += [said for slot, place in present for said in layout.in_use([slot], place)]
        else:
            plain.append(_field(layout, field, sides, row_id))
    return [plain, bool(folded) and layout.more(row_id, list(dict.fromkeys(in_use)), folded)]


def _field(
    layout: Layout, field: Field, sides: Sequence[tuple[Slot, Place] | None], row_id: str
) -> Node:
    """Alternatives name themselves, in a list on each side."""
    named = not any(side and side[0].alternatives for side in sides)
    return h.div(".pair", id=f"{row_id}-{field.name}")[
        named and h.p(".name", aria_hidden="true")[layout.style.say(field.label)],
        [h.div[side and layout.control(*side)] for side in sides],
        worded(h.p(".hint"), field.hint, layout.style),
    ]


def _each(places: _Places, view: Callable[[Place], Node]) -> Node:
    return [h.div[place and view(place)] for place in places]


def _fittings(layout: Layout, field: Fittings, places: _Places) -> Node:
    present = [place for place in places if place]
    lines = []
    for key in fitting_keys(field, present):
        fitting = field.catalogue()[id_of(key)]
        picture = pictogram(field.pictogram_prefix + fitting.id)
        lines.append(
            h.div(".pair", id=control_id(f"{present[0].prefix}{key}.pair"))[
                h.p(".name", aria_hidden="true")[picture, layout.style.say(Text(fitting.name))],
                _each(places, partial(layout.count, field, key)),
                worded(h.p(".hint"), controls.fitting_hint(fitting), layout.style),
            ]
        )

    def add(place: Place) -> Node:
        path = place.prefix + field.name
        button = _add(layout, "picker", path, _("Fitting"), place.side) if place.side else None
        return h.div(id=control_id(path))[button]

    return h.div(".fittings")[lines, h.div(".pair")[_each(places, add)]]
