"""A run of segments in series, as `circuit` and both sides of `variant` take and report it."""

from collections.abc import Sequence

from portata.locale import Text, _
from portata.physics.friction import critical_velocity
from portata.quantities import units
from portata.systems.circuit import Circuit
from portata.systems.liquid import LiquidModel
from portata.systems.segment import Loss
from portata.tools.declare.fields import Choice, Number, Option, Rows, Values
from portata.tools.declare.result import Step
from portata.tools.declare.tool import for_programs
from portata.tools.water.breakdown import pipe_name, segment_name
from portata.tools.water.fields import MAX_FLOW, SEGMENT, refuse_shut_valve
from portata.tools.water.working import segment_steps

MEDIUM = Choice("medium", _("Medium"), default="water", options=(Option("water", _("Water")),))
METHOD_USED = for_programs("method", "The method that was used")
DESIGN_FLOW = Number("flow", _("Design flow"), quantity=units.FLOW, maximum=MAX_FLOW, required=True)

_OWN_FLOW = Number(
    "flow",
    _("This segment's flow"),
    _("Only if it differs from the design flow."),
    quantity=units.FLOW,
    maximum=MAX_FLOW,
    advanced=True,
)


def run_field(name: str, label: Text, hint: Text | None = None, copy_of: str = "") -> Rows:
    return Rows(
        name,
        label,
        hint,
        required=True,
        items=(SEGMENT, _OWN_FLOW),
        row_label=_("Segment"),
        add_label=_("Add a segment"),
        carried_over=("series", "size", "inner_diameter", "friction_class"),
        copy_of=copy_of,
    )


def build_run(values: Values, name: str) -> Circuit:
    run = Circuit.of(
        (row["segment"], values["flow"] if row["flow"] is None else row["flow"])
        for row in values[name]
    )
    for index, (segment, flow) in enumerate(zip(run.segments, run.flows, strict=True)):
        refuse_shut_valve(segment, flow, f"{name}.{index}.")
    return run


def loss_values(loss: Loss, model: LiquidModel) -> dict[str, object]:
    segment, size = loss.segment, loss.segment.pipe.size
    weight, galvanised = (size.weight, size.galvanised_weight) if size else (None, None)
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
        "critical_velocity_m_s": critical_velocity(segment.pipe.diameter, model.viscosity),
        "inner_diameter_m": segment.pipe.diameter,
        "volume_m3": segment.pipe.area * segment.length,
        "weight_kg": None if weight is None else weight * segment.length,
        "galvanised_weight_kg": None if galvanised is None else galvanised * segment.length,
    }


def run_steps(losses: Sequence[Loss], model: LiquidModel, side: Text | None = None) -> list[Step]:
    steps = []
    for index, loss in enumerate(losses):
        heading = Text("{row}: {pipe}", row=segment_name(index), pipe=pipe_name(loss.segment.pipe))
        steps.append(Step(Text("{side} › {row}", side=side, row=heading) if side else heading))
        steps += segment_steps(loss, model)
    return steps
