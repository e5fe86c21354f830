"""One pipe or duct, from its flow, velocity, gradient or the pressure available."""

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.systems.carrier import COLEBROOK, Model, solve
from portata.systems.segment import Loss, Segment, loss_at, loss_at_gradient, loss_at_pressure
from portata.toolkit.fields import Group, Number, OneOf, Values
from portata.toolkit.result import Later, Note, Refusal, Result
from portata.toolkit.tool import Output
from portata.tools.conduits import notes
from portata.tools.conduits.breakdown import loss_shares
from portata.tools.conduits.fields import (
    MAX_FLOW,
    MAX_PRESSURE,
    max_velocity_field,
    refuse_shut_valve,
)
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.runs import METHOD_USED, loss_values, next_tools
from portata.tools.conduits.too_hot import materials_of, too_hot_notes
from portata.tools.conduits.working import segment_steps


def cards(medium: Medium) -> tuple[Group, Group]:
    known = [
        Number(name, label, quantity=quantity, maximum=maximum, output=output)
        for name, label, quantity, maximum, output in (
            ("flow", _("Flow"), medium.units.flow, MAX_FLOW, "flow_m3_s"),
            ("velocity", _("Velocity"), units.VELOCITY, 100, "velocity_m_s"),
            ("gradient", _("Loss per metre"), medium.units.gradient, 1e7, "gradient_pa_m"),
            ("available", _("Pressure available"), medium.units.pressure, MAX_PRESSURE, "total_pa"),
        )
    ]
    return Group((OneOf(known), medium.carrier, max_velocity_field(medium))), medium.segment


def outputs(medium: Medium, *own: Output) -> tuple[Output, ...]:
    return (
        Output("total_pa", _("Total loss"), medium.units.pressure),
        Output("flow_m3_s", _("Flow"), medium.units.flow),
        Output("velocity_m_s", _("Velocity"), units.VELOCITY),
        Output("gradient_pa_m", _("Loss per metre"), medium.units.gradient),
        Output("friction_pa", _("Friction loss"), medium.units.pressure),
        Output("local_pa", _("Local losses"), medium.units.pressure),
        Output("sum_xi", _("Sum of ξ"), units.NUMBER),
        Output("equivalent_length_m", _("Local losses as a length"), units.LENGTH),
        *own,
        Output("reynolds", _("Reynolds number"), units.NUMBER),
        Output("friction_factor", _("Friction factor"), units.NUMBER),
        Output("critical_velocity_m_s", _("Critical velocity"), units.VELOCITY),
        METHOD_USED,
    )


def headline(inputs: Values) -> tuple[str, ...]:
    if inputs["flow"] is not None:
        return "total_pa", "velocity_m_s"
    return "flow_m3_s", "total_pa" if inputs["velocity"] is not None else "velocity_m_s"


def _loss(inputs: Values, model: Model) -> Loss:
    segment: Segment = inputs["segment"]
    if inputs["available"] is not None:
        return loss_at_pressure(segment, model, inputs["available"])
    if inputs["gradient"] is not None:
        return loss_at_gradient(segment, model, inputs["gradient"])
    if inputs["velocity"] is not None:
        return loss_at(segment, model, inputs["velocity"] * segment.conduit.area)
    return loss_at(segment, model, inputs["flow"])


def _check(inputs: Values) -> None:
    segment: Segment = inputs["segment"]
    refuse_shut_valve(inputs, inputs["flow"] or inputs["velocity"] or inputs["gradient"] or 0)
    if not inputs["available"]:
        return
    if segment.extras.loss >= inputs["available"] and not segment.extras.loss_flow:
        text = _("The component alone takes all the pressure: say at what flow it loses that.")
        raise Refusal("extra_loss_flow", "required", text)
    if not segment.resists:
        text = _("With no length and no fittings, nothing limits the flow.")
        raise Refusal("length", "no_resistance", text)


def _cross_check(medium: Medium, inputs: Values, loss: Loss, model: Model) -> list[Note]:
    reference = inputs["carrier"].model(COLEBROOK)
    other = loss_at(loss.segment, reference, loss.flow)
    by_law = model.friction(loss.segment.conduit, loss.flow).gradient
    if not notes.differ(by_law, other.friction.gradient):
        return []
    if inputs["flow"] is None and inputs["velocity"] is None:
        flow = Amount(_loss(inputs, reference).flow, medium.units.flow)
        also = _("By Colebrook the flow is {flow}.", flow=flow)
    else:
        also = _(
            "By Colebrook the total is {total}.", total=Amount(other.total, medium.units.pressure)
        )
    gradient = Amount(by_law, medium.units.gradient)
    return [notes.difference_note(gradient, other.friction.gradient, also)]


def calculate(medium: Medium, inputs: Values) -> Result:
    _check(inputs)
    loss, model, switched = solve(
        inputs["carrier"], [inputs["conduit"]], lambda m: _loss(inputs, m), lambda x: [x.friction]
    )
    remarks = [
        *too_hot_notes(inputs, materials_of([inputs["conduit"]])),
        *notes.velocity_notes([loss], inputs["max_velocity"]),
        *notes.flow_notes(medium, [loss], model, switched),
    ]
    if not loss.flow:
        remarks.append(notes.NO_FLOW)
    elif model.method != COLEBROOK:
        remarks += _cross_check(medium, inputs, loss, model)
    if inputs["available"] and loss.in_component and not loss.segment.extras.loss_flow:
        text = _("The component's loss is taken to hold at the flow found. Give its rated flow.")
        remarks.append(Note("component_flow_assumed", text, warning=True))
    return Result(
        loss_values(medium, loss, model) | {"method": model.method},
        remarks,
        Later(lambda: [medium.carrier_step(model), *segment_steps(medium, loss, model)]),
        Later(
            lambda: [
                loss_shares(medium, _("Where the pressure goes"), [loss]),
                *next_tools(medium, inputs, loss.flow, [loss]),
            ]
        ),
    )
