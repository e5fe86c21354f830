"""A network at its design flows: what each section carries, and what each terminal must absorb."""

from collections.abc import Sequence
from typing import NamedTuple

from portata.systems.network.graph import RETURN, SUPPLY, Forest, Graph, NetworkError


class Plan(NamedTuple):
    """Without its terminals, a network that can be designed is a supply tree and a return tree."""

    graph: Graph
    trees: Forest
    terminals: list[int]
    """The open ones."""
    flows: list[float]
    """Negative against a section's direction."""

    @property
    def total_flow(self) -> float:
        return sum(self.flows[index] for index in self.terminals)

    def circuit(self, terminal: int) -> list[int]:
        """The sections from the supply, through a terminal, to the return."""
        start, end = self.graph.ends[terminal]
        return [*reversed(self.trees.path_to_root(start)), terminal, *self.trees.path_to_root(end)]

    def circuit_losses(self, losses: Sequence[float]) -> dict[int, float]:
        """What each terminal's circuit loses, given each section's loss."""
        to_root = {SUPPLY: 0.0, RETURN: 0.0}
        for node in self.trees.order[2:]:
            parent, section = self.trees.parent[node]
            to_root[node] = to_root[parent] + losses[section]
        ends = self.graph.ends
        return {t: to_root[ends[t][0]] + losses[t] + to_root[ends[t][1]] for t in self.terminals}


def plan_flows(graph: Graph, *, all_open: bool = False) -> Plan:
    """It raises NetworkError where the terminals' flows do not settle all the others."""
    links = graph.links
    open_ = [
        i
        for i, link in enumerate(links)
        if not link.closed or (all_open and link.design_flow is not None)
    ]
    terminals = [index for index in open_ if links[index].design_flow is not None]
    if not any(link.design_flow is not None for link in links):
        raise NetworkError("no_terminals")
    trees = graph.forest([SUPPLY, RETURN], (i for i in open_ if links[i].design_flow is None))
    if trees.chords:
        raise _loop(graph, trees, trees.chords[0])
    flows, beyond = [0.0] * len(links), [0.0] * len(graph.names)
    for index in terminals:
        start, end = graph.ends[index]
        sides = trees.root.get(start), trees.root.get(end)
        if sides != (SUPPLY, RETURN):
            raise NetworkError(
                "reversed_terminal" if sides == (RETURN, SUPPLY) else "unreached_terminal", [index]
            )
        flows[index] = links[index].design_flow or 0.0
        beyond[start] += flows[index]
        beyond[end] += flows[index]
    for node in reversed(trees.order[2:]):
        parent, section = trees.parent[node]
        beyond[parent] += beyond[node]
        outwards = graph.ends[section][0] == parent
        flows[section] = (
            beyond[node] if outwards == (trees.root[node] == SUPPLY) else 0.0 - beyond[node]
        )
    return Plan(graph, trees, terminals, flows)


def _loop(graph: Graph, trees: Forest, chord: int) -> NetworkError:
    start, end = graph.ends[chord]
    one, other = trees.path_to_root(start), trees.path_to_root(end)
    shared = set(one) & set(other)
    loop = [index for index in (*reversed(one), chord, *other) if index not in shared]
    if trees.root[start] == trees.root[end]:
        return NetworkError("ring", loop)
    leaves = [index for index in loop if RETURN in graph.ends[index]]
    return (
        NetworkError("open_leaf", leaves) if graph.is_tree_table else NetworkError("bypass", loop)
    )
