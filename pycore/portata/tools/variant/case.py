"""From the variant's inputs to the case that is worked out, and what that case rests on."""

from functools import partial

from portata.locale import Text, _
from portata.physics.local_loss import kv_loss
from portata.quantities.style import Amount
from portata.systems.carrier import COLEBROOK
from portata.systems.circuit import Circuit, total
from portata.systems.drive import Drive
from portata.systems.outlook import Outlook
from portata.systems.rest import Planned
from portata.systems.segment import Segment
from portata.systems.variant import Case
from portata.toolkit.inputs import Inputs, Refusal
from portata.tools.conduits.drive import ADDED_HEAD, AVAILABLE, build_drive
from portata.tools.conduits.fields import CARRIER, DESIGN_FLOW, velocity_limit
from portata.tools.conduits.generator import GENERATOR_LOSS, inner_loss
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.runs import build_run
from portata.tools.conduits.segment import EXTRA_LOSS_FLOW, SEGMENT
from portata.tools.conduits.too_hot import stated_flow_temperature
from portata.tools.variant.clues import clue_for, valve_is_open
from portata.tools.variant.fields import PLANNED, SCOPE, VALVE_GAIN, VARIANT, WHOLE, is_branch
from portata.tools.variant.situations import CIRCUIT_LOSS, REST_LOSS, knows_rest, situation_of


def _variant_run(inputs: Inputs, planned: Circuit) -> Circuit:
    """A component of the plan keeps its rated flow, whatever flow is now sent through it."""
    run = build_run(inputs, VARIANT)
    kept: dict[int, Segment] = {}
    for index, (row, segment) in enumerate(zip(inputs[VARIANT], run.segments, strict=True)):
        if not segment.extras.loss or row[EXTRA_LOSS_FLOW]:
            continue
        twins = [i for i, s in enumerate(planned.segments) if s.extras.loss == segment.extras.loss]
        if twins and run.flows[index] not in [planned.flows[twin] for twin in twins]:
            rated = planned.segments[index if index in twins else twins[0]].extras.loss_flow
            kept[index] = row[SEGMENT].rated_at(rated or run.flows[index])
    return run.replacing(kept)


def _drive(inputs: Inputs) -> Drive | None:
    if not is_branch(inputs.by_name):
        return build_drive(inputs)
    return None if inputs[AVAILABLE] is None else Drive(None, inputs[AVAILABLE])


def _as_planned(inputs: Inputs, run: Circuit, drive: Drive | None) -> Planned:
    at_pump = max(inputs[DESIGN_FLOW], *run.flows)
    head = drive.pressure(at_pump) if drive and drive.covers(at_pump) else None
    return Planned(inputs[DESIGN_FLOW], total(run.losses(inputs[CARRIER].model(COLEBROOK))), head)


def _rest_range(
    inputs: Inputs, planned: Circuit, drive: Drive | None, in_generator: float
) -> tuple[float, float] | None:
    situation = situation_of(inputs.by_name)
    if not situation or inputs[SCOPE] == WHOLE or knows_rest(inputs.by_name):
        return None
    rest, clue = situation.rest, clue_for(inputs)
    if in_generator or (drive and drive.is_limit):
        rest = rest.with_generator(in_generator)
    seen, as_planned = (clue.name, inputs[clue]), partial(_as_planned, inputs, planned, drive)
    low, high = rest.range(inputs[DESIGN_FLOW], inputs[AVAILABLE], seen, as_planned)
    if not rest.is_branch:
        return max(low, in_generator), max(high, in_generator)
    # A branch's range includes its valves. Counted twice, they would cushion the change.
    segments = zip(*planned, strict=True)
    named = sum(kv_loss(flow, valve.kv) for s, flow in segments for valve in s.extras.named)
    return max(low - named, 0.0), high


def build_case(medium: Medium, inputs: Inputs) -> Case:
    carrier, planned = inputs[CARRIER], build_run(inputs, PLANNED)
    variant = _variant_run(inputs, planned)
    branch, drive = is_branch(inputs.by_name), _drive(inputs)
    situation, at_pump = situation_of(inputs.by_name), max(inputs[DESIGN_FLOW], *planned.flows)
    in_generator = 0.0 if branch else inner_loss(inputs, at_pump, at_pump)
    if in_generator and inputs[CIRCUIT_LOSS] is not None:
        text = _("The loss of the whole circuit includes it. Give that of the rest alone instead.")
        raise Refusal(GENERATOR_LOSS, "conflict", text)
    return Case(
        carrier,
        inputs[DESIGN_FLOW],
        planned,
        variant,
        velocity_limit(inputs, variant.conduits),
        (inputs[REST_LOSS] or 0.0) + in_generator,
        inputs[CIRCUIT_LOSS],
        _rest_range(inputs, planned, drive, in_generator),
        branch,
        drive,
        sags=bool(situation and not (branch or drive or medium.is_air)),
        is_main=bool(situation and not branch),
        valve_is_open=valve_is_open(inputs),
        extra_head=0.0 if branch else inputs[ADDED_HEAD] or 0.0,
        valve_gain=inputs[VALVE_GAIN] or 0.0,
        flow_temperature=None if medium.is_air else stated_flow_temperature(inputs),
    )


def refuse_impossible(medium: Medium, outlook: Outlook) -> None:
    case, end, unit = outlook.case, outlook.ends[0], medium.units.circuit_pressure
    piece = total(end.planned)
    if case.circuit_loss is not None and case.circuit_loss < piece * (1 - 1e-9):
        text = _(
            "The planned piece alone loses {piece}: the whole circuit cannot lose less.",
            piece=Amount(piece, unit, round_up=True),
        )
        raise Refusal(CIRCUIT_LOSS, "too_small", text)
    most = case.rest_range[1] if case.rest_range else end.rest_loss
    if case.valve_gain > most * (1 + 1e-9):
        text = _("The rest of the branch loses only {most} in all.", most=Amount(most, unit))
        raise Refusal(VALVE_GAIN, "too_large", text)


def caption(medium: Medium, inputs: Inputs, outlook: Outlook) -> Text:
    """What the verdict rests on."""
    case, unit = outlook.case, medium.units.circuit_pressure
    if case.valve_gain:
        gain = Amount(case.valve_gain, unit)
        if medium.is_air:
            return _("Only if the damper has {gain} in hand", gain=gain)
        return _("Only if the lockshield has {gain} in hand", gain=gain)
    if case.rest_range:
        return _("At {flow}, in a usual plant", flow=Amount(case.flow, medium.units.flow))
    whole = Amount(outlook.cautious.planned_loss, unit, exact=True)
    if not knows_rest(inputs.by_name):
        branch, circuit = _("If this is the whole branch"), _("If this is the whole circuit")
        return branch if case.is_branch else circuit
    if case.is_branch:
        return _("A branch that loses {whole}", whole=whole)
    return _("A piece of a circuit that loses {whole}", whole=whole)
