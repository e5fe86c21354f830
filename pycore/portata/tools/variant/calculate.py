"""From the variant's inputs to its values."""

from portata.locale import Text, _
from portata.quantities.style import Amount
from portata.systems.carrier import COLEBROOK
from portata.systems.circuit import max_velocity, total
from portata.systems.remedies import remedies
from portata.systems.variant import Case, Comparison, compare
from portata.tools.declare.fields import Values
from portata.tools.declare.result import Later, Note, Refusal, Result, Stages
from portata.tools.flow import notes
from portata.tools.flow.curve import build_curve
from portata.tools.flow.kit import Kit
from portata.tools.flow.runs import build_run, loss_values
from portata.tools.variant import explain, mend
from portata.tools.variant.fields import PIECE, UNKNOWN, WHOLE
from portata.tools.variant.heat import Heat, heat_at


def _case(inputs: Values) -> Case:
    carrier = inputs["carrier"]
    points = inputs["curve"]
    return Case(
        carrier,
        inputs["flow"],
        build_run(inputs, "planned"),
        build_run(inputs, "variant"),
        inputs["max_velocity"],
        inputs["rest_loss"] or 0.0,
        inputs["circuit_loss"],
        inputs["available"],
        build_curve(points, carrier.model(COLEBROOK).density) if points else None,
    )


def calculate(kit: Kit, inputs: Values) -> Stages:
    case = _case(inputs)
    if case.flow == 0:
        return _no_flow(kit, case)
    comparison, model, switched = compare(case)
    piece = total(comparison.planned)
    if case.circuit_loss is not None and case.circuit_loss < piece * (1 - 1e-9):
        text = _(
            "The planned piece alone loses {piece}: the whole circuit cannot lose less.",
            piece=Amount(piece, kit.units.circuit_pressure, round_up=True),
        )
        raise Refusal("circuit_loss", "too_small", text)
    remarks = [
        *notes.velocity_notes(comparison.variant, case.velocity_limit),
        *notes.placement_notes(comparison.variant),
        *notes.flow_notes(kit, comparison.all_losses(), model, switched),
    ]
    knows_rest = inputs["rest_loss"] is not None or case.circuit_loss is not None
    if inputs["scope"] in (PIECE, UNKNOWN) and not knows_rest:
        return _undecided(kit, comparison, inputs["scope"], remarks)
    if not comparison.variant_loss:
        text = _("With no length and no fittings, nothing limits the flow.")
        raise Refusal("variant", "no_resistance", text)
    if knows_rest:
        whole = Amount(comparison.planned_loss, kit.units.circuit_pressure, exact=True)
        caption = _("A piece of a circuit that loses {whole}", whole=whole)
        remarks += explain.unit_slip_notes(kit, comparison.case)
    else:
        caption = _("If this is the whole circuit")
        remarks.append(explain.whole_circuit_note(stated=inputs["scope"] == WHOLE))
    heat = heat_at(inputs, comparison.share)
    return (yield from _decided(kit, comparison, heat, caption, remarks))


def _totals(comparison: Comparison) -> dict[str, object]:
    """The figures that need no verdict; the others are None."""
    planned, variant = comparison.planned_loss, comparison.variant_loss
    return {
        "planned_pa": planned,
        "variant_pa": variant,
        "change_pct": 100 * (variant / planned - 1) if planned else None,
        "flow_m3_s": None,
        "flow_change_pct": None,
        "verdict": None,
        "remedies": [],
        "heat_change_pct": None,
        "velocity_m_s": None,
        "planned_velocity_m_s": max_velocity(comparison.planned),
        "variant_velocity_m_s": max_velocity(comparison.variant),
        "rest_loss_pa": comparison.rest_loss,
    }


def _values(kit: Kit, comparison: Comparison) -> dict[str, object]:
    return _totals(comparison) | {
        "planned": [loss_values(kit, loss, comparison.model) for loss in comparison.planned],
        "variant": [loss_values(kit, loss, comparison.model) for loss in comparison.variant],
        "method": comparison.model.method,
    }


def _no_flow(kit: Kit, case: Case) -> Result:
    if any((*case.planned.flows, *case.variant.flows)):
        text = _("It must be more than zero when a segment has a flow of its own.")
        raise Refusal("flow", "zero", text)
    still = case._replace(rest_loss=0.0, circuit_loss=None, available=None, curve=None)
    comparison = compare(still).outcome
    return Result(
        _values(kit, comparison) | {"flow_m3_s": 0.0},
        [notes.NO_FLOW],
        exhibits=[explain.both_sides(kit, comparison)],
        caption=notes.NO_FLOW.text,
    )


def _undecided(kit: Kit, comparison: Comparison, scope: str, remarks: list[Note]) -> Result:
    """No verdict until the rest of the circuit is known: a guess would decide it."""
    if scope == PIECE:
        caption = _("For a verdict, enter what the whole circuit loses.")
    else:
        caption = _("For a verdict, say if this is a piece or the whole circuit.")
    return Result(
        _values(kit, comparison) | {"rest_loss_pa": None},
        [explain.rest_needed_note(kit, comparison), *remarks],
        Later(lambda: explain.loss_steps(kit, comparison)),
        [explain.both_sides(kit, comparison)],
        caption,
    )


def _decided(
    kit: Kit, comparison: Comparison, heat: Heat, caption: Text, remarks: list[Note]
) -> Stages:
    share = comparison.share
    values = _totals(comparison) | {"verdict": comparison.verdict}
    if share is not None:
        values |= {
            "flow_m3_s": share * comparison.case.flow,
            "flow_change_pct": 100 * (share - 1),
            "velocity_m_s": share * max_velocity(comparison.variant),
            "heat_change_pct": heat.change,
        }
    remarks = [*remarks, *explain.verdict_notes(kit, comparison), *heat.notes]
    yield Result(values, remarks, caption=caption)
    found = remedies(comparison)
    return Result(
        _values(kit, comparison)
        | values
        | {"remedies": [mend.remedy_values(kit, remedy) for remedy in found]},
        [*remarks, *mend.no_remedy_notes(comparison, found)],
        Later(
            lambda: [
                *explain.loss_steps(kit, comparison),
                *explain.verdict_steps(kit, comparison),
                *heat.steps,
            ]
        ),
        Later(
            lambda: [
                mend.suggestions(kit, found),
                explain.both_sides(kit, comparison, heat),
                explain.variant_shares(kit, comparison),
            ]
        ),
        caption,
    )
