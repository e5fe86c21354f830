"""Segments in series: the pressure that a circuit needs."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Formula
from portata.systems.circuit import max_velocity, total
from portata.systems.liquid import COLEBROOK
from portata.systems.method import Medium
from portata.systems.segment import Loss
from portata.tools.declare.fields import Group, Values
from portata.tools.declare.result import Result, Step, Table
from portata.tools.declare.tool import Output, Tool, for_programs
from portata.tools.water import notes
from portata.tools.water.breakdown import loss_shares, size_name
from portata.tools.water.fields import LIQUID
from portata.tools.water.runs import (
    DESIGN_FLOW,
    MEDIUM,
    METHOD_USED,
    build_run,
    loss_values,
    run_field,
    run_steps,
)
from portata.tools.water.working import liquid_steps, pascals


def _segment_table(losses: list[Loss]) -> Table:
    return Table(
        _("Segment by segment"),
        (_("Segment"), _("Flow"), _("Velocity"), _("Loss")),
        [
            (
                Text("{number}) {size}", number=number, size=size_name(loss.segment.pipe)),
                Amount(loss.flow, units.FLOW),
                Amount(loss.friction.velocity, units.VELOCITY),
                Amount(loss.total, units.PRESSURE),
            )
            for number, loss in enumerate(losses, 1)
        ],
    )


def _calculate(inputs: Values) -> Result:
    carrier: Medium = inputs["carrier"]
    run = build_run(inputs, "segments")
    losses, model, switched = carrier.solve(run.pipes, run.losses, lambda losses: losses)
    needed = total(losses)
    remarks = [
        *notes.velocity_notes(losses),
        *notes.switch_notes(switched),
        *notes.flow_notes(losses, model),
    ]
    if not any(run.flows):
        remarks.append(notes.NO_FLOW)
    if model.method != COLEBROOK:
        reference = total(run.losses(carrier.colebrook()))
        if notes.differ(needed, reference):
            remarks.append(notes.difference_note(Amount(needed, units.PRESSURE), reference))
    return Result(
        {
            "total_pa": needed,
            "friction_pa": sum(loss.in_pipe for loss in losses),
            "local_pa": sum(loss.local for loss in losses),
            "max_velocity_m_s": max_velocity(losses),
            "volume_m3": sum(segment.pipe.area * segment.length for segment in run.segments),
            "segments": [loss_values(loss, model) for loss in losses],
            "method": model.method,
        },
        remarks,
        [
            *liquid_steps(model),
            *run_steps(losses, model),
            Step(_("The whole circuit"), Formula("Σ Δp = {sum}", sum=pascals(needed))),
        ],
        [_segment_table(losses), loss_shares(_("Where the pressure goes"), losses)],
    )


TOOL = Tool(
    id="circuit",
    title=_("Circuit"),
    question=_("What head do these pipes need, one after the other?"),
    cards=(
        Group((MEDIUM, DESIGN_FLOW, LIQUID)),
        Group((run_field("segments", _("Segments"), _("Count both flow and return.")),)),
    ),
    outputs=(
        Output("total_pa", _("Total loss"), units.PRESSURE),
        Output("max_velocity_m_s", _("Highest velocity"), units.VELOCITY),
        Output("friction_pa", _("Loss in the pipe"), units.PRESSURE),
        Output("local_pa", _("Local losses"), units.PRESSURE),
        Output("volume_m3", _("Water content"), units.VOLUME),
        for_programs("segments", "A list, with the values of `pipe` for each segment"),
        METHOD_USED,
    ),
    headline=lambda inputs: ("total_pa", "max_velocity_m_s"),
    example={
        "flow": 800,
        "segments": [
            {"series": "copper", "size": "28x1.5", "length": 12, "fittings": {"bend-90": 4}},
            {"series": "copper", "size": "22x1", "length": 16, "fittings": {"bend-90": 6}},
        ],
    },
    calculate=_calculate,
)
