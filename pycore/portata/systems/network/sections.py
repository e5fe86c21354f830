"""From a table's rows to a network in which every section has its size."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from portata.catalogue.fittings import Fitted, NoFigureError
from portata.systems.carrier import Carrier, Conduit
from portata.systems.network.design import Plan, plan_flows
from portata.systems.network.graph import Graph, Link, NetworkError, errors_in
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


class Network(NamedTuple):
    table: str
    """The name that its errors carry."""
    rows: Sequence[Row]
    conditions: Conditions
    graph: Graph
    segments: list[Segment]
    plan: Plan | None
    """At the design flows, if anything needed them."""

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


def _link(row: Row, power_per_flow: float | None) -> Link:
    flow = row.flow
    if row.power is not None:
        if not power_per_flow:
            raise NetworkError("no_delta_t")
        flow = row.power / power_per_flow
    shut = row.closed or row.extras.kv == 0 or row.balancing_kv == 0
    return Link(row.id, row.start, row.end, flow, shut)


def _sized(row: Row, flow: float, conditions: Conditions) -> Segment | None:
    for candidate in candidates(conditions.carrier, row.sizes, flow, conditions.sizing):
        if candidate.fits:
            with suppress(NoFigureError):
                return row.segment_in(candidate.conduit)
    return None


def build_network(
    table: str, rows: Sequence[Row], conditions: Conditions, *, designed: bool
) -> Steps[Network]:
    """`designed` asks for its `plan`, even if no size or component needs that."""

    def segment(index: int) -> Segment:
        row = rows[index]
        flow = abs(plan.flows[index]) if plan else links[index].design_flow or 0.0
        if row.is_unrated and not flow:
            raise NetworkError("unrated", [index])
        made = row.segment_in(row.conduit) if row.conduit else _sized(row, flow, conditions)
        if not made:
            raise NetworkError("nothing_fits", [index])
        return made.rated_at(flow).throttled(row.balancing_kv, row.balancing_xi)

    with errors_in(table):
        links = [_link(row, conditions.power_per_flow) for row in rows]
        graph = Graph(links, conditions.supply, conditions.back)
        yield
        designed |= any(not r.conduit or (r.is_unrated and not r.is_terminal) for r in rows)
        plan = plan_flows(graph, all_open=True) if designed else None
        segments = yield from in_batches(map(segment, range(len(rows))))
    return Network(table, rows, conditions, graph, segments, plan)
