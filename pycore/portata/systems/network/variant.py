"""A network's variant run against its plan, as typed or with a remedy in place."""

from collections.abc import Mapping
from typing import NamedTuple

from portata.systems.carrier import Conduit, Model, Solved
from portata.systems.circuit import states
from portata.systems.drive import Drive
from portata.systems.network.design import plan_flows
from portata.systems.network.matching import Twins, is_terminal
from portata.systems.network.operation import Running, Throttles, at_design, running, throttle_for
from portata.systems.network.sections import Laid, in_batches, lay, solving
from portata.systems.pipe import is_too_hot
from portata.systems.segment import loss_at
from portata.systems.steps import Steps
from portata.systems.variant import FAIL, MARGINAL, OK, VERDICTS, verdict_of
from portata.toolkit.fields import Values
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.too_hot import stated_flow_temperature
from portata.tools.conduits.valve_table import build_valve_table
from portata.tools.networks import explain
from portata.tools.networks import real_flows as real

FAR_OVER_SHARE = 1.20
"""Ours. Such a terminal is noisy, and takes what the others lack."""
_MOST_ROUNDS = 12
_VALVES = ("balancing_kv", "balancing_xi")


class Trial(NamedTuple):
    """What is done to the variant besides its rows."""

    conduits: Mapping[int, Conduit]
    rebalanced: bool
    extra_head: float


class Outcome(NamedTuple):
    trial: Trial
    before: Running
    after: Running
    settings: Throttles
    """The valves that the variant needs set: all, if it is rebalanced, or else the added ones."""
    fitted: frozenset[str]
    """Those of them that its flows rest on."""
    too_fast: dict[int, float]
    too_hot: frozenset[int]
    too_tight: frozenset[int]
    """Terminals whose fitted setting is below the least in the valve's table."""

    def verdict_at(self, terminal: int, share: float) -> str:
        if terminal in self.too_hot:
            return FAIL
        amiss = terminal in self.too_fast or terminal in self.too_tight
        amiss |= round(share, 9) > FAR_OVER_SHARE
        return MARGINAL if amiss and verdict_of(share) == OK else verdict_of(share)

    @property
    def verdict(self) -> str | None:
        if self.too_hot:
            return FAIL
        found = {self.verdict_at(*terminal) for terminal in self.after.shares().items()}
        if found and self.too_fast:
            found.add(MARGINAL)
        return max(found, key=VERDICTS.index, default=None)


class Bench:
    """It keeps the plan's run, and counts the variant's."""

    def __init__(self, medium: Medium, inputs: Values, planned: Laid) -> None:
        self.medium, self.inputs, self.planned = medium, inputs, planned
        self.twins = Twins(inputs, planned)
        self.rows: list[Values] = []
        self.solves = 0
        self._plans: dict[str, tuple[Running, Throttles]] = {}

    def as_typed(self) -> Steps[Solved[Outcome]]:
        self.rows = yield from in_batches(map(self.twins.row, range(len(self.inputs["variant"]))))
        trial = Trial({}, self.inputs["rebalanced"], self.inputs["extra_head"] or 0.0)
        return (yield from self.run(trial))

    def run(self, trial: Trial) -> Steps[Solved[Outcome]]:
        rows = list(self.rows)
        for index, conduit in trial.conduits.items():
            rows[index] = rows[index] | {"conduit": conduit}
        if trial.rebalanced:
            rows = [_valve_opened(row) for row in rows]
        laid = yield from lay(self.inputs | {"variant": rows}, "variant", designed=False)
        return (
            yield from solving(
                self.inputs,
                [self.planned, laid],
                lambda model: self._outcome(trial, laid, model),
                lambda outcome: states([*outcome.before.losses, *outcome.after.losses]),
            )
        )

    def _outcome(self, trial: Trial, laid: Laid, model: Model) -> Steps[Outcome]:
        medium, inputs = self.medium, self.inputs
        if model.method not in self._plans:
            self._plans[model.method] = yield from real.as_planned(
                medium, inputs, self.planned, model
            )
        before, as_designed = self._plans[model.method]
        drive = before.drive.raised(laid.design_flow, trial.extra_head)
        if trial.rebalanced:
            settings = yield from self._balanced(laid, model, drive)
            after, fitted = (yield from self._running(laid, model, drive, settings)), set(settings)
        else:
            was, ids = self.planned.ids, laid.ids
            kept = {
                ids[index]: as_designed[was[twin]]
                for index, twin in self.twins.of.items()
                if was[twin] in as_designed
            }
            after, settings = yield from self._with_added_set(laid, model, drive, kept)
            fitted = set(settings) if inputs["balanced"] else set()
            if settings and not fitted:
                after = yield from self._running(laid, model, drive, kept)
        too_fast = explain.too_fast(medium, inputs, laid, after.losses)
        guards = too_fast, self._hot(laid), self._tight(laid, {n: settings[n] for n in fitted})
        return Outcome(trial, before, after, settings, frozenset(fitted), *guards)

    def _tight(self, laid: Laid, settings: Throttles) -> frozenset[int]:
        if not (valve := build_valve_table(self.inputs)):
            return frozenset()
        names = {name for name, (kv, _xi) in settings.items() if kv and kv < valve.kvs[0]}
        return frozenset(index for index, name in enumerate(laid.ids) if name in names)

    def _running(self, laid: Laid, model: Model, drive: Drive, valves: Throttles) -> Steps[Running]:
        self.solves += 1
        return running(laid, model, drive, valves)

    def _balanced(self, laid: Laid, model: Model, drive: Drive) -> Steps[Throttles]:
        """Each terminal gets its design flow, or the same part of it if the head is short."""
        with laid.faults_named():
            plan = plan_flows(laid.graph)
        designed = yield from at_design(laid, plan, model, build_valve_table(self.inputs))
        required, flow = designed.balance.required, laid.design_flow
        surplus = drive.pressure(flow) - required if drive.covers(flow) else 0.0
        return designed.throttles(self.medium, surplus if surplus > 0.02 * required else 0.0)

    def _with_added_set(
        self, laid: Laid, model: Model, drive: Drive, kept: Throttles
    ) -> Steps[tuple[Running, Throttles]]:
        """As on site: each added terminal is throttled to its flow, and read again, in rounds."""
        at_design_flow = {
            index: loss_at(laid.segments[index], model, link.design_flow)
            for index, link in enumerate(laid.graph.links)
            if link.design_flow
            and not (link.closed or index in self.twins.of)
            and not any(map(self.rows[index].get, _VALVES))
        }
        ids = laid.ids
        settings: Throttles = {}
        state = yield from self._running(laid, model, drive, kept)
        for _ in range(_MOST_ROUNDS):
            shares = state.shares()
            off = (shares[i] - 1 for i in at_design_flow if ids[i] in settings or shares[i] > 1)
            if all(abs(by) < 1e-3 for by in off):
                break
            settings = {
                ids[index]: throttle_for(self.medium, loss, excess, model)
                for index, loss in at_design_flow.items()
                if (excess := state.solution.losses[index] - loss.total) > 0
            }
            state = yield from self._running(laid, model, drive, {**kept, **settings})
        return state, settings

    def _hot(self, laid: Laid) -> frozenset[int]:
        hot = stated_flow_temperature(self.inputs)
        return frozenset(i for i, s in enumerate(laid.segments) if is_too_hot(s.conduit, hot))


def _valve_opened(row: Values) -> Values:
    """A terminal's own setting gives way to the new one. A shut valve stays shut."""
    return row | {name: None for name in _VALVES if row.get(name) and is_terminal(row)}
