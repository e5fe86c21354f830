"""The sparse linear solver: the pressures that drive given inflows through linear conductances.

Nodes are eliminated one by one, fewest neighbours first, each by a star-mesh transform. That only
adds and multiplies positive numbers, so conductances of very different size lose no accuracy.
"""

from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from itertools import combinations

from portata.systems.steps import Steps

_WORK_PER_STEP = 1500


class Elimination:
    """The order is found once, by `prepare`; every node must have a path to `ground`."""

    def __init__(self, nodes: int, ends: Sequence[tuple[int, int]], ground: int) -> None:
        self._nodes, self._ground, self._slot_count = nodes, ground, 0
        self._neighbours: list[dict[int, int]] = [{} for _ in range(nodes)]
        self._slots = [self._slot(a, b) for a, b in ends]
        self._stars: list[
            tuple[int, Sequence[tuple[int, int]], Sequence[tuple[int, int, int]]]
        ] = []

    def _slot(self, a: int, b: int) -> int:
        slot = self._neighbours[a].get(b)
        if slot is None:
            slot = self._neighbours[a][b] = self._neighbours[b][a] = self._slot_count
            self._slot_count += 1
        return slot

    def prepare(self) -> Steps[None]:
        neighbours, work = self._neighbours, 0
        queue = [
            (len(near), node)
            for node, near in enumerate(neighbours)
            if near and node != self._ground
        ]
        heapify(queue)
        while queue:
            degree, node = heappop(queue)
            if degree != len(neighbours[node]):
                continue
            star, neighbours[node] = tuple(neighbours[node].items()), {}
            mesh = tuple((i, j, self._slot(a, b)) for (a, i), (b, j) in combinations(star, 2))
            self._stars.append((node, star, mesh))
            for other, _slot in star:
                del neighbours[other][node]
                if other != self._ground:
                    heappush(queue, (len(neighbours[other]), other))
            if (work := work + 10 + len(mesh)) > _WORK_PER_STEP:
                work = 0
                yield

    def solve(self, conductances: Sequence[float], inflows: list[float]) -> Steps[list[float]]:
        """`inflows` is used up."""
        weights, totals, work = [0.0] * self._slot_count, [], 0
        for slot, conductance in zip(self._slots, conductances, strict=True):
            weights[slot] += conductance
        for node, star, mesh in self._stars:
            total = 0.0
            for _other, slot in star:
                total += weights[slot]
            totals.append(total)
            share = inflows[node] / total
            for other, slot in star:
                inflows[other] += weights[slot] * share
            for i, j, slot in mesh:
                weights[slot] += weights[i] * weights[j] / total
            if (work := work + 3 + len(mesh)) > _WORK_PER_STEP:
                work = 0
                yield
        pressures = [0.0] * self._nodes
        for (node, star, _mesh), total in zip(reversed(self._stars), reversed(totals), strict=True):
            pushed = inflows[node]
            for other, slot in star:
                pushed += weights[slot] * pressures[other]
            pressures[node] = pushed / total
        return pressures
