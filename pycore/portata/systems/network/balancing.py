"""What each terminal must absorb, and the valve setting that does it."""

from collections.abc import Sequence
from typing import NamedTuple

from portata.physics.interpolation import linear
from portata.physics.local_loss import kv_loss
from portata.systems.network.design import Plan


class ValveTable(NamedTuple):
    """A balancing valve's Kv at each setting, by rising Kv."""

    kvs: Sequence[float]
    settings: Sequence[float]

    def setting_for(self, kv: float) -> float | None:
        kv = round(kv, 9)
        return linear(self.kvs, self.settings, kv) if self.kvs[0] <= kv <= self.kvs[-1] else None


class Balance(NamedTuple):
    required: float
    index_terminal: int | None
    excess: dict[int, float]
    """By terminal."""


def balance(plan: Plan, losses: Sequence[float], valve: ValveTable | None) -> Balance:
    """With a table every terminal has that valve, and even wide open it loses something."""
    circuits = plan.circuit_losses(losses)
    needs = {
        index: loss + (kv_loss(plan.flows[index], valve.kvs[-1]) if valve else 0.0)
        for index, loss in circuits.items()
        if plan.flows[index]
    }
    if not needs:
        return Balance(0.0, None, {})
    index_terminal = max(needs, key=needs.__getitem__)
    required = needs[index_terminal]
    # Circuits that differ by rounding alone need no valve.
    excess = {
        i: required - circuits[i] if required - circuits[i] > 1e-9 * required else 0.0
        for i in needs
    }
    return Balance(required, index_terminal, excess)


def rebalancing_factor(old_head: float, new_head: float) -> float:
    """By which a circuit's flows change with its head. Water eq. 31."""
    return float((new_head / old_head) ** 0.525)
