"""Designers write on each main the sum of the loads that it feeds. Such a row is no terminal."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from portata.systems.network.graph import RETURN, Graph
from portata.systems.network.sections import Row


def _reached(starts: Iterable[int], onward: Mapping[int, list[int]]) -> set[int]:
    found = set(starts)
    waiting = list(found)
    while waiting:
        for node in onward.get(waiting.pop(), ()):
            if node not in found:
                found.add(node)
                waiting.append(node)
    return found


def _lines(
    graph: Graph, up: Mapping[int, list[int]], down: Mapping[int, list[int]]
) -> Iterator[list[int]]:
    """The sections that follow one another with no branch between them."""
    onward = {
        start: index
        for index, (start, _end) in enumerate(graph.ends)
        if start > RETURN and len(up.get(start, ())) == len(down[start]) == 1
    }
    for first, (start, _end) in enumerate(graph.ends):
        if start not in onward:
            line = [first]
            while (node := graph.ends[line[-1]][1]) in onward:
                line.append(onward[node])
            yield line


def _terminal_of(chain: list[int], rows: Sequence[Row], graph: Graph) -> int:
    """Of loaded rows in one line, which all carry the same flow: the last, or the most fitted."""

    def likeness(place: int) -> tuple[bool, float, float]:
        row = rows[chain[place]]
        valved = row.valve or row.extras.kv or row.extras.loss or row.balancing_kv
        fitted = row.extras.xi + sum(each.pieces for each in row.fittings)
        return bool(valved), fitted, -abs(place - (len(chain) - 1) / 2)

    return chain[-1 if graph.is_tree_table else max(range(len(chain)), key=likeness)]


def loaded_mains(rows: Sequence[Row], graph: Graph) -> list[int]:
    """The rows with a load that are in series with other such rows, less the terminals."""
    down: dict[int, list[int]] = {}
    up: dict[int, list[int]] = {}
    for start, end in graph.ends:
        down.setdefault(start, []).append(end)
        up.setdefault(end, []).append(start)
    loaded = {i: graph.ends[i] for i, row in enumerate(rows) if row.is_terminal}
    below = _reached((end for _start, end in loaded.values()), down)
    if not any(start in below for start, _end in loaded.values()):
        return []
    above = _reached((start for start, _end in loaded.values()), up)
    before_a_split = _reached((node for node, ends in down.items() if ends[1:]), up)
    after_a_join = _reached((node for node, starts in up.items() if starts[1:]), down)
    mains: list[int] = []
    for index, (start, end) in loaded.items():
        if (end in before_a_split and end in above) or (start in after_a_join and start in below):
            mains.append(index)
    candidates = loaded.keys() - mains
    for line in _lines(graph, up, down):
        if (chain := [index for index in line if index in candidates])[1:]:
            terminal = _terminal_of(chain, rows, graph)
            mains += [index for index in chain if index != terminal]
    return sorted(mains)


def unloaded(rows: Sequence[Row], mains: Collection[int]) -> list[Row]:
    return [
        row._replace(flow=None, power=None) if i in mains else row for i, row in enumerate(rows)
    ]
