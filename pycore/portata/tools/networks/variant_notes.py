"""What the verdict on a network's variant takes for granted."""

from collections.abc import Iterator

from portata.locale import _
from portata.systems.head_limit import within_reach
from portata.systems.network.graph import RETURN
from portata.systems.network.matching import Twins
from portata.systems.network.variant import Bench, Outcome
from portata.systems.variant import EXCESS_SHARE
from portata.toolkit.result import Note
from portata.tools.conduits.drive import build_drive, high_loss_note
from portata.tools.networks import real_flows as real
from portata.tools.networks.faults import some_of


def change_notes(bench: Bench, outcome: Outcome) -> list[Note]:
    return [
        *_on_the_plan(bench, outcome),
        *_on_terminals(outcome),
        *_on_what_was_kept(bench.twins),
    ]


def _on_the_plan(bench: Bench, outcome: Outcome) -> Iterator[Note]:
    before, after = outcome.before, outcome.after
    if short := real.starved(before):
        ids = before.laid.ids
        text = _(
            "These went short even before the change: {sections}.",
            sections=some_of([ids[i] for i in short]),
        )
        yield Note("plan_falls_short", text, warning=True)
    assumed = build_drive(bench.inputs) is None
    if assumed and not within_reach(bench.inputs["carrier"], before.drive, before.laid.design_flow):
        yield high_loss_note(bench.medium, before.solution.head)
    sections = zip(after.laid.graph.links, after.laid.segments, strict=True)
    shared = (segment.extras for link, segment in sections if link.design_flow is None)
    grows = after.laid.design_flow > EXCESS_SHARE * before.laid.design_flow
    if grows and not bench.medium.is_air and not any(each.loss or each.kv for each in shared):
        text = _(
            "The total flow rises, and no main has a component. If a boiler or a heat pump is in"
            " this circuit, enter its loss: it grows with the square of the flow."
        )
        yield Note("no_generator", text, warning=True)


def _on_terminals(outcome: Outcome) -> Iterator[Note]:
    graph, ids = outcome.after.laid.graph, outcome.after.laid.ids
    unjudged = [
        link.id
        for link, ends in zip(graph.links, graph.ends, strict=True)
        if not link.closed and not link.design_flow
        if link.design_flow == 0 or (graph.is_tree_table and RETURN in ends)
    ]
    if unjudged:
        text = _(
            "With no design flow, these get no verdict: {sections}.", sections=some_of(unjudged)
        )
        yield Note("not_judged", text, warning=True)
    if outcome.fitted:
        text = _(
            "The verdict holds once these are balanced as listed: {sections}.",
            sections=some_of(list(outcome.settings)),
        )
        yield Note("valves_to_set", text, warning=not outcome.trial.rebalanced)
    if outcome.too_tight:
        text = _(
            "Even at its tightest setting the device cannot absorb enough: {sections}.",
            sections=some_of([ids[index] for index in sorted(outcome.too_tight)]),
        )
        yield Note("out_of_range", text, warning=True)


def _on_what_was_kept(twins: Twins) -> Iterator[Note]:
    if renamed := twins.renamed():
        text = _(
            "Taken as renamed, with the same valve and components: {sections}.",
            sections=some_of([f"{old} → {new}" for old, new in renamed]),
        )
        yield Note("renamed", text)
    if rerated := twins.rerated():
        text = _(
            "Taken as the same unit, rated at the plan's flow: {sections}. For another unit, enter"
            " its own loss and flow.",
            sections=some_of(rerated),
        )
        yield Note("rating_kept", text)
