"""From the variant's inputs to its values."""

from portata.locale import _
from portata.systems.circuit import max_velocity
from portata.systems.outlook import Outlook, compare
from portata.systems.remedies import find_remedies
from portata.systems.segment import Loss
from portata.systems.variant import FAIL, OK, Case, Comparison
from portata.toolkit.inputs import Inputs, Refusal
from portata.toolkit.result import Later, Note, Result, Stages, Step
from portata.tools.conduits import notes
from portata.tools.conduits.drive import mode_steps
from portata.tools.conduits.fields import DESIGN_FLOW
from portata.tools.conduits.generator import inner_loss_steps
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.runs import loss_values
from portata.tools.conduits.too_hot import materials_of, too_hot_notes
from portata.tools.conduits.valves.words import segment_valve_notes
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.water.heat import POWER, heat_step
from portata.tools.variant import explain, remedies
from portata.tools.variant.assumptions import assumption_notes, follow_up
from portata.tools.variant.case import build_case, caption, refuse_impossible
from portata.tools.variant.fields import PIECE, SCOPE, UNKNOWN, VARIANT
from portata.tools.variant.heat import DESIGN_DELTA_T, heat_at
from portata.tools.variant.situations import knows_rest


def calculate(medium: Medium, inputs: Inputs) -> Stages:
    if (power := inputs.get(POWER)) is not None:
        flow = inputs[LIQUID].flow_for(power, inputs[DESIGN_DELTA_T])
        inputs = inputs.with_value(DESIGN_FLOW, flow)
    case = build_case(medium, inputs)
    if case.flow == 0:
        return _no_flow(medium, inputs, case)
    outlook, model, switched = compare(case)
    refuse_impossible(medium, outlook)
    end = outlook.cautious
    undecided = inputs[SCOPE] in (PIECE, UNKNOWN) and not (
        knows_rest(inputs.by_name) or case.rest_range
    )
    fastest = max_velocity(end.variant) if undecided else max(e.fastest for e in outlook.ends)
    remarks = [
        *([] if medium.is_air else too_hot_notes(inputs, materials_of(case.variant.conduits))),
        *notes.velocity_note(fastest, case.velocity_limit),
        *notes.placement_notes(end.variant),
        *segment_valve_notes(_at_their_most(outlook, undecided=undecided)),
        *notes.flow_notes(medium, end.all_losses(), model, switched),
    ]
    if undecided:
        return _undecided(medium, inputs, end, remarks)
    if not all(each.variant_loss for each in outlook.ends):
        text = _("With no length and no fittings, nothing limits the flow.")
        raise Refusal(VARIANT, "no_resistance", text)
    return (yield from _decided(medium, inputs, outlook, remarks))


def _at_their_most(outlook: Outlook, *, undecided: bool) -> list[Loss]:
    """The variant's losses at the highest flow that it may get."""
    share = 1.0 if undecided or not outlook.shares else outlook.shares[1]
    return outlook.cautious.variant_at(share)


def _generator_steps(inputs: Inputs, case: Case) -> list[Step]:
    at_pump = max(case.flow, *case.planned.flows)
    return [] if case.is_branch else inner_loss_steps(inputs, at_pump, at_pump)


def _totals(medium: Medium, inputs: Inputs, end: Comparison) -> dict[str, object]:
    """The figures that need no verdict; the others are None."""
    changes = [f"{of}_change{at}_pct" for of in ("flow", "heat") for at in ("", "_low", "_high")]
    planned, variant, flow = end.planned_loss, end.variant_loss, end.case.flow
    power = None if medium.is_air else flow * inputs[LIQUID].heat_capacity * inputs[DESIGN_DELTA_T]
    return {
        **dict.fromkeys(("verdict", "flow_m3_s", *changes, "velocity_m_s", "break_even_pa")),
        "design_flow_m3_s": flow,
        "design_power_w": power,
        "planned_pa": planned,
        "variant_pa": variant,
        "change_pct": 100 * (variant / planned - 1) if planned else None,
        "remedies": [],
        "planned_velocity_m_s": max_velocity(end.planned),
        "variant_velocity_m_s": max_velocity(end.variant),
        "rest_loss_pa": end.rest_loss,
    }


def _details(medium: Medium, end: Comparison) -> dict[str, object]:
    return {
        "planned": [loss_values(medium, loss, end.model) for loss in end.planned],
        "variant": [loss_values(medium, loss, end.model) for loss in end.variant],
        "method": end.model.method,
    }


def _no_flow(medium: Medium, inputs: Inputs, case: Case) -> Result:
    if any((*case.planned.flows, *case.variant.flows)):
        text = _("It must be more than zero when a segment has a flow of its own.")
        raise Refusal(DESIGN_FLOW if inputs.get(POWER) is None else POWER, "zero", text)
    still = Case(case.carrier, 0.0, case.planned, case.variant, case.velocity_limit)
    end = compare(still).outcome.ends[0]
    return Result(
        _totals(medium, inputs, end) | _details(medium, end) | {"flow_m3_s": 0.0},
        [notes.NO_FLOW],
        exhibits=[explain.both_sides(medium, end)],
        caption=notes.NO_FLOW.text,
    )


def _undecided(medium: Medium, inputs: Inputs, end: Comparison, remarks: list[Note]) -> Result:
    """No verdict on the flow until the rest of the circuit is known: a guess would decide it."""
    if end.too_hot:
        words = _("The material does not take this temperature.")
    elif inputs[SCOPE] == PIECE:
        words = _("For a verdict, enter what the whole circuit loses.")
    else:
        words = _("For a verdict, say what it feeds, or what you are describing.")
    verdict = {"rest_loss_pa": None, "verdict": FAIL if end.too_hot else None}
    return Result(
        _totals(medium, inputs, end) | _details(medium, end) | verdict,
        [explain.rest_needed_note(medium, end), *remarks],
        Later(lambda: [*_power_steps(inputs), *explain.loss_steps(medium, end)]),
        [explain.both_sides(medium, end)],
        words,
    )


def _power_steps(inputs: Inputs) -> list[Step]:
    if inputs.get(POWER) is None:
        return []
    return [heat_step(inputs[LIQUID], inputs[DESIGN_FLOW], inputs[DESIGN_DELTA_T])]


def _decided(medium: Medium, inputs: Inputs, outlook: Outlook, remarks: list[Note]) -> Stages:
    end = outlook.cautious
    heats = {each.share: heat_at(inputs, each.share) for each in outlook.ends}
    heat = heats[end.share]
    values = _totals(medium, inputs, end)
    values |= {"verdict": outlook.verdict, "break_even_pa": outlook.break_even}
    if end.share is not None:
        values |= {
            "flow_m3_s": end.share * end.case.flow,
            "flow_change_pct": 100 * (end.share - 1),
            "velocity_m_s": max_velocity(end.real_losses),
            "heat_change_pct": heat.change,
        }
    for name, share in zip(("low", "high"), outlook.shares or (), strict=False):
        values[f"flow_change_{name}_pct"] = 100 * (share - 1)
        values[f"heat_change_{name}_pct"] = heats[share].change
    remarks = [
        *remarks,
        *explain.verdict_notes(medium, outlook),
        *assumption_notes(medium, inputs, outlook),
        *heat.notes,
    ]
    words = caption(medium, inputs, outlook)
    yield Result(values, remarks, caption=words)
    found = find_remedies(outlook)
    return Result(
        values
        | _details(medium, end)
        | {"remedies": [remedies.remedy_values(medium, r) for r in found]},
        [*remarks, *([] if found or outlook.verdict in (OK, None) else [notes.NO_REMEDY])],
        Later(
            lambda: [
                *_power_steps(inputs),
                *explain.loss_steps(medium, end),
                *_generator_steps(inputs, end.case),
                *mode_steps(medium, inputs, end.case.drive and end.drive),
                *explain.verdict_steps(medium, outlook),
                *heat.steps,
            ]
        ),
        Later(
            lambda: [
                *follow_up(medium, inputs, outlook),
                remedies.suggestions(medium, found),
                explain.both_sides(medium, end, heat, of_a_range=len(outlook.ends) > 1),
                *explain.pump_chart(medium, inputs, end),
                explain.variant_shares(medium, end),
            ]
        ),
        words,
    )
