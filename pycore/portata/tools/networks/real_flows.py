"""What `network-flows` and `network-variant` share: running a network from its drive."""

from portata.locale import _
from portata.systems.carrier import Model
from portata.systems.drive import Drive
from portata.systems.network.graph import RETURN, SUPPLY
from portata.systems.network.operation import Running, Throttles, at_design, running
from portata.systems.network.sections import Laid
from portata.systems.steps import Steps
from portata.systems.variant import EXCESS_SHARE, OK, verdict_of
from portata.toolkit.exhibits import Chart
from portata.toolkit.fields import Values
from portata.toolkit.result import Note
from portata.tools.conduits.drive import build_drive, has_pump
from portata.tools.conduits.drive_chart import drive_chart, flows_to_chart
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.valve_table import build_valve_table
from portata.tools.networks.faults import some_of


def needs_design(inputs: Values) -> bool:
    return bool(inputs["balanced"] or build_drive(inputs) is None)


def as_planned(
    medium: Medium, inputs: Values, laid: Laid, model: Model
) -> Steps[tuple[Running, Throttles]]:
    """Its design gives any balancing, and the pressure if none is given."""
    throttles: Throttles = {}
    required = 0.0
    if laid.plan and needs_design(inputs):
        designed = yield from at_design(laid, laid.plan, model, build_valve_table(inputs))
        throttles = designed.throttles(medium) if inputs["balanced"] else {}
        required = designed.balance.required
    drive = build_drive(inputs) or Drive(None, required)
    return (yield from running(laid, model, drive, throttles)), throttles


def pump_chart(medium: Medium, inputs: Values, state: Running, density: float) -> list[Chart]:
    """The network is drawn as the parabola through its duty point."""
    flow, head = state.solution.total_flow, state.solution.head
    if not flow or not has_pump(inputs):
        return []
    wanted = state.laid.design_flow
    system = [(q, head * (q / flow) ** 2) for q in flows_to_chart(state.drive, flow, wanted)]
    design = (wanted, head * (wanted / flow) ** 2) if wanted else None
    return [drive_chart(medium, density, state.drive, system, (design, (flow, head)))]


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
