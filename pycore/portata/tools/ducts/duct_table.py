"""The handbook's table of equivalent diameters."""

from dataclasses import replace

from portata.catalogue.ducts import SIDES
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Formula
from portata.systems.duct import Duct
from portata.toolkit.exhibits import Column, Grid, window
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Tool, for_programs
from portata.tools.conduits.air.fields import HEIGHT


def _calculate(inputs: Inputs) -> Result:
    around = inputs[HEIGHT] or SIDES[0]
    heights = sorted({*SIDES, round(around, 9)})
    shown = window(heights.index(round(around, 9)), len(heights))
    columns = [Column(_("Width"), units.DIAMETER, trim=True)]
    for index, height in enumerate(heights):
        name = Text("× {height}", height=round(height * 1000, 6))
        columns.append(Column(name, units.DIAMETER, on_screen=index in shown))
        columns.append(Column(name, units.NUMBER, 2, stacked=True))
    ducts = [[Duct.rectangular(width, height, 0.0) for height in heights] for width in SIDES]
    rows = [
        (width, *(x for duct in row for x in (duct.diameter, duct.velocity_factor)))
        for width, row in zip(SIDES, ducts, strict=True)
    ]
    cells = [
        {
            "width_m": width,
            "height_m": height,
            "equivalent_diameter_m": duct.diameter,
            "velocity_factor": duct.velocity_factor,
        }
        for width, row in zip(SIDES, ducts, strict=True)
        for height, duct in zip(heights, row, strict=True)
    ]
    formula = Formula("D = 1.30 (a b)^0.625 / (a + b)^0.25; f = π D² / (4 a b)")
    legend = _("The round duct with the same friction; below it, the velocity factor.")
    return Result(
        {"cells": cells},
        working=[Step(_("Equivalent diameter"), formula, source("air", "eq. 15"))],
        exhibits=[Grid(_("Equivalent diameters"), columns, rows, caption=legend)],
        caption=legend,
    )


TOOL = Tool(
    id="duct-table",
    title=_("Equivalent diameters"),
    question=_("The round duct that matches each rectangle."),
    cards=(Group((replace(HEIGHT, label=_("Heights around")),)),),
    outputs=(
        for_programs(
            "cells", "A list of `width_m`, `height_m`, `equivalent_diameter_m`, `velocity_factor`"
        ),
    ),
    headline=lambda inputs: (),
    example={"height": 200},
    calculate=_calculate,
)
