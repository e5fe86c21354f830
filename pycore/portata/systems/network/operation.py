"""A network at its design flows, and at the flows that really arise."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from portata.physics.local_loss import kv_for, xi_loss
from portata.systems.carrier import Model
from portata.systems.drive import Drive
from portata.systems.network.balancing import Balance, ValveTable, balance
from portata.systems.network.design import Plan
from portata.systems.network.laws import law_of
from portata.systems.network.sections import Laid, in_batches
from portata.systems.network.solver import Solution, solve_flows
from portata.systems.segment import Loss, Segment, loss_at
from portata.systems.steps import Steps
from portata.toolkit.result import Refusal
from portata.tools.conduits.drive import off_curve_text
from portata.tools.conduits.medium import Medium

Throttle = tuple[float | None, float | None]
"""A balancing valve's Kv, or a damper's ξ."""
Throttles = Mapping[str, Throttle]
"""By the terminal's id."""


def throttle_for(medium: Medium, loss: Loss, excess: float, model: Model) -> Throttle:
    """What absorbs `excess` at the flow of `loss`."""
    if not excess:
        return None, None
    if medium.is_air:
        return None, excess / xi_loss(1, model.density, loss.friction.velocity)
    return kv_for(loss.flow, excess), None


class Designed(NamedTuple):
    plan: Plan
    losses: list[Loss]
    balance: Balance
    model: Model

    def throttle(self, medium: Medium, terminal: int, surplus: float = 0.0) -> Throttle:
        excess = self.balance.excess.get(terminal, 0.0) + surplus
        return throttle_for(medium, self.losses[terminal], excess, self.model)

    def throttles(self, medium: Medium, surplus: float = 0.0) -> Throttles:
        """With `surplus` absorbed too, at every terminal."""
        links = self.plan.graph.links
        return {
            links[t].id: self.throttle(medium, t, surplus)
            for t in self.balance.excess
            if self.losses[t].flow
        }


def at_design(laid: Laid, plan: Plan, model: Model, valve: ValveTable | None) -> Steps[Designed]:
    losses = yield from in_batches(
        loss_at(segment, model, abs(flow))
        for segment, flow in zip(laid.segments, plan.flows, strict=True)
    )
    return Designed(plan, losses, balance(plan, [loss.total for loss in losses], valve), model)


class Running(NamedTuple):
    laid: Laid
    solution: Solution
    losses: list[Loss]
    """Unsigned."""
    drive: Drive

    def shares(self) -> dict[int, float]:
        """Each open terminal's flow over its design flow."""
        links, flows = self.laid.graph.links, self.solution.flows
        return {
            i: flows[i] / link.design_flow
            for i, link in enumerate(links)
            if link.design_flow and not link.closed
        }


def running(laid: Laid, model: Model, drive: Drive, throttles: Throttles) -> Steps[Running]:
    links = laid.graph.links
    segments: Sequence[Segment] = [
        segment.throttled(*throttles[link.id]) if link.id in throttles else segment
        for link, segment in zip(links, laid.segments, strict=True)
    ]
    laws = yield from in_batches(
        None if link.closed else law_of(segment, model)
        for link, segment in zip(links, segments, strict=True)
    )
    with laid.faults_named():
        solution = yield from solve_flows(laid.graph, laws, drive)
    (first, last), flow = drive.span, solution.total_flow
    if flow and not first * (1 - 1e-6) <= flow <= last * (1 + 1e-6):
        raise Refusal("curve", "off_curve", off_curve_text(below=flow < first))
    losses = yield from in_batches(
        loss_at(segment, model, abs(flow))
        for segment, flow in zip(segments, solution.flows, strict=True)
    )
    return Running(laid, solution, losses, drive)
