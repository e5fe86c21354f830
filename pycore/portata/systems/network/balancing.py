"""What each terminal must absorb."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from portata.catalogue.valves import Valve
from portata.physics.local_loss import kv_loss
from portata.systems.network.design import Plan


class Balance(NamedTuple):
    required: float
    index_terminal: int | None
    excess: dict[int, float]
    """By terminal."""


def balance(plan: Plan, losses: Sequence[float], valves: Mapping[int, Valve]) -> Balance:
    """`valves` are those to be set, by terminal. Even wide open they lose something."""
    circuits = plan.circuit_losses(losses)
    needs = {
        index: loss
        + (kv_loss(plan.flows[index], valves[index].kvs[-1]) if index in valves else 0.0)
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
