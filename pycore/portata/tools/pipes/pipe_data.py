"""A series' dimensions, content and weight."""

from math import pi

from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.physics.friction import circle_area
from portata.quantities import units
from portata.quantities.sizes import SizeName
from portata.toolkit.exhibits import Column, Grid
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result
from portata.toolkit.tool import Tool, for_programs
from portata.tools.conduits.water.fields import ANY_SERIES
from portata.tools.conduits.water.notes import size_notes

_COLUMNS = {
    "size": Column(Text("Ø")),
    "outer_diameter_m": Column(_("Outer"), units.DIAMETER, 4, trim=True),
    "inner_diameter_m": Column(_("Inner"), units.DIAMETER, 4, trim=True, stacked=True),
    "area_m2": Column(_("Section"), units.AREA),
    "volume_m3_per_m": Column(_("Content"), units.VOLUME_PER_METRE, stacked=True),
    "surface_m2_per_m": Column(_("Surface"), units.AREA_PER_METRE),
    "weight_kg_m": Column(_("Weight"), units.MASS_PER_METRE, 4, trim=True),
    "galvanised_weight_kg_m": Column(
        _("Galvanised"), units.MASS_PER_METRE, 4, trim=True, stacked=True
    ),
}


def _calculate(inputs: Inputs) -> Result:
    series = pipe_series()[inputs[ANY_SERIES]]
    every = (*series.sizes, *series.further)
    rows = [
        (s.name, s.outer, s.bore, area, area, pi * s.outer, s.weight, s.galvanised_weight)
        for s, area in ((size, circle_area(size.bore)) for size in every)
    ]
    known = [index for index, cells in enumerate(zip(*rows, strict=True)) if any(cells)]
    grid = Grid(
        Text(series.name),
        [column for index, column in enumerate(_COLUMNS.values()) if index in known],
        [
            (SizeName(row[0]), *(row[index] for index in known[1:]))
            for row in sorted(rows, key=lambda row: (row[1], -row[2]))
        ],
    )
    sizes = [dict(zip(_COLUMNS, row, strict=True)) for row in rows]
    return Result({"sizes": sizes}, size_notes(every), (), [grid], Text(series.name))


TOOL = Tool(
    id="pipe-data",
    title=_("Pipe data"),
    question=_("Bore, section, content, surface and weight of each size."),
    cards=(Group((ANY_SERIES,)),),
    outputs=(for_programs("sizes", "A list of " + ", ".join(f"`{key}`" for key in _COLUMNS)),),
    headline=lambda inputs: (),
    example={"series": "steel-threaded"},
    calculate=_calculate,
)
