"""Rows of a few numbers as one table, such as the points of a curve."""

from collections.abc import Callable, Sequence

from portata.locale import Text
from portata.quantities.style import Style
from portata.state.draft import EVERY_ROW
from portata.state.entry import Entry
from portata.state.form import Form
from portata.toolkit.fields import Number
from portata.toolkit.groups import Rows, fields_of
from portata.toolkit.paths import row_name
from portata.views import markup as h
from portata.views.controls import control_id
from portata.views.form import controls
from portata.views.form.controls import Spot
from portata.views.markup import Node


def compact_rows(
    field: Rows, path: str, rows: Sequence[Form], style: Style, spot_at: Callable[[str], Spot]
) -> Node:
    if not rows:
        return None
    columns = [column for column in fields_of(field.items) if isinstance(column, Number)]

    def entry(row: Form, column: Number) -> Entry:
        return row.cells.get(column.name) or Entry.blank(column.quantity, style)

    headings = [
        h.div[
            h.span[style.say(column.label)],
            controls.unit_control(
                column, entry(rows[0], column).unit, f"{path}.{EVERY_ROW}.{column.name}", style
            ),
        ]
        for column in columns
    ]
    lines = []
    for index, row in enumerate(rows):
        name = row_name(field, index)
        spots = [spot_at(f"{path}.{index}.{column.name}") for column in columns]
        cells = [
            controls.bare_number(
                entry(row, column),
                entry(rows[0], column).unit,
                spot,
                style.say(Text("{row}: {field}", row=name, field=column.label)),
            )
            for column, spot in zip(columns, spots, strict=True)
        ]
        remove = (
            controls.remove_key(f"{path}.{index}", name, style) if len(rows) > field.least else None
        )
        said = [
            h.div(".said", id=f"{spot.id}-said")[
                # An empty cell's red edge says enough, and keeps the table from jumping about.
                bool(spot.error and entry(row, column).text) and h.p(".error")[spot.error],
                spot.warning and h.p(".warning")[spot.warning],
            ]
            for column, spot in zip(columns, spots, strict=True)
        ]
        lines.append(h.div(id=control_id(f"{path}.{index}"))[cells, remove, said])
    return h.div(class_={"points": True, "removable": len(rows) > field.least})[
        h.div(".heading")[headings], lines
    ]
