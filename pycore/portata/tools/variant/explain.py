"""Why the variant gets its verdict: both sides in a table, the notes and the working."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Change, ChangeRange, Formula, change_between
from portata.systems.carrier import COLEBROOK
from portata.systems.circuit import max_velocity, total
from portata.systems.drive import PROPORTIONAL
from portata.systems.outlook import Outlook
from portata.systems.variant import EXCESS_SHARE, OK, Comparison, verdict_of
from portata.toolkit.exhibits import Chart, Shares, Shown, Table
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Note, Step
from portata.toolkit.sources import OURS
from portata.toolkit.tool import VERDICT_WORDS
from portata.tools.conduits import notes
from portata.tools.conduits.breakdown import loss_shares
from portata.tools.conduits.drive import MODE_NAMES, has_pump, off_curve_text
from portata.tools.conduits.drive_chart import drive_chart, flows_to_chart
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.runs import run_steps
from portata.tools.conduits.working import pascals
from portata.tools.variant.heat import Heat


def _row(label: Text, quantity: units.Quantity, planned: float, variant: float) -> list[object]:
    change = Change(100 * (variant / planned - 1)) if planned else None
    return [label, Amount(planned, quantity), Amount(variant, quantity), change]


def both_sides(
    medium: Medium, comparison: Comparison, heat: Heat | None = None, *, of_a_range: bool = False
) -> Table:
    """`heat` comes with a verdict; without one, only what holds at the design flow is shown."""
    planned, variant, share = comparison.planned, comparison.variant, comparison.share
    velocities = max_velocity(planned), max_velocity(variant)
    totals: list[object] = [Shown("planned_pa"), Shown("variant_pa"), Shown("change_pct")]
    rows = [_row(_("Velocity"), units.VELOCITY, *velocities)]
    if comparison.rest_loss:
        rows.append(_row(_("This piece"), medium.units.pressure, total(planned), total(variant)))
    whole = _("Whole branch") if comparison.case.is_branch else _("Whole circuit")
    rows.append([whole if comparison.rest_loss else _("Loss"), *totals])
    if heat is not None and share is not None:
        design = Amount(comparison.case.flow, medium.units.flow)
        rows.append([_("Real flow"), design, Shown("flow_m3_s"), Change(100 * (share - 1))])
        real = max_velocity(comparison.real_losses)
        rows.append(_row(_("Real velocity"), units.VELOCITY, velocities[0], real))
    if heat is not None and heat.change is not None:
        shares = (Amount(value, units.PERCENT) for value in (1.0, 1 + heat.change / 100))
        rows.append([heat.label, *shares, Change(heat.change)])
    title = _("Side by side, in the worse case") if of_a_range else _("Side by side")
    return Table(title, ("", _("Plan"), _("Variant"), _("Change")), rows)


def variant_shares(medium: Medium, comparison: Comparison) -> Shares:
    title = _("Where the variant's pressure goes")
    return loss_shares(medium, title, comparison.variant, comparison.rest_at(1.0))


def pump_chart(medium: Medium, inputs: Inputs, end: Comparison) -> list[Chart]:
    if end.case.is_branch or not has_pump(inputs.by_name):
        return []
    design = end.pump_flow(1.0), end.variant_loss
    duty = None
    if end.share is not None:
        flow = end.pump_flow(end.share)
        duty = flow, end.drive.pressure(flow)
    flows = flows_to_chart(end.drive, design[0], duty[0] if duty else 0.0)
    system = [(flow, end.demand_at_pump(flow)) for flow in flows]
    return [drive_chart(medium, end.model.density, end.drive, system, (design, duty))]


def rest_needed_note(medium: Medium, comparison: Comparison) -> Note:
    least = comparison.least_circuit_loss
    if least > total(comparison.planned):
        text = _(
            "The verdict depends on the rest of the circuit. The flow drops by 5 % or less if the"
            " whole circuit was planned to lose at least {least}.",
            least=Amount(least, medium.units.circuit_pressure, round_up=True),
        )
    else:
        text = _("The flow drops by 5 % or less, whatever the rest of the circuit loses.")
    return Note("rest_loss_needed", text, warning=True)


def _flow_change(outlook: Outlook, share: float) -> Change | ChangeRange:
    return change_between(*(100 * (end - 1) for end in outlook.shares or (share, share)))


def verdict_notes(medium: Medium, outlook: Outlook) -> list[Note]:
    end = outlook.cautious
    found, share = [], end.share
    if share is None:
        found.append(Note("off_curve", off_curve_text(below=end.below_curve), warning=True))
    elif verdict_of(share) != OK:
        text = _("Change in flow: {change}.", change=_flow_change(outlook, share))
        limits = _("Down to −5 % works; down to −10 % is marginal.")
        found.append(Note("low_flow", Text("{a} {b}", a=text, b=limits), warning=True))
    elif max(outlook.shares or (share,)) > EXCESS_SHARE:
        text = _("Change in flow: {change}. Throttle it, or other branches may go short.")
        if end.drive.is_limit:
            text = _("Change in flow: up to {change}. Turn the generator's pump down.")
        text = Text(text.message, change=_flow_change(outlook, share))
        found.append(Note("excess_flow", text, warning=True))
    return found + _plan_notes(end) + _cross_check(medium, outlook)


def _plan_notes(comparison: Comparison) -> list[Note]:
    if comparison.case.drive is None or not comparison.planned_loss:
        return []
    share = comparison.planned_share
    if share is None or verdict_of(share) == OK:
        return []
    text = _(
        "Even as planned the pressure is too low: the flow would change by {change}.",
        change=Change(100 * (share - 1)),
    )
    return [Note("plan_falls_short", text, warning=True)]


def _cross_check(medium: Medium, outlook: Outlook) -> list[Note]:
    if outlook.model.method == COLEBROOK:
        return []
    by_colebrook = Outlook(outlook.case, outlook.case.carrier.model(COLEBROOK))
    comparison, other = outlook.cautious, by_colebrook.cautious
    verdicts_differ = by_colebrook.verdict != outlook.verdict
    also = None
    if by_colebrook.verdict and other.share is not None:
        also = _(
            "Colebrook's verdict: {verdict}, flow {change}.",
            verdict=VERDICT_WORDS[by_colebrook.verdict],
            change=_flow_change(by_colebrook, other.share),
        )
    for side, ours, theirs in (
        (_("Variant"), total(comparison.variant), total(other.variant)),
        (_("As planned"), total(comparison.planned), total(other.planned)),
    ):
        if notes.differ(ours, theirs):
            note = notes.difference_note(Amount(ours, medium.units.pressure), theirs, also)
            text = Text("{side}. {text}", side=side, text=note.text)
            return [note._replace(text=text, warning=note.warning or verdicts_differ)]
    if verdicts_differ and also:
        text = Text("{close} {also}", close=_("It is a close call."), also=also)
        return [Note("methods_differ", text, warning=True)]
    return []


def loss_steps(medium: Medium, comparison: Comparison) -> list[Step]:
    model = comparison.model
    return [
        medium.carrier_step(model),
        *run_steps(medium, comparison.planned, model, _("As planned")),
        *run_steps(medium, comparison.variant, model, _("Variant")),
    ]


def verdict_steps(medium: Medium, outlook: Outlook) -> list[Step]:
    steps = []
    for end in outlook.ends:
        if len(outlook.ends) == 1:
            heading = _("Verdict")
        else:
            heading = _("The worse case") if end is outlook.cautious else _("The better case")
        steps += [Step(heading), *_end_steps(medium, end)]
    limits = _("Down to −5 % works; down to −10 % is marginal.")
    return [*steps, Step(_("Change in flow"), limits, OURS)]


def _end_steps(medium: Medium, end: Comparison) -> list[Step]:
    case, share, steps = end.case, end.share, []
    if case.circuit_loss is not None:
        whole, piece = pascals(case.circuit_loss), pascals(total(end.planned))
        rest = pascals(end.rest_loss)
        formula = Formula("{whole} − {piece} = {rest}", whole=whole, piece=piece, rest=rest)
        steps.append(Step(_("The rest of the circuit"), formula))
    for label, losses, rest_loss in (
        (_("Planned loss"), end.planned, end.rest_loss),
        (_("Variant's loss"), end.variant, end.rest_at(1.0)),
    ):
        run = total(losses)
        terms = {"run": pascals(run), "rest": pascals(rest_loss), "whole": pascals(run + rest_loss)}
        steps.append(Step(label, Formula("{run} + {rest} = {whole}", **terms)))
    if case.sags:
        line = Formula("Δp = {set} × (0.5 + 0.5 Q / Q₀) ≤ {set}", set=pascals(end.drive.most))
        steps.append(Step(MODE_NAMES[PROPORTIONAL], line, OURS))
    if share is not None:
        balance = _(
            "at {flow} the variant loses {run} + {rest} × {share}² = {sum}, the pressure available",
            flow=Amount(share * case.flow, medium.units.flow, 4),
            run=pascals(total(end.variant_at(share))),
            rest=pascals(end.variant_rest),
            share=end.rest_share(share),
            sum=pascals(end.demand(share)),
        )
        steps.append(Step(_("Flow"), balance))
    return steps
