"""From a table's rows to a network in which every section has its size."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from portata.catalogue.fittings import Fitted, NoFigureError
from portata.catalogue.valves import OWN_TABLE, SetValve, Valve
from portata.systems.carrier import Carrier, Conduit
from portata.systems.network.design import Plan, plan_flows
from portata.systems.network.graph import RETURN, Graph, Link, NetworkError, errors_in
from portata.systems.segment import Extras, Segment
from portata.systems.sizing import Limits, candidates
from portata.systems.steps import Steps, in_batches


class Row(NamedTuple):
    """A section as the table gives it."""

    id: str
    start: str
    end: str | None
    flow: float | None
    power: float | None
    closed: bool
    conduit: Conduit | None
    sizes: Sequence[Conduit]
    """To choose from, if it has no conduit."""
    length: float
    fittings: tuple[Fitted, ...]
    extras: Extras
    balancing_kv: float | None
    balancing_xi: float | None
    valve: Valve | None = None
    setting: float | None = None

    @property
    def duty(self) -> tuple[float | None, float | None]:
        return self.flow, self.power

    @property
    def is_terminal(self) -> bool:
        return self.duty != (None, None)

    @property
    def is_unrated(self) -> bool:
        """Whether it has a component, but not the flow at which that loses so much."""
        return bool(self.extras.loss and not self.extras.loss_flow)

    def segment_in(self, conduit: Conduit) -> Segment:
        return Segment(conduit, self.length, self.fittings, self.extras)


class Conditions(NamedTuple):
    """What holds for every section."""

    carrier: Carrier
    supply: str | None
    back: str | None
    sizing: Limits
    quiet: Limits
    """Faster than this, a section is noisy."""
    power_per_flow: float | None
    valve: Valve | None = None
    setting: float | None = None
    """Both for every terminal that has none of its own."""
    generator: float = 0.0
    """Its inner loss over the square of the flow."""

    def valve_to_set(self, own: Valve | None) -> Valve | None:
        """A terminal's own, or the network's: say a lockshield, after a plain thermostatic one."""
        return own if own and own.is_adjustable else self.valve_beside(own)

    def valve_beside(self, own: Valve | None) -> Valve | None:
        """The network's, unless the terminal's own is of its kind and takes its place."""
        if not (own and self.valve):
            return self.valve
        is_replaced = self.valve.kind == OWN_TABLE and own.is_adjustable
        return None if is_replaced or self.valve.kind == own.kind else self.valve


class Network(NamedTuple):
    table: str
    """The name that its errors carry."""
    rows: Sequence[Row]
    conditions: Conditions
    graph: Graph
    segments: list[Segment]
    plan: Plan | None
    """At the design flows, if anything needed them."""
    to_set: Mapping[int, Valve]
    """The terminals' valves that have no setting yet, and so are not in their segments."""
    held: Mapping[int, SetValve]
    """Those whose setting is given."""

    @property
    def ids(self) -> list[str]:
        return [link.id for link in self.graph.links]

    @property
    def conduits(self) -> list[Conduit]:
        return [segment.conduit for segment in self.segments]

    @property
    def design_flow(self) -> float:
        """Of all the open terminals."""
        return sum(link.design_flow or 0.0 for link in self.graph.links if not link.closed)

    def design_flows(self, *, all_open: bool = False) -> list[float]:
        """Unsigned. In a ring only the terminals' are known, and the others count as none."""
        try:
            return [abs(flow) for flow in plan_flows(self.graph, all_open=all_open).flows]
        except NetworkError:
            links = self.graph.links
            return [0.0 if link.closed else link.design_flow or 0.0 for link in links]


def link_of(row: Row, power_per_flow: float | None) -> Link:
    flow = row.flow
    if row.power is not None:
        if not power_per_flow:
            raise NetworkError("no_delta_t")
        flow = row.power / power_per_flow
    shut = row.closed or row.extras.kv == 0 or row.balancing_kv == 0
    return Link(row.id, row.start, row.end, flow, shut)


def _sized(row: Row, flow: float, conditions: Conditions) -> Segment | None:
    """A size for which its fittings have figures of their own, if there is one."""
    second_best = None
    for candidate in candidates(conditions.carrier, row.sizes, flow, conditions.sizing):
        if candidate.fits:
            with suppress(NoFigureError):
                if not (segment := row.segment_in(candidate.conduit)).has_stand_ins:
                    return segment
                second_best = second_best or segment
    return second_best


def _valved_ends(rows: Sequence[Row], graph: Graph, conditions: Conditions) -> set[int]:
    """Where the terminals' valve goes. Among terminals, a leaf with no duty may be a bypass."""
    terminals = {index for index, row in enumerate(rows) if row.is_terminal}
    if not (conditions.valve and graph.is_tree_table):
        return terminals
    leaves = (index for index, ends in enumerate(graph.ends) if RETURN in ends)
    has_setting = {i for i, row in enumerate(rows) if row.setting is not None and not row.valve}
    return terminals | {index for index in leaves if not terminals or index in has_setting}


def build_network(
    table: str, rows: Sequence[Row], conditions: Conditions, *, designed: bool
) -> Steps[Network]:
    """`designed` asks for its `plan`, even if no size or component needs that."""

    to_set: dict[int, Valve] = {}
    held: dict[int, SetValve] = {}

    def with_valves(index: int, made: Segment) -> Segment:
        row, extras, is_end = rows[index], made.extras, index in ends
        valve = conditions.valve_to_set(row.valve) if is_end else row.valve
        setting = row.setting
        if setting is None and is_end and valve is not row.valve:
            setting = conditions.setting
        if setting is not None and not (valve and valve.settings):
            raise NetworkError("no_valve", [index])
        if row.valve and row.valve is not valve:
            extras = extras.with_valve(row.valve.at(None))
        elif is_end and row.valve and (common := conditions.valve_beside(row.valve)):
            extras = extras.with_valve(common.at(conditions.setting))
        if valve and is_end and setting is None:
            to_set[index] = valve
        elif valve:
            extras = extras.with_valve(valve.at(setting))
            if is_end:
                held[index] = extras.named[-1]
        return made if extras is made.extras else made.with_extras(extras)

    def segment(index: int) -> Segment:
        row = rows[index]
        flow = abs(plan.flows[index]) if plan else links[index].design_flow or 0.0
        if row.is_unrated and not flow:
            raise NetworkError("unrated", [index])
        made = row.segment_in(row.conduit) if row.conduit else _sized(row, flow, conditions)
        if not made:
            raise NetworkError("nothing_fits", [index])
        if row.valve or row.setting is not None or conditions.valve:
            made = with_valves(index, made)
        return made.rated_at(flow).throttled(row.balancing_kv, row.balancing_xi)

    with errors_in(table):
        links = [link_of(row, conditions.power_per_flow) for row in rows]
        graph = Graph(links, conditions.supply, conditions.back)
        ends = _valved_ends(rows, graph, conditions)
        yield
        designed |= any(not r.conduit or (r.is_unrated and not r.is_terminal) for r in rows)
        plan = plan_flows(graph, all_open=True) if designed else None
        segments = yield from in_batches(map(segment, range(len(rows))))
    return Network(table, rows, conditions, graph, segments, plan, to_set, held)
