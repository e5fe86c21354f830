"""The notes and the working for a size that was chosen or picked."""

from portata.quantities.style import Amount
from portata.systems.carrier import COLEBROOK, Carrier
from portata.systems.segment import Segment, loss_at
from portata.systems.sizing import Candidate
from portata.toolkit.result import Note, Step
from portata.tools.conduits import notes
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.working import gradient_steps


def remarks_and_working(
    medium: Medium, carrier: Carrier, chosen: Candidate, flow: float
) -> tuple[list[Note], list[Step]]:
    model = chosen.model
    if not flow:
        return [notes.NO_FLOW], [medium.carrier_step(model)]
    loss = loss_at(Segment(chosen.conduit), model, flow)
    remarks = notes.flow_notes(medium, [loss], model, chosen.switched)
    reference = carrier.model(COLEBROOK).friction(chosen.conduit, flow).gradient
    if notes.differ(chosen.friction.gradient, reference):
        gradient = Amount(chosen.friction.gradient, medium.units.gradient)
        remarks.append(notes.difference_note(gradient, reference))
    return remarks, [medium.carrier_step(model), *gradient_steps(medium, loss, model)]
