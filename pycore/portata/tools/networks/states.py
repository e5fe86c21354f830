"""A network at its design flows, and at the flows that really arise."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from portata.locale import _
from portata.physics.local_loss import kv_for, xi_loss
from portata.systems.carrier import COLEBROOK, Model
from portata.systems.network.balancing import Balance, ValveTable, balance
from portata.systems.network.design import Plan
from portata.systems.network.laws import Drive, law_of
from portata.systems.network.solver import Solution, solve_flows
from portata.systems.segment import Loss, Segment, loss_at
from portata.systems.steps import Steps
from portata.tools.declare.fields import Values
from portata.tools.declare.result import Refusal
from portata.tools.flow.curve import build_curve
from portata.tools.flow.kit import Kit
from portata.tools.networks.laid import Laid, in_batches


class Designed(NamedTuple):
    plan: Plan
    losses: list[Loss]
    balance: Balance
    model: Model

    def kv(self, terminal: int) -> float | None:
        excess = self.balance.excess.get(terminal)
        return kv_for(self.plan.flows[terminal], excess) if excess else None

    def xi(self, terminal: int) -> float | None:
        excess = self.balance.excess.get(terminal)
        velocity = self.losses[terminal].friction.velocity
        return excess / xi_loss(1, self.model.density, velocity) if excess else None

    def throttles(self, kit: Kit) -> dict[str, tuple[float | None, float | None]]:
        """The Kv or the ξ that balances each terminal, by id."""
        links = self.plan.graph.links
        return {
            links[t].id: (None, self.xi(t)) if kit.is_air else (self.kv(t), None)
            for t in self.balance.excess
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

    def shares(self) -> dict[int, float]:
        """Each open terminal's flow over its design flow."""
        links, flows = self.laid.graph.links, self.solution.flows
        return {
            i: flows[i] / link.design_flow
            for i, link in enumerate(links)
            if link.design_flow and not link.closed
        }


def drive_of(inputs: Values, fallback: float = 0.0) -> Drive:
    if inputs["curve"]:
        return Drive(build_curve(inputs["curve"], inputs["carrier"].model(COLEBROOK).density))
    return Drive(fallback if inputs["available"] is None else inputs["available"])


def running(
    laid: Laid,
    model: Model,
    drive: Drive,
    throttles: Mapping[str, tuple[float | None, float | None]],
) -> Steps[Running]:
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
    curve, flow = drive.curve, solution.total_flow
    if curve and flow and not curve.flows[0] * (1 - 1e-6) <= flow <= curve.flows[-1] * (1 + 1e-6):
        if flow < curve.flows[0]:
            text = _("The flow is less than at the curve's first point. Add points at lower flows.")
        else:
            text = _("The flow is more than at the curve's last point. Add points at higher flows.")
        raise Refusal("curve", "off_curve", text)
    losses = yield from in_batches(
        loss_at(segment, model, abs(flow))
        for segment, flow in zip(segments, solution.flows, strict=True)
    )
    return Running(laid, solution, losses)
