"""From a table's rows to a network in which every section has its size."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, suppress
from typing import NamedTuple, TypeVar

from portata.catalogue.fittings import NoFigureError
from portata.locale import _
from portata.systems.carrier import COLEBROOK, Friction, Model, Solved
from portata.systems.network.design import Plan, plan_flows
from portata.systems.network.graph import Graph, Link, NetworkError
from portata.systems.segment import Segment
from portata.systems.sizing import candidates
from portata.systems.steps import Steps
from portata.toolkit.fields import Values
from portata.toolkit.result import Refusal
from portata.tools.conduits.fields import kv_of, segment_in
from portata.tools.conduits.water.heat import heat_capacity
from portata.tools.networks.faults import faults_named
from portata.tools.networks.fields import size_options

T = TypeVar("T")
_ROWS_PER_STEP = 40


def in_batches(items: Iterable[T]) -> Steps[list[T]]:
    """Gathers what a slow iterator gives, pausing as it goes."""
    gathered = []
    for count, item in enumerate(items, 1):
        gathered.append(item)
        if count % _ROWS_PER_STEP == 0:
            yield
    return gathered


class Laid(NamedTuple):
    table: str
    """The name of its field."""
    graph: Graph
    segments: list[Segment]
    plan: Plan | None
    """At the design flows, if anything needed them."""

    @property
    def ids(self) -> list[str]:
        return [link.id for link in self.graph.links]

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

    def faults_named(self) -> AbstractContextManager[None]:
        return faults_named(self.table, self.ids)


def _links(inputs: Values, table: str) -> Iterator[Link]:
    rows = inputs[table]
    by_power = any(row.get("power") is not None for row in rows)
    if by_power and not inputs["delta_t"]:
        raise Refusal("delta_t", "required", _("It is needed for terminals given by power."))
    per_flow = heat_capacity(inputs["carrier"]) * inputs["delta_t"] if by_power else 1.0
    for row in rows:
        flow = row["flow"] if row.get("power") is None else row["power"] / per_flow
        shut = row["closed"] or kv_of(row) == 0 or row.get("balancing_kv") == 0
        yield Link(row["id"], row["from"], row["to"], flow, shut)


def _chosen(inputs: Values, row: Values, flow: float, path: str) -> Segment:
    for candidate in candidates(
        inputs["carrier"], size_options(row), flow, inputs["sizing_limits"]
    ):
        if candidate.fits:
            with suppress(NoFigureError):
                return segment_in(candidate.conduit, row)
    field = "size" if "series" in row else "width" if row["height"] else "diameter"
    text = _("No size is within the limits and suits its fittings: choose one yourself.")
    raise Refusal(f"{path}.{field}", "nothing_fits", text)


def _needs_design_flow(row: Values, link: Link) -> bool:
    unrated = row["extra_loss"] and not row["extra_loss_flow"] and link.design_flow is None
    return row["conduit"] is None or bool(unrated)


def lay(inputs: Values, table: str, *, designed: bool) -> Steps[Laid]:
    links, rows = list(_links(inputs, table)), inputs[table]
    with faults_named(table, [link.id for link in links]):
        graph = Graph(links, inputs["supply"], inputs["return"])
        yield
        needed = designed or any(map(_needs_design_flow, rows, links))
        plan = plan_flows(graph, all_open=True) if needed else None

    def segment(index: int) -> Segment:
        row, path = rows[index], f"{table}.{index}"
        flow = abs(plan.flows[index]) if plan else links[index].design_flow or 0.0
        if row["extra_loss"] and not (flow or row["extra_loss_flow"]):
            raise Refusal(f"{path}.extra_loss_flow", "required", _("A value is needed."))
        made = (
            segment_in(row["conduit"], row) if row["conduit"] else _chosen(inputs, row, flow, path)
        )
        return made.rated_at(flow).throttled(row.get("balancing_kv"), row.get("balancing_xi"))

    return Laid(table, graph, (yield from in_batches(map(segment, range(len(rows))))), plan)


def solving(
    inputs: Values,
    networks: Sequence[Laid],
    compute: Callable[[Model], Steps[T]],
    states: Callable[[T], Iterable[Friction]],
) -> Steps[Solved[T]]:
    """`systems.carrier.solve`, for work that comes in steps."""
    carrier = inputs["carrier"]
    switched = carrier.beyond_method(s.conduit for network in networks for s in network.segments)
    while True:
        model = carrier.model(COLEBROOK if switched else carrier.method)
        outcome = yield from compute(model)
        if switched or not (
            switched := next(filter(None, map(model.distrusts, states(outcome))), None)
        ):
            return Solved(outcome, model, switched)
