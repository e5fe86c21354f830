"""Which section of the plan each section of the variant is, and what it keeps from there."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import cached_property

from portata.catalogue.fittings import NoFigureError
from portata.systems.carrier import Conduit
from portata.systems.network.sections import Network, Row

# A section that has lost its name is known by these, the surest first.
_LIKENESSES: tuple[Callable[[Row], Hashable], ...] = (
    lambda row: row.id,
    lambda row: (row.start, row.end, row.duty, row.length),
    lambda row: (row.start, row.end, row.duty),
    lambda row: (row.start, row.length, row.is_terminal),
    lambda row: (row.duty, row.length),
)


def _match(planned: Sequence[Row], variant: Sequence[Row]) -> dict[int, int]:
    matching: dict[int, int] = {}
    for likeness in _LIKENESSES:
        taken = set(matching.values())
        free: dict[Hashable, list[int]] = {}
        for index in reversed(range(len(planned))):
            if index not in taken:
                free.setdefault(likeness(planned[index]), []).append(index)
        for index, row in enumerate(variant):
            if index not in matching and (alike := free.get(likeness(row))):
                matching[index] = alike.pop()
    return matching


class Matching:
    def __init__(self, planned: Network, variant: Sequence[Row]) -> None:
        self._planned, self._before = planned, planned.rows
        self._after = variant
        self.of = _match(self._before, self._after)
        """From the variant's indices to the plan's."""
        # With no return named, a section that ends nowhere would be read as a bypass.
        self._emptied = set()
        was, now = ({row.start for row in rows} for rows in (self._before, self._after))
        self._new_nodes = now - was
        if planned.conditions.back is None:
            self._emptied = was - now

    def rerated(self) -> list[str]:
        """Terminals with a new duty, whose component is still rated at the old one."""
        pairs = (
            (self._before[twin], self._after[index]) for index, twin in sorted(self.of.items())
        )
        return [
            new.id
            for old, new in pairs
            if new.is_unrated
            if new.is_terminal and new.duty != old.duty and new.extras.loss == old.extras.loss
        ]

    def opened(self, *, rebalanced: bool) -> list[str]:
        """Rows that have lost a valve of the plan's, or its setting."""

        def throttles(row: Row) -> tuple[int, bool]:
            is_set = (row.setting, row.balancing_kv, row.balancing_xi) != (None, None, None)
            is_set &= not (rebalanced and row.is_terminal)
            return row.extras.valve_count + bool(row.valve), is_set

        pairs = ((self._before[t], self._after[i]) for i, t in sorted(self.of.items()))
        return [
            new.id
            for old, new in pairs
            if not new.closed and new.extras.kv != 0
            if any(was > now for was, now in zip(throttles(old), throttles(new), strict=True))
        ]

    def planned_conduit(self, index: int) -> Conduit | None:
        return self._planned.segments[self.of[index]].conduit if index in self.of else None

    def renamed(self) -> list[tuple[str, str]]:
        pairs = ((self._before[t].id, self._after[i].id) for i, t in sorted(self.of.items()))
        return [(old, new) for old, new in pairs if old != new]

    def row(self, index: int) -> Row:
        """The variant's row, with what it leaves unsaid taken from the plan."""
        row = kept = self._after[index]
        if index in self.of and not row.is_terminal:
            twin = self._before[self.of[index]]
            # Still the same terminal, unless it now feeds others.
            if twin.is_terminal and row.end == twin.end and row.end not in self._new_nodes:
                kept = kept._replace(flow=twin.flow, power=twin.power)
        if row.is_unrated:
            rated = row.extras._replace(loss_flow=self._rated_flow(index) or None)
            kept = kept._replace(extras=rated)
        if row.end in self._emptied and not row.is_terminal:
            kept = kept._replace(closed=True)
        if not row.conduit and (conduit := self.planned_conduit(index)):
            with suppress(NoFigureError):
                if conduit in row.sizes and row.segment_in(conduit):
                    kept = kept._replace(conduit=conduit)
        return kept

    def _rated_flow(self, index: int) -> float | None:
        """None where the component is new, and so rated at the variant's own design flow."""
        row, twin, segments = self._after[index], self.of.get(index), self._planned.segments
        if twin is not None and segments[twin].extras.loss == row.extras.loss:
            return segments[twin].extras.loss_flow
        if row.is_terminal:
            return None
        if row.extras.loss in self._moved:
            return self._moved[row.extras.loss]
        return None if twin is None else self._planned_flows[twin]

    @cached_property
    def _moved(self) -> dict[float, float | None]:
        """The rated flows of the components that are no longer where the plan had them."""
        now = {twin: self._after[index].extras.loss for index, twin in self.of.items()}
        return {
            row.extras.loss: self._planned.segments[twin].extras.loss_flow
            for twin, row in enumerate(self._before)
            if not row.is_terminal and row.extras.loss not in (0, now.get(twin))
        }

    @cached_property
    def _planned_flows(self) -> list[float]:
        return self._planned.design_flows(all_open=True)
