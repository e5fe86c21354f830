"""The handbook's log-log chart, for any series and liquid, with the working point."""

from dataclasses import replace

from portata.catalogue.pipes import pipe_series
from portata.locale import _
from portata.quantities import units
from portata.systems.sizing import pipes_of
from portata.tools.declare.fields import Group, Number, Values
from portata.tools.declare.result import Result
from portata.tools.declare.tool import Tool
from portata.tools.flow.diagram import diagram, diagram_outputs
from portata.tools.flow.fields import MAX_FLOW
from portata.tools.flow.too_hot import too_hot_notes
from portata.tools.water.fields import ANY_SERIES, LIQUID, SCALING, SIZE
from portata.tools.water.kit import KIT
from portata.tools.water.pages import page_title


def _calculate(inputs: Values) -> Result:
    liquid, series = inputs["carrier"], pipe_series()[inputs["series"]]
    pipes = pipes_of(series, inputs["scaling"])
    chosen = next((pipe for pipe in pipes if pipe.size == inputs["size"]), None)
    title = page_title(series, liquid, inputs["scaling"])
    result = diagram(KIT, liquid, pipes, chosen, inputs["flow"], title)
    return result._replace(notes=[*too_hot_notes(inputs, [series.material]), *result.notes])


TOOL = Tool(
    id="pipe-chart",
    title=_("Pipe loss chart"),
    question=_("Where does this flow fall among the sizes?"),
    cards=(
        Group(
            (
                ANY_SERIES,
                replace(SIZE, required=False),
                Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW),
                LIQUID,
                SCALING,
            )
        ),
    ),
    outputs=diagram_outputs(KIT),
    headline=lambda inputs: ("gradient_pa_m", "velocity_m_s"),
    example={"series": "copper", "size": "22x1", "flow": 800},
    calculate=_calculate,
)
