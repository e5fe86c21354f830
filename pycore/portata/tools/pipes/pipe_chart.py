"""The handbook's log-log chart, for any series and liquid, with the working point."""

from dataclasses import replace

from portata.catalogue.pipes import pipe_series
from portata.locale import _
from portata.systems.sizing import pipes_of
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result
from portata.toolkit.tool import Tool
from portata.tools.conduits.fields import FLOW
from portata.tools.conduits.loss_chart import diagram, diagram_outputs
from portata.tools.conduits.too_hot import too_hot_notes
from portata.tools.conduits.water.fields import ANY_SERIES, LIQUID, SCALING, SIZE
from portata.tools.conduits.water.medium import WATER
from portata.tools.pipes.handbook_pages import page_title


def _calculate(inputs: Inputs) -> Result:
    liquid, series = inputs[LIQUID], pipe_series()[inputs[ANY_SERIES]]
    pipes = pipes_of(series, inputs[SCALING])
    chosen = pipes[0].resized(size) if (size := inputs[SIZE]) else None
    title = page_title(series, liquid, inputs[SCALING])
    result = diagram(WATER, liquid, pipes, chosen, inputs[FLOW], title)
    return result._replace(notes=[*too_hot_notes(inputs, [series.material]), *result.notes])


TOOL = Tool(
    id="pipe-chart",
    title=_("Pipe loss chart"),
    question=_("Where does this flow fall among the sizes?"),
    cards=(Group((ANY_SERIES, replace(SIZE, required=False), FLOW, LIQUID, SCALING)),),
    outputs=diagram_outputs(WATER),
    headline=lambda inputs: ("gradient_pa_m", "velocity_m_s"),
    example={"series": "copper", "size": "22x1", "flow": 800},
    calculate=_calculate,
)
