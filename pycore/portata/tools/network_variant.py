"""A network before and after a change: what happens at every terminal."""

from functools import partial
from typing import NamedTuple

from portata.locale import _
from portata.quantities.style import Amount, Change
from portata.systems.steps import Steps
from portata.systems.variant import FAIL, MARGINAL, OK, verdict_of
from portata.tools.declare.exhibits import Column, Exhibit, Grid
from portata.tools.declare.fields import Group, Values
from portata.tools.declare.result import Later, Note, Result
from portata.tools.declare.tool import VERDICT, VERDICT_WORDS, Output, Tool, for_programs
from portata.tools.flow.kit import Kit
from portata.tools.flow.runs import METHOD_USED
from portata.tools.networks import explain, real
from portata.tools.networks.faults import some_of
from portata.tools.networks.fields import common_card, drive_fields, sections_field
from portata.tools.networks.laid import lay
from portata.tools.networks.schematic import schematic
from portata.tools.networks.states import Running
from portata.tools.networks.templates import example_sections


class _Terminal(NamedTuple):
    section: int
    id: str
    before: float | None
    after: float
    share: float
    verdict: str

    def values(self) -> dict[str, object]:
        return {
            "id": self.id,
            "before_m3_s": self.before,
            "flow_m3_s": self.after,
            "flow_change_pct": 100 * (self.share - 1),
            "verdict": self.verdict,
        }


def _terminals(before: Running, after: Running, too_fast: set[str]) -> list[_Terminal]:
    was, ids = dict(zip(before.laid.ids, before.solution.flows, strict=True)), after.laid.ids
    terminals = []
    for index, share in after.shares().items():
        verdict = (
            MARGINAL if verdict_of(share) == OK and ids[index] in too_fast else verdict_of(share)
        )
        terminals.append(
            _Terminal(
                index, ids[index], was.get(ids[index]), after.solution.flows[index], share, verdict
            )
        )
    return sorted(terminals, key=lambda terminal: terminal.share)


def _exhibits(kit: Kit, after: Running, terminals: list[_Terminal]) -> list[Exhibit]:
    changes = {terminal.section: Change(100 * (terminal.share - 1)) for terminal in terminals}
    columns = (
        Column(_("Terminal")),
        Column(_("Before"), kit.units.flow),
        Column(_("After"), kit.units.flow),
        Column(_("From the design")),
        Column(_("Verdict"), stacked=True),
    )
    rows = [
        (t.id, t.before, t.after, changes[t.section], VERDICT_WORDS[t.verdict]) for t in terminals
    ]
    return [
        Grid(_("Terminals, worst first"), columns, rows),
        *schematic(after.laid.graph, changes, real.worst_circuit(after), set(real.starved(after))),
        explain.sections_grid(
            kit, after.laid, after.losses, after.solution.flows, after.solution.losses
        ),
    ]


def _calculate(kit: Kit, inputs: Values) -> Steps[Result]:
    planned = yield from lay(inputs, "sections", designed=real.needs_design(inputs))
    installed = {
        name: segment.conduit for name, segment in zip(planned.ids, planned.segments, strict=True)
    }
    changed = yield from lay(inputs, "variant", designed=False, installed=installed)
    solved = yield from real.run_networks(kit, inputs, [planned, changed])
    before, after = solved.outcome
    fast = set(explain.too_fast(changed, after.losses, explain.velocity_limit(kit, inputs)))
    terminals = _terminals(before, after, fast)
    notes = real.terminal_notes(inputs, after)
    if short := real.starved(before):
        ids = planned.ids
        text = _(
            "These went short even before the change: {sections}.",
            sections=some_of([ids[i] for i in short]),
        )
        notes.append(Note("plan_falls_short", text, warning=True))
    notes += yield from explain.network_notes(kit, inputs, changed, after.losses, solved)
    worst = terminals[0] if terminals else None
    verdict = worst and (MARGINAL if fast and worst.verdict != FAIL else worst.verdict)
    head = Amount(after.solution.head, kit.units.circuit_pressure)
    return Result(
        {
            "verdict": verdict,
            "flow_change_pct": 100 * (worst.share - 1) if worst else None,
            "before_m3_s": before.solution.total_flow,
            "total_flow_m3_s": after.solution.total_flow,
            "terminals": [terminal.values() for terminal in terminals],
            "method": solved.model.method,
        },
        notes,
        [
            kit.carrier_step(solved.model),
            *(explain.solver_step(kit, s.solution) for s in (before, after)),
        ],
        Later(lambda: _exhibits(kit, after, terminals)),
        _("Worst at {terminal}, with {head}", terminal=worst.id, head=head)
        if worst
        else _("No terminal is open"),
    )


def tool_for(kit: Kit) -> Tool:
    sections = example_sections(kit.medium)
    smaller = {"diameter": 160} if kit.is_air else {"size": "15x1"}
    return Tool(
        id="network-variant",
        medium=kit.medium,
        title=_("Variant of a duct network") if kit.is_air else _("Variant of a network"),
        question=_("If I change one section, what happens at every terminal?"),
        cards=(
            Group(drive_fields(kit, required=False)),
            Group((sections_field(kit, "sections", _("As planned")),)),
            Group((sections_field(kit, "variant", _("Variant"), "sections"),)),
            common_card(kit),
        ),
        outputs=(
            VERDICT,
            Output("flow_change_pct", _("Flow"), Change),
            Output("before_m3_s", _("Total flow before"), kit.units.flow),
            Output("total_flow_m3_s", _("Total flow after"), kit.units.flow),
            for_programs(
                "terminals",
                "Worst first: `id`, `before_m3_s`, `flow_m3_s`, `flow_change_pct`, `verdict`",
            ),
            METHOD_USED,
        ),
        headline=lambda inputs: ("verdict", "flow_change_pct"),
        example={
            "medium": kit.medium,
            "balanced": True,
            "sections": sections,
            "variant": [row | smaller if row["id"] == "M2" else row for row in sections],
            "limits": "general",
        },
        calculate=partial(_calculate, kit),
    )
