"""The handbook's table of flow and velocity by gradient and size, for any series and liquid."""

from dataclasses import replace
from functools import lru_cache

from portata.catalogue.pipes import pipe_series
from portata.locale import _
from portata.physics.constants import METRE_OF_WATER
from portata.quantities import units
from portata.systems.carrier import Solved, solve
from portata.systems.liquid import Liquid
from portata.systems.pipe import Pipe
from portata.systems.segment import Loss, Segment, loss_at_gradient
from portata.systems.sizing import pipes_of
from portata.toolkit.exhibits import Column, Grid, window
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result
from portata.toolkit.tool import Tool, for_programs
from portata.tools.conduits.too_hot import too_hot_notes
from portata.tools.conduits.water.fields import ANY_SERIES, LIQUID, SCALING, SIZE
from portata.tools.conduits.water.medium import WATER, size_name
from portata.tools.pipes.handbook_pages import page_notes, page_title

_MILLIMETRES = (*range(2, 30, 2), *range(30, 50, 5), *range(50, 101, 10))
_GRADIENTS = tuple(mm * METRE_OF_WATER / 1000 for mm in _MILLIMETRES)


def _cell(liquid: Liquid, pipe: Pipe, gradient: float) -> Solved[Loss]:
    segment = Segment(pipe)
    return solve(
        liquid, [pipe], lambda m: loss_at_gradient(segment, m, gradient), lambda x: [x.friction]
    )


@lru_cache(maxsize=2)
def _cells(liquid: Liquid, series: str, scaling: str) -> list[list[Solved[Loss]]]:
    """Kept, as stepping through the sizes only moves the columns."""
    pipes = pipes_of(pipe_series()[series], scaling)
    return [[_cell(liquid, pipe, gradient) for pipe in pipes] for gradient in _GRADIENTS]


def _calculate(inputs: Inputs) -> Result:
    liquid, series = inputs[LIQUID], pipe_series()[inputs[ANY_SERIES]]
    cells, pipes = _cells(liquid, series.id, inputs[SCALING]), pipes_of(series, inputs[SCALING])
    around = inputs[SIZE] or series.sizes[0]
    nearest = min(series.sizes, key=lambda size: (size != around, abs(size.bore - around.bore)))
    shown = window(series.sizes.index(nearest), len(pipes))
    columns = [Column(_("Loss"), units.GRADIENT, trim=True)]
    for index, pipe in enumerate(pipes):
        columns.append(Column(size_name(pipe), units.FLOW, on_screen=index in shown))
        columns.append(Column(size_name(pipe), units.VELOCITY, stacked=True))
    rows = [
        (gradient, *(x for loss, _m, _s in row for x in (loss.flow, loss.friction.velocity)))
        for gradient, row in zip(_GRADIENTS, cells, strict=True)
    ]
    table = [
        {
            "gradient_pa_m": gradient,
            "size": size.name,
            "flow_m3_s": loss.flow,
            "velocity_m_s": loss.friction.velocity,
        }
        for gradient, row in zip(_GRADIENTS, cells, strict=True)
        for size, (loss, _model, _switched) in zip(series.sizes, row, strict=True)
    ]
    title = page_title(series, liquid, inputs[SCALING])
    return Result(
        {"cells": table},
        too_hot_notes(inputs, [series.material])
        + page_notes(liquid, series, [cell for row in cells for cell in row]),
        [WATER.carrier_step(cells[-1][-1].model)],
        [Grid(_("Flow and velocity"), columns, rows, caption=title)],
        title,
    )


TOOL = Tool(
    id="pipe-table",
    title=_("Pipe loss table"),
    question=_("Flow and velocity for each size and loss per metre."),
    cards=(
        Group(
            (ANY_SERIES, replace(SIZE, label=_("Sizes around"), required=False), LIQUID, SCALING)
        ),
    ),
    outputs=(
        for_programs("cells", "A list of `gradient_pa_m`, `size`, `flow_m3_s`, `velocity_m_s`"),
    ),
    headline=lambda inputs: (),
    example={"series": "copper", "size": "22x1"},
    calculate=_calculate,
)
