"""From the variant's inputs to its values."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.systems.circuit import total
from portata.systems.method import Medium
from portata.systems.remedies import remedies
from portata.systems.variant import Case, Comparison, compare
from portata.tools.declare.fields import Values
from portata.tools.declare.result import Note, Refusal, Result
from portata.tools.variant import explain, mend
from portata.tools.variant.fields import PIECE, UNKNOWN, WHOLE
from portata.tools.water import notes
from portata.tools.water.curve import build_curve
from portata.tools.water.runs import build_run, loss_values


def _case(inputs: Values) -> Case:
    carrier: Medium = inputs["carrier"]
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
        build_curve(points, carrier.liquid.properties.density) if points else None,
    )


def calculate(inputs: Values) -> Result:
    case = _case(inputs)
    if case.flow == 0:
        return _no_flow(case)
    comparison, model, switched = compare(case)
    piece = total(comparison.planned)
    if case.circuit_loss is not None and case.circuit_loss < piece * (1 - 1e-9):
        text = _(
            "The planned piece alone loses {piece}: the whole circuit cannot lose less.",
            piece=Amount(piece, units.CIRCUIT_PRESSURE, round_up=True),
        )
        raise Refusal("circuit_loss", "too_small", text)
    remarks = [
        *notes.velocity_notes(comparison.variant, case.velocity_limit),
        *notes.switch_notes(switched),
        *notes.flow_notes(comparison.all_losses(), model),
    ]
    knows_rest = inputs["rest_loss"] is not None or case.circuit_loss is not None
    if inputs["scope"] in (PIECE, UNKNOWN) and not knows_rest:
        return _undecided(comparison, inputs["scope"], remarks)
    if not comparison.variant_loss:
        text = _("With no length and no fittings, nothing limits the flow.")
        raise Refusal("variant", "no_resistance", text)
    if knows_rest:
        whole = Amount(comparison.planned_loss, units.CIRCUIT_PRESSURE, exact=True)
        caption = _("A piece of a circuit that loses {whole}", whole=whole)
        remarks += explain.unit_slip_notes(comparison.case)
    else:
        caption = _("If this is the whole circuit")
        remarks.append(explain.whole_circuit_note(stated=inputs["scope"] == WHOLE))
    return _decided(comparison, caption, remarks)


def _values(comparison: Comparison) -> dict[str, object]:
    """Those that need no verdict; the others are None."""
    planned, variant = comparison.planned_loss, comparison.variant_loss
    return {
        "planned_pa": planned,
        "variant_pa": variant,
        "change_pct": 100 * (variant / planned - 1) if planned else None,
        "flow_m3_s": None,
        "flow_change_pct": None,
        "verdict": None,
        "remedies": [],
        "rest_loss_pa": comparison.rest_loss,
        "planned": [loss_values(loss, comparison.model) for loss in comparison.planned],
        "variant": [loss_values(loss, comparison.model) for loss in comparison.variant],
        "method": comparison.model.method,
    }


def _no_flow(case: Case) -> Result:
    if any((*case.planned.flows, *case.variant.flows)):
        text = _("It must be more than zero when a segment has a flow of its own.")
        raise Refusal("flow", "zero", text)
    still = case._replace(rest_loss=0.0, circuit_loss=None, available=None, curve=None)
    comparison = compare(still).outcome
    return Result(
        _values(comparison) | {"flow_m3_s": 0.0},
        [notes.NO_FLOW],
        exhibits=[explain.both_sides(comparison, decided=False)],
        caption=notes.NO_FLOW.text,
    )


def _undecided(comparison: Comparison, scope: str, remarks: list[Note]) -> Result:
    """No verdict until the rest of the circuit is known: a guess would decide it."""
    if scope == PIECE:
        caption = _("For a verdict, enter the circuit's total loss or pump head.")
    else:
        caption = _("For a verdict, say if this is a piece or the whole circuit.")
    return Result(
        _values(comparison) | {"rest_loss_pa": None},
        [explain.rest_needed_note(comparison), *remarks],
        explain.loss_steps(comparison),
        [explain.both_sides(comparison, decided=False)],
        caption,
    )


def _decided(comparison: Comparison, caption: Text, remarks: list[Note]) -> Result:
    share, found = comparison.share, remedies(comparison)
    values = _values(comparison) | {
        "verdict": comparison.verdict,
        "remedies": [mend.remedy_values(remedy) for remedy in found],
    }
    if share is not None:
        values |= {"flow_m3_s": share * comparison.case.flow, "flow_change_pct": 100 * (share - 1)}
    return Result(
        values,
        [*remarks, *explain.verdict_notes(comparison, mendable=bool(found))],
        [*explain.loss_steps(comparison), *explain.verdict_steps(comparison)],
        [
            mend.suggestions(found),
            explain.both_sides(comparison, decided=True),
            explain.variant_shares(comparison),
        ],
        caption,
    )
