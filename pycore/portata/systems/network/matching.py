"""Which section of the plan each section of the variant is, and what it keeps from there."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import cached_property

from portata.catalogue.fittings import NoFigureError
from portata.systems.carrier import Conduit
from portata.systems.network.sections import Laid
from portata.toolkit.fields import Values
from portata.tools.conduits.fields import segment_in
from portata.tools.networks.fields import size_options


def _duty(row: Values) -> tuple[float | None, float | None]:
    return row["flow"], row.get("power")


def is_terminal(row: Values) -> bool:
    return _duty(row) != (None, None)


# A section that has lost its name is known by these, the surest first.
_LIKENESSES: tuple[Callable[[Values], Hashable], ...] = (
    lambda row: row["id"],
    lambda row: (row["from"], row["to"], _duty(row), row["length"]),
    lambda row: (row["from"], row["to"], _duty(row)),
    lambda row: (row["from"], row["length"], is_terminal(row)),
    lambda row: (_duty(row), row["length"]),
)


def _match(planned: Sequence[Values], variant: Sequence[Values]) -> dict[int, int]:
    twins: dict[int, int] = {}
    for likeness in _LIKENESSES:
        taken = set(twins.values())
        free: dict[Hashable, list[int]] = {}
        for index in reversed(range(len(planned))):
            if index not in taken:
                free.setdefault(likeness(planned[index]), []).append(index)
        for index, row in enumerate(variant):
            if index not in twins and (alike := free.get(likeness(row))):
                twins[index] = alike.pop()
    return twins


class Twins:
    def __init__(self, inputs: Values, planned: Laid) -> None:
        self._planned, self._before = planned, inputs["sections"]
        self._after = inputs["variant"]
        self.of = _match(self._before, self._after)
        """From the variant's indices to the plan's."""
        # With no return named, a section that ends nowhere would be read as a bypass.
        self._emptied = set()
        was, now = ({row["from"] for row in rows} for rows in (self._before, self._after))
        self._new_nodes = now - was
        if inputs["return"] is None:
            self._emptied = was - now

    def rerated(self) -> list[str]:
        """Terminals with a new duty, whose component is still rated at the old one."""
        pairs = (
            (self._before[twin], self._after[index]) for index, twin in sorted(self.of.items())
        )
        return [
            new["id"]
            for old, new in pairs
            if new["extra_loss"] and not new["extra_loss_flow"]
            if is_terminal(new)
            and _duty(new) != _duty(old)
            and new["extra_loss"] == old["extra_loss"]
        ]

    def planned_conduit(self, index: int) -> Conduit | None:
        return self._planned.segments[self.of[index]].conduit if index in self.of else None

    def renamed(self) -> list[tuple[str, str]]:
        pairs = ((self._before[t]["id"], self._after[i]["id"]) for i, t in sorted(self.of.items()))
        return [(old, new) for old, new in pairs if old != new]

    def row(self, index: int) -> Values:
        """The variant's row, with what it leaves unsaid taken from the plan."""
        row: Values = self._after[index]
        kept: Values = {}
        if index in self.of and not is_terminal(row):
            twin = self._before[self.of[index]]
            # Still the same terminal, unless it now feeds others.
            if is_terminal(twin) and row["to"] == twin["to"] and row["to"] not in self._new_nodes:
                kept |= {name: twin[name] for name in ("flow", "power") if name in twin}
        if row["extra_loss"] and not row["extra_loss_flow"]:
            kept["extra_loss_flow"] = self._rated_flow(index) or None
        if row["to"] in self._emptied and not is_terminal(row):
            kept["closed"] = True
        if row["conduit"] is None and index in self.of:
            conduit = self._planned.segments[self.of[index]].conduit
            with suppress(NoFigureError):
                if conduit in size_options(row) and segment_in(conduit, row):
                    kept["conduit"] = conduit
        return row | kept if kept else row

    def _rated_flow(self, index: int) -> float | None:
        """None where the component is new, and so rated at the variant's own design flow."""
        row, twin, segments = self._after[index], self.of.get(index), self._planned.segments
        if twin is not None and segments[twin].extras.loss == row["extra_loss"]:
            return segments[twin].extras.loss_flow
        if is_terminal(row):
            return None
        if row["extra_loss"] in self._moved:
            return self._moved[row["extra_loss"]]
        return None if twin is None else self._planned_flows[twin]

    @cached_property
    def _moved(self) -> dict[float, float | None]:
        """The rated flows of the components that are no longer where the plan had them."""
        now = {twin: self._after[index]["extra_loss"] for index, twin in self.of.items()}
        return {
            row["extra_loss"]: self._planned.segments[twin].extras.loss_flow
            for twin, row in enumerate(self._before)
            if not is_terminal(row) and row["extra_loss"] not in (None, now.get(twin))
        }

    @cached_property
    def _planned_flows(self) -> list[float]:
        return self._planned.design_flows(all_open=True)
