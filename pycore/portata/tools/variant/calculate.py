"""From the variant's inputs to its values."""

from portata.locale import _
from portata.systems.circuit import max_velocity
from portata.systems.outlook import Outlook, compare
from portata.systems.remedies import remedies
from portata.systems.variant import FAIL, OK, Case, Comparison
from portata.tools.declare.fields import Values
from portata.tools.declare.result import Later, Note, Refusal, Result, Stages, Step
from portata.tools.flow import notes
from portata.tools.flow.drive import mode_steps
from portata.tools.flow.kit import Kit
from portata.tools.flow.runs import loss_values
from portata.tools.flow.too_hot import materials_of, too_hot_notes
from portata.tools.variant import explain, mend
from portata.tools.variant.assumptions import assumption_notes, follow_up
from portata.tools.variant.case import build_case, caption, refuse_impossible
from portata.tools.variant.fields import PIECE, UNKNOWN
from portata.tools.variant.heat import heat_at
from portata.tools.variant.situations import knows_rest
from portata.tools.water.heat import heat_capacity, heat_step


def calculate(kit: Kit, inputs: Values) -> Stages:
    if inputs["flow"] is None:
        flow = inputs["power"] / (heat_capacity(inputs["carrier"]) * inputs["delta_t"])
        inputs = inputs | {"flow": flow}
    case = build_case(kit, inputs)
    if case.flow == 0:
        return _no_flow(kit, inputs, case)
    outlook, model, switched = compare(case)
    refuse_impossible(kit, outlook)
    end = outlook.cautious
    undecided = inputs["scope"] in (PIECE, UNKNOWN) and not (knows_rest(inputs) or case.rest_range)
    fastest = max_velocity(end.variant) if undecided else max(e.fastest for e in outlook.ends)
    remarks = [
        *([] if kit.is_air else too_hot_notes(inputs, materials_of(case.variant.conduits))),
        *notes.velocity_note(fastest, case.velocity_limit),
        *notes.placement_notes(end.variant),
        *notes.flow_notes(kit, end.all_losses(), model, switched),
    ]
    if undecided:
        return _undecided(kit, inputs, end, remarks)
    if not all(each.variant_loss for each in outlook.ends):
        text = _("With no length and no fittings, nothing limits the flow.")
        raise Refusal("variant", "no_resistance", text)
    return (yield from _decided(kit, inputs, outlook, remarks))


_OF_THE_VERDICT = (
    "verdict",
    "flow_m3_s",
    "flow_change_pct",
    "flow_change_low_pct",
    "flow_change_high_pct",
    "heat_change_pct",
    "heat_change_low_pct",
    "heat_change_high_pct",
    "velocity_m_s",
    "break_even_pa",
)


def _totals(kit: Kit, inputs: Values, end: Comparison) -> dict[str, object]:
    """The figures that need no verdict; the others are None."""
    planned, variant, flow = end.planned_loss, end.variant_loss, end.case.flow
    power = None if kit.is_air else flow * heat_capacity(inputs["carrier"]) * inputs["delta_t"]
    return {
        **dict.fromkeys(_OF_THE_VERDICT),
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


def _details(kit: Kit, end: Comparison) -> dict[str, object]:
    return {
        "planned": [loss_values(kit, loss, end.model) for loss in end.planned],
        "variant": [loss_values(kit, loss, end.model) for loss in end.variant],
        "method": end.model.method,
    }


def _no_flow(kit: Kit, inputs: Values, case: Case) -> Result:
    if any((*case.planned.flows, *case.variant.flows)):
        text = _("It must be more than zero when a segment has a flow of its own.")
        raise Refusal("flow" if inputs.get("power") is None else "power", "zero", text)
    still = Case(case.carrier, 0.0, case.planned, case.variant, case.velocity_limit)
    end = compare(still).outcome.ends[0]
    return Result(
        _totals(kit, inputs, end) | _details(kit, end) | {"flow_m3_s": 0.0},
        [notes.NO_FLOW],
        exhibits=[explain.both_sides(kit, end)],
        caption=notes.NO_FLOW.text,
    )


def _undecided(kit: Kit, inputs: Values, end: Comparison, remarks: list[Note]) -> Result:
    """No verdict on the flow until the rest of the circuit is known: a guess would decide it."""
    if end.too_hot:
        words = _("The material does not take this temperature.")
    elif inputs["scope"] == PIECE:
        words = _("For a verdict, enter what the whole circuit loses.")
    else:
        words = _("For a verdict, say what it feeds, or what you are describing.")
    verdict = {"rest_loss_pa": None, "verdict": FAIL if end.too_hot else None}
    return Result(
        _totals(kit, inputs, end) | _details(kit, end) | verdict,
        [explain.rest_needed_note(kit, end), *remarks],
        Later(lambda: [*_power_steps(inputs), *explain.loss_steps(kit, end)]),
        [explain.both_sides(kit, end)],
        words,
    )


def _power_steps(inputs: Values) -> list[Step]:
    if inputs.get("power") is None:
        return []
    return [heat_step(inputs["carrier"], inputs["flow"], inputs["delta_t"])]


def _decided(kit: Kit, inputs: Values, outlook: Outlook, remarks: list[Note]) -> Stages:
    end = outlook.cautious
    heats = {each.share: heat_at(inputs, each.share) for each in outlook.ends}
    heat = heats[end.share]
    values = _totals(kit, inputs, end)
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
        *explain.verdict_notes(kit, outlook),
        *assumption_notes(kit, inputs, outlook),
        *heat.notes,
    ]
    words = caption(kit, inputs, outlook)
    yield Result(values, remarks, caption=words)
    found = remedies(outlook)
    return Result(
        values | _details(kit, end) | {"remedies": [mend.remedy_values(kit, r) for r in found]},
        [*remarks, *([] if found or outlook.verdict in (OK, None) else [notes.NO_REMEDY])],
        Later(
            lambda: [
                *_power_steps(inputs),
                *explain.loss_steps(kit, end),
                *mode_steps(kit, inputs, end.case.drive and end.drive),
                *explain.verdict_steps(kit, outlook),
                *heat.steps,
            ]
        ),
        Later(
            lambda: [
                *follow_up(kit, inputs, outlook),
                mend.suggestions(kit, found),
                explain.both_sides(kit, end, heat, of_a_range=len(outlook.ends) > 1),
                *explain.pump_chart(kit, inputs, end),
                explain.variant_shares(kit, end),
            ]
        ),
        words,
    )
