"""What `network-flows` and `network-variant` share: running networks from one drive."""

from collections.abc import Sequence

from portata.locale import _
from portata.systems.carrier import Model, Solved
from portata.systems.circuit import states
from portata.systems.network.graph import RETURN, SUPPLY
from portata.systems.steps import Steps
from portata.systems.variant import EXCESS_SHARE, OK, verdict_of
from portata.tools.declare.fields import Values
from portata.tools.declare.result import Note
from portata.tools.flow.kit import Kit
from portata.tools.flow.valve_table import build_valve_table
from portata.tools.networks.faults import some_of
from portata.tools.networks.laid import Laid, solving
from portata.tools.networks.states import Running, at_design, drive_of, running


def needs_design(inputs: Values) -> bool:
    return bool(inputs["balanced"] or (inputs["available"] is None and not inputs["curve"]))


def run_networks(
    kit: Kit, inputs: Values, networks: Sequence[Laid]
) -> Steps[Solved[list[Running]]]:
    """The first is the plan: its design gives any balancing, and the pressure if none is given."""
    first, valve = networks[0], build_valve_table(inputs)

    def compute(model: Model) -> Steps[list[Running]]:
        throttles, required, results = {}, 0.0, []
        if first.plan and needs_design(inputs):
            designed = yield from at_design(first, first.plan, model, valve)
            throttles, required = (
                designed.throttles(kit) if inputs["balanced"] else {},
                designed.balance.required,
            )
        drive = drive_of(inputs, required)
        for laid in networks:
            results.append((yield from running(laid, model, drive, throttles)))
        return results

    return (
        yield from solving(
            inputs, networks, compute, lambda all_: (s for r in all_ for s in states(r.losses))
        )
    )


def starved(state: Running) -> list[int]:
    """Worst first."""
    shares = state.shares()
    return sorted(
        (i for i, share in shares.items() if verdict_of(share) != OK), key=shares.__getitem__
    )


def worst_circuit(state: Running) -> set[int]:
    """The main stream from the supply to the return, through the terminal that is worst off."""
    shares, ends, flows = state.shares(), state.laid.graph.ends, state.solution.flows
    if not (shares and state.solution.total_flow):
        return set()
    worst = min(shares, key=shares.__getitem__)
    largest: dict[tuple[int, int], int] = {}
    for index in sorted(range(len(flows)), key=lambda i: abs(flows[i])):
        if flows[index]:
            upstream, downstream = ends[index] if flows[index] > 0 else ends[index][::-1]
            largest[downstream, SUPPLY] = largest[upstream, RETURN] = index
    circuit = {worst}
    for node, goal in zip(ends[worst], (SUPPLY, RETURN), strict=True):
        while (
            node != goal
            and (section := largest.get((node, goal))) is not None
            and section not in circuit
        ):
            circuit.add(section)
            node = sum(ends[section]) - node
    return circuit


def terminal_notes(inputs: Values, state: Running) -> list[Note]:
    ids, notes = state.laid.ids, []
    if not state.solution.total_flow:
        text = _("Nothing flows: every way is shut, or there is no pressure.")
        if inputs["curve"]:
            text = _("Every way is shut: the pump or fan stands at shut-off. Do not leave it so.")
        return [Note("no_flow", text, warning=bool(inputs["curve"]))]
    if short := [ids[index] for index in starved(state)]:
        text = _("More than 5 % short of the design flow: {sections}.", sections=some_of(short))
        notes.append(Note("low_flow", text, warning=True))
    if over := [ids[index] for index, share in state.shares().items() if share > EXCESS_SHARE]:
        text = _("More than 10 % over the design flow: {sections}.", sections=some_of(over))
        notes.append(Note("excess_flow", text, warning=True))
    return notes
