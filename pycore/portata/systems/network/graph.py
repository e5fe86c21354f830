"""A network's sections as a graph, and what can be wrong with it."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

SUPPLY, RETURN = 0, 1


class Link(NamedTuple):
    """What the graph needs to know of a section."""

    id: str
    start: str
    end: str | None
    """None for the common return."""
    design_flow: float | None
    """Set for a terminal."""
    closed: bool = False


class NetworkError(Exception):
    """`code` says what is wrong, `sections` where, and `nodes` at which nodes."""

    def __init__(self, code: str, sections: Sequence[int] = (), nodes: Sequence[str] = ()) -> None:
        super().__init__(code)
        self.code, self.sections, self.nodes = code, sections, nodes
        self.table = ""


@contextmanager
def errors_in(table: str) -> Iterator[None]:
    """A plan and its variant are worked out together, so an error says whose it is."""
    try:
        yield
    except NetworkError as error:
        error.table = table
        raise


class Forest(NamedTuple):
    """Trees grown from some roots, breadth first."""

    order: list[int]
    """The nodes reached, each after its parent."""
    parent: dict[int, tuple[int, int]]
    """A node's parent, and the section that leads there."""
    root: dict[int, int]
    chords: list[int]
    """The sections that join two nodes that were both reached already."""

    def path_to_root(self, node: int) -> list[int]:
        path = []
        while node in self.parent:
            node, section = self.parent[node]
            path.append(section)
        return path


class Graph:
    """Nodes are numbered, SUPPLY and RETURN first."""

    def __init__(self, links: Sequence[Link], supply: str | None, back: str | None) -> None:
        self.links = links
        self.is_tree_table = back is None
        """With no return named, every leaf ends at the common return."""
        starts, ends = {link.start for link in links}, {link.end for link in links}
        supply = _supply(links, supply, starts, ends)
        if back is not None and back not in starts | ends:
            raise NetworkError("unknown_return", nodes=[back])
        if back == supply:
            raise NetworkError("same_ends", nodes=[supply])
        numbers: dict[str | None, int] = {supply: SUPPLY, back: RETURN, None: RETURN}
        if back is None:
            numbers |= dict.fromkeys(ends - starts - {supply}, RETURN)
        self.names = [supply, back or ""]
        for name in (name for link in links for name in (link.start, link.end)):
            if name is not None and name not in numbers:
                numbers[name] = len(self.names)
                self.names.append(name)
        self.ends = [(numbers[link.start], numbers[link.end]) for link in links]
        self._check()

    def _check(self) -> None:
        for index, (start, end) in enumerate(self.ends):
            if start == end:
                raise NetworkError("same_node", [index])
        # In a tree table every leaf touches the return, which must not count as a way in.
        sections = [
            i for i, ends in enumerate(self.ends) if not (self.is_tree_table and RETURN in ends)
        ]
        reached = self.forest([SUPPLY], sections).root
        if apart := [
            index for index, (start, _end) in enumerate(self.ends) if start not in reached
        ]:
            raise NetworkError("disconnected", apart)
        if not self.is_tree_table and RETURN not in reached:
            raise NetworkError("unknown_return", nodes=[self.names[RETURN]])
        if not any(RETURN in ends for ends in self.ends):
            raise NetworkError("no_return")

    def forest(self, roots: Iterable[int], sections: Iterable[int]) -> Forest:
        touching: list[list[tuple[int, int]]] = [[] for _ in self.names]
        for index in sections:
            start, end = self.ends[index]
            touching[start].append((end, index))
            touching[end].append((start, index))
        order = list(roots)
        forest, used = Forest(order, {}, {root: root for root in order}, []), set()
        for node in order:
            for other, index in touching[node]:
                if index not in used:
                    used.add(index)
                    if other in forest.root:
                        forest.chords.append(index)
                    else:
                        forest.parent[other], forest.root[other] = (node, index), forest.root[node]
                        order.append(other)
        return forest

    def dead_ends(self) -> list[str]:
        """Nodes that only one section touches: a capped stub, or a name typed two ways."""
        touches = [0] * len(self.names)
        for start, end in self.ends:
            touches[start] += 1
            touches[end] += 1
        return [self.names[node] for node in range(2, len(touches)) if touches[node] == 1]


def _supply(
    links: Sequence[Link], named: str | None, starts: Collection[str], ends: Collection[str | None]
) -> str:
    if named is not None:
        if named not in starts and named not in ends:
            raise NetworkError("unknown_supply", nodes=[named])
        return named
    unfed = list(dict.fromkeys(link.start for link in links if link.start not in ends))
    if len(unfed) != 1:
        raise NetworkError("several_sources" if unfed else "no_source", nodes=unfed)
    return unfed[0]
