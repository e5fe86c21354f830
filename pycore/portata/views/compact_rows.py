"""Rows of a few numbers as one table, such as the points of a curve."""

from collections.abc import Callable, Sequence

from portata.locale import Text
from portata.quantities.style import Style
from portata.tools.declare.fields import Number, Rows, fields_of
from portata.tools.declare.paths import row_name
from portata.views import controls
from portata.views.controls import Spot
from portata.views.markup import Node, div, p, span
from portata.views.state.draft import EVERY_ROW
from portata.views.state.entry import Entry
from portata.views.state.sheet import Sheet


def compact_rows(
    field: Rows, path: str, rows: Sequence[Sheet], style: Style, spot_at: Callable[[str], Spot]
) -> Node:
    if not rows:
        return None
    columns = [column for column in fields_of(field.items) if isinstance(column, Number)]

    def entry(row: Sheet, column: Number) -> Entry:
        return row.cells.get(column.name) or Entry.blank(column.quantity, style)

    headings = [
        div[
            span[style.say(column.label)],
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
            div(".said", id=f"{spot.id}-said")[
                # An empty cell's red edge says enough, and keeps the table from jumping about.
                bool(spot.error and entry(row, column).text) and p(".error")[spot.error],
                spot.warning and p(".warning")[spot.warning],
            ]
            for column, spot in zip(columns, spots, strict=True)
        ]
        lines.append(div(id=controls.control_id(f"{path}.{index}"))[cells, remove, said])
    return div(class_={"points": True, "removable": len(rows) > field.least})[
        div(".heading")[headings], lines
    ]
