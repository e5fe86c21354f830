"""Why the variant gets its verdict: both sides in a table, the notes and the working."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Change, Formula
from portata.systems.carrier import COLEBROOK
from portata.systems.circuit import max_velocity, total
from portata.systems.variant import EXCESS_SHARE, OK, Case, Comparison, verdict_of
from portata.tools.declare.exhibits import Shares, Shown, Table
from portata.tools.declare.result import Note, Step
from portata.tools.declare.tool import VERDICT_WORDS
from portata.tools.flow import notes
from portata.tools.flow.breakdown import loss_shares
from portata.tools.flow.kit import Kit
from portata.tools.flow.runs import run_steps
from portata.tools.flow.working import pascals
from portata.tools.sources import OURS
from portata.tools.variant.heat import Heat

_USUAL_CIRCUIT_LOSS = {"water": 150e3, "air": 2500.0}


def _row(label: Text, quantity: units.Quantity, planned: float, variant: float) -> list[object]:
    change = Change(100 * (variant / planned - 1)) if planned else None
    return [label, Amount(planned, quantity), Amount(variant, quantity), change]


def both_sides(kit: Kit, comparison: Comparison, heat: Heat | None = None) -> Table:
    """`heat` comes with a verdict; without one, only what holds at the design flow is shown."""
    planned, variant, share = comparison.planned, comparison.variant, comparison.share
    velocities = max_velocity(planned), max_velocity(variant)
    totals: list[object] = [Shown("planned_pa"), Shown("variant_pa"), Shown("change_pct")]
    rows = [_row(_("Velocity"), units.VELOCITY, *velocities)]
    if comparison.rest_loss:
        rows.append(_row(_("This piece"), kit.units.pressure, total(planned), total(variant)))
    rows.append([_("Whole circuit") if comparison.rest_loss else _("Loss"), *totals])
    if heat is not None and share is not None:
        design = Amount(comparison.case.flow, kit.units.flow)
        rows.append([_("Real flow"), design, Shown("flow_m3_s"), Change(100 * (share - 1))])
        rows.append(_row(_("Real velocity"), units.VELOCITY, velocities[0], velocities[1] * share))
    if heat is not None and heat.change is not None:
        shares = (Amount(value, units.PERCENT) for value in (1.0, 1 + heat.change / 100))
        rows.append([heat.label, *shares, Shown("heat_change_pct")])
    return Table(_("Side by side"), ("", _("Plan"), _("Variant"), _("Change")), rows)


def variant_shares(kit: Kit, comparison: Comparison) -> Shares:
    title = _("Where the variant's pressure goes")
    return loss_shares(kit, title, comparison.variant, comparison.rest_loss)


def whole_circuit_note(*, stated: bool) -> Note:
    text = _(
        "This is taken as the whole circuit. If it is only a piece of one, the real change in"
        " flow is smaller: say so, and give the circuit's loss."
    )
    return Note("whole_circuit_assumed", text, warning=not stated)


def unit_slip_notes(kit: Kit, case: Case) -> list[Note]:
    """Millimetres typed for metres would make any variant pass."""
    if case.circuit_loss is None or case.circuit_loss <= _USUAL_CIRCUIT_LOSS[kit.medium]:
        return []
    text = _("That is a great deal for a building's circuit. Check the unit.")
    return [Note("unusual_input", text, warning=True, field="circuit_loss")]


def rest_needed_note(kit: Kit, comparison: Comparison) -> Note:
    least = comparison.least_circuit_loss
    if least > total(comparison.planned):
        text = _(
            "The verdict depends on the rest of the circuit. The flow drops by 5 % or less if the"
            " whole circuit was planned to lose at least {least}.",
            least=Amount(least, kit.units.circuit_pressure, round_up=True),
        )
    else:
        text = _("The flow drops by 5 % or less, whatever the rest of the circuit loses.")
    return Note("rest_loss_needed", text, warning=True)


def verdict_notes(kit: Kit, comparison: Comparison) -> list[Note]:
    found, share = [], comparison.share
    if share is None:
        if comparison.below_curve:
            text = _("The flow is less than at the curve's first point. Add points at lower flows.")
        else:
            text = _("The flow is more than at the curve's last point. Add points at higher flows.")
        found.append(Note("off_curve", text, warning=True))
    elif share > EXCESS_SHARE:
        text = _(
            "The flow changes by {change}: throttle it, or other branches may go short.",
            change=Change(100 * (share - 1)),
        )
        found.append(Note("excess_flow", text, warning=True))
    elif verdict_of(share) != OK:
        text = _("The flow changes by {change}.", change=Change(100 * (share - 1)))
        limits = _("Down to −5 % works; down to −10 % is marginal.")
        found.append(Note("low_flow", Text("{a} {b}", a=text, b=limits), warning=True))
    return found + _plan_notes(comparison) + _cross_check(kit, comparison)


def _plan_notes(comparison: Comparison) -> list[Note]:
    supply = comparison.supply(1.0)
    if supply is None or supply >= comparison.planned_loss:
        return []
    share = comparison.real_share(comparison.case.planned)
    if share is None or verdict_of(share) == OK:
        return []
    text = _(
        "Even as planned the pressure is too low: the flow would change by {change}.",
        change=Change(100 * (share - 1)),
    )
    return [Note("plan_falls_short", text, warning=True)]


def _cross_check(kit: Kit, comparison: Comparison) -> list[Note]:
    if comparison.model.method == COLEBROOK:
        return []
    other = Comparison(comparison.case, comparison.case.carrier.model(COLEBROOK))
    verdicts_differ = other.verdict != comparison.verdict
    also = None
    if other.verdict and other.share is not None:
        also = _(
            "Colebrook's verdict: {verdict}, flow {change}.",
            verdict=VERDICT_WORDS[other.verdict],
            change=Change(100 * (other.share - 1)),
        )
    for side, ours, theirs in (
        (_("Variant"), total(comparison.variant), total(other.variant)),
        (_("As planned"), total(comparison.planned), total(other.planned)),
    ):
        if notes.differ(ours, theirs):
            note = notes.difference_note(Amount(ours, kit.units.pressure), theirs, also)
            text = Text("{side}. {text}", side=side, text=note.text)
            return [note._replace(text=text, warning=note.warning or verdicts_differ)]
    if verdicts_differ and also:
        text = Text("{close} {also}", close=_("It is a close call."), also=also)
        return [Note("methods_differ", text, warning=True)]
    return []


def loss_steps(kit: Kit, comparison: Comparison) -> list[Step]:
    model = comparison.model
    return [
        kit.carrier_step(model),
        *run_steps(kit, comparison.planned, model, _("As planned")),
        *run_steps(kit, comparison.variant, model, _("Variant")),
    ]


def verdict_steps(kit: Kit, comparison: Comparison) -> list[Step]:
    case, share, rest = comparison.case, comparison.share, pascals(comparison.rest_loss)
    steps = [Step(_("Verdict"))]
    if case.circuit_loss is not None:
        whole, piece = pascals(case.circuit_loss), pascals(total(comparison.planned))
        formula = Formula("{whole} − {piece} = {rest}", whole=whole, piece=piece, rest=rest)
        steps.append(Step(_("The rest of the circuit"), formula))
    for label, losses, whole_loss in (
        (_("Planned loss"), comparison.planned, comparison.planned_loss),
        (_("Variant's loss"), comparison.variant, comparison.variant_loss),
    ):
        terms = {"run": pascals(total(losses)), "rest": rest, "whole": pascals(whole_loss)}
        steps.append(Step(label, Formula("{run} + {rest} = {whole}", **terms)))
    if share is not None:
        balance = _(
            "at {flow} the variant loses {run} + {rest} × {share}² = {sum}, the pressure available",
            flow=Amount(share * case.flow, kit.units.flow, 4),
            run=pascals(total(comparison.variant_at(share))),
            rest=rest,
            share=share,
            sum=pascals(comparison.demand(case.variant, share)),
        )
        steps.append(Step(_("Flow"), balance))
    limits = _("Down to −5 % works; down to −10 % is marginal.")
    return [*steps, Step(_("Change in flow"), limits, OURS)]
