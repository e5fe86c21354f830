"""A run of segments in series, as `circuit` and both sides of `variant` take and report it."""

from collections.abc import Sequence
from dataclasses import replace

from portata.locale import Text, _
from portata.physics.friction import circle_area, critical_velocity
from portata.systems.carrier import Model
from portata.systems.circuit import Circuit, total
from portata.systems.segment import Loss
from portata.toolkit.exhibits import NextTools
from portata.toolkit.groups import Rows
from portata.toolkit.inputs import Inputs, Key
from portata.toolkit.result import Step
from portata.toolkit.tool import for_programs
from portata.tools.conduits.breakdown import segment_name
from portata.tools.conduits.fields import CARRIER, DESIGN_FLOW, FLOW
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.segment import SEGMENT, refuse_shut_valve
from portata.tools.conduits.working import segment_steps

METHOD_USED = for_programs("method", "The method that was used")


def run_field(
    medium: Medium, key: Key, label: Text, hint: Text | None = None, copy_of: str = ""
) -> Rows:
    hinted = replace(FLOW, hint=_("Only if it differs from the design flow."), advanced=True)
    own_flow = medium.adapted(replace(hinted, label=_("This segment's flow")))
    return Rows(
        key.name,
        label,
        hint,
        required=True,
        items=(medium.segment, own_flow),
        row_label=_("Segment"),
        add_label=_("Add a segment"),
        carried_over=medium.conduit_fields,
        copy_of=copy_of,
    )


def build_run(inputs: Inputs, field: Key[Sequence[Inputs]]) -> Circuit:
    rows = inputs[field]
    flows = [inputs[DESIGN_FLOW] if (own := row[FLOW]) is None else own for row in rows]
    for index, (row, flow) in enumerate(zip(rows, flows, strict=True)):
        refuse_shut_valve(row, flow, f"{field.name}.{index}.")
    return Circuit.of(zip((row[SEGMENT] for row in rows), flows, strict=True))


def loss_values(medium: Medium, loss: Loss, model: Model) -> dict[str, object]:
    segment, conduit = loss.segment, loss.segment.conduit
    critical = critical_velocity(conduit.diameter, model.viscosity) * circle_area(conduit.diameter)
    return {
        "flow_m3_s": loss.flow,
        "velocity_m_s": loss.friction.velocity,
        "reynolds": loss.friction.reynolds,
        "friction_factor": loss.friction.factor,
        "gradient_pa_m": loss.friction.gradient,
        "friction_pa": loss.in_pipe,
        "local_pa": loss.local,
        "total_pa": loss.total,
        "sum_xi": segment.sum_xi,
        "equivalent_length_m": loss.equivalent_length,
        "critical_velocity_m_s": critical / conduit.area,
        "volume_m3": conduit.area * segment.length,
        **medium.conduit_values(conduit, segment.length),
    }


def next_tools(
    medium: Medium, inputs: Inputs, flow: float, losses: Sequence[Loss], besides: float = 0.0
) -> list[NextTools]:
    """`besides` is what the circuit loses outside its segments."""
    links = medium.next_tools
    return [links(inputs[CARRIER], flow, losses, total(losses) + besides)] if links else []


def run_steps(
    medium: Medium, losses: Sequence[Loss], model: Model, side: Text | None = None
) -> list[Step]:
    steps = []
    for index, loss in enumerate(losses):
        heading = Text(
            "{row}: {name}", row=segment_name(index), name=medium.conduit_name(loss.segment.conduit)
        )
        steps.append(Step(Text("{side} › {row}", side=side, row=heading) if side else heading))
        steps += segment_steps(medium, loss, model)
    return steps
