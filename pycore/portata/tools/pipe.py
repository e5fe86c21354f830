"""One pipe with its fittings, from its flow, velocity, gradient or the pressure available."""

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.systems.liquid import COLEBROOK, LiquidModel
from portata.systems.method import Medium
from portata.systems.segment import Loss, Segment, loss_at, loss_at_gradient, loss_at_pressure
from portata.tools.declare.fields import Group, Number, OneOf, Values
from portata.tools.declare.result import Note, Refusal, Result
from portata.tools.declare.tool import Output, Tool
from portata.tools.water import notes
from portata.tools.water.breakdown import loss_shares
from portata.tools.water.fields import LIQUID, MAX_FLOW, MAX_PRESSURE, SEGMENT, refuse_shut_valve
from portata.tools.water.runs import METHOD_USED, loss_values
from portata.tools.water.working import liquid_steps, segment_steps

_KNOWN = OneOf(
    (
        Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW, output="flow_m3_s"),
        Number(
            "velocity", _("Velocity"), quantity=units.VELOCITY, maximum=100, output="velocity_m_s"
        ),
        Number(
            "gradient",
            _("Loss per metre"),
            quantity=units.GRADIENT,
            maximum=1e7,
            output="gradient_pa_m",
        ),
        Number(
            "available",
            _("Pressure available"),
            quantity=units.PRESSURE,
            maximum=MAX_PRESSURE,
            output="total_pa",
        ),
    )
)


def _loss(inputs: Values, model: LiquidModel) -> Loss:
    segment: Segment = inputs["segment"]
    if inputs["available"] is not None:
        return loss_at_pressure(segment, model, inputs["available"])
    if inputs["gradient"] is not None:
        return loss_at_gradient(segment, model, inputs["gradient"])
    if inputs["velocity"] is not None:
        return loss_at(segment, model, inputs["velocity"] * segment.pipe.area)
    return loss_at(segment, model, inputs["flow"])


def _check(inputs: Values) -> None:
    segment: Segment = inputs["segment"]
    refuse_shut_valve(segment, inputs["flow"] or inputs["velocity"] or inputs["gradient"] or 0)
    if not inputs["available"]:
        return
    if segment.extra_loss >= inputs["available"] and not segment.extra_loss_flow:
        text = _("The component alone takes all the pressure: say at what flow it loses that.")
        raise Refusal("extra_loss_flow", "required", text)
    if not segment.resists:
        text = _("With no length and no fittings, nothing limits the flow.")
        raise Refusal("length", "no_resistance", text)


def _cross_check(inputs: Values, loss: Loss, model: LiquidModel) -> list[Note]:
    reference = inputs["carrier"].colebrook()
    other = loss_at(loss.segment, reference, loss.flow)
    by_law = model.friction(loss.segment.pipe, loss.flow).gradient
    if not notes.differ(by_law, other.friction.gradient):
        return []
    if inputs["flow"] is None and inputs["velocity"] is None:
        flow = Amount(_loss(inputs, reference).flow, units.FLOW)
        also = _("By Colebrook the flow is {flow}.", flow=flow)
    else:
        also = _("By Colebrook the total is {total}.", total=Amount(other.total, units.PRESSURE))
    return [notes.difference_note(Amount(by_law, units.GRADIENT), other.friction.gradient, also)]


def _calculate(inputs: Values) -> Result:
    _check(inputs)
    carrier: Medium = inputs["carrier"]
    pipe = inputs["pipe"]
    loss, model, switched = carrier.solve([pipe], lambda m: _loss(inputs, m), lambda one: [one])
    remarks = [
        *notes.velocity_notes([loss]),
        *notes.switch_notes(switched),
        *notes.flow_notes([loss], model),
    ]
    if not loss.flow:
        remarks.append(notes.NO_FLOW)
    elif model.method != COLEBROOK:
        remarks += _cross_check(inputs, loss, model)
    if inputs["available"] and loss.in_component and not loss.segment.extra_loss_flow:
        text = _("The component's loss is taken to hold at the flow found. Give its rated flow.")
        remarks.append(Note("component_flow_assumed", text, warning=True))
    return Result(
        loss_values(loss, model) | {"method": model.method},
        remarks,
        [*liquid_steps(model), *segment_steps(loss, model)],
        [loss_shares(_("Where the pressure goes"), [loss])],
    )


def _headline(inputs: Values) -> tuple[str, ...]:
    if inputs["flow"] is not None:
        return "total_pa", "velocity_m_s"
    return "flow_m3_s", "total_pa" if inputs["velocity"] is not None else "velocity_m_s"


TOOL = Tool(
    id="pipe",
    title=_("One pipe"),
    question=_("How much does it lose, or how much will it carry?"),
    cards=(Group((_KNOWN, LIQUID)), SEGMENT),
    outputs=(
        Output("total_pa", _("Total loss"), units.PRESSURE),
        Output("flow_m3_s", _("Flow"), units.FLOW),
        Output("velocity_m_s", _("Velocity"), units.VELOCITY),
        Output("gradient_pa_m", _("Loss per metre"), units.GRADIENT),
        Output("friction_pa", _("Loss in the pipe"), units.PRESSURE),
        Output("local_pa", _("Local losses"), units.PRESSURE),
        Output("sum_xi", _("Sum of ξ"), units.NUMBER),
        Output("equivalent_length_m", _("Local losses as pipe"), units.LENGTH),
        Output("inner_diameter_m", _("Bore"), units.DIAMETER),
        Output("volume_m3", _("Water content"), units.VOLUME),
        Output("weight_kg", _("Weight, empty"), units.MASS),
        Output("galvanised_weight_kg", _("Weight if galvanised"), units.MASS),
        Output("reynolds", _("Reynolds number"), units.NUMBER),
        Output("friction_factor", _("Friction factor"), units.NUMBER),
        Output("critical_velocity_m_s", _("Critical velocity"), units.VELOCITY),
        METHOD_USED,
    ),
    headline=_headline,
    example={
        "flow": 800,
        "series": "copper",
        "size": "22x1",
        "length": 10,
        "fittings": {"bend-90": 4},
    },
    calculate=_calculate,
)
