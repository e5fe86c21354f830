"""Portata's answers to a job, set against the truth that the independent solver finds.

`network-variant` is told the whole plant, so it must find the same flows. It is asked for
Colebrook's method, which is the solver's: the handbook's is another law, not an error. Each
terminal's flow before and after is compared in points of its design flow, and the effect of the
change in points of its flow before.

`variant` is told only the situation, the power or flow, and the run, and uses its default method.
Its truth is what the change does to the flow in that run. How far the plant was from its design
before is no part of that, as nothing that `variant` is told could show it.
"""

from math import inf
from typing import NamedTuple

import portata
from tests.plants.inputs import network_inputs, situation_inputs
from tests.plants.solver import solve

TOLERANCE = 1.5
"""In points of flow."""
LEAST_OK, LEAST_MARGINAL = -5, -10


class Judged(NamedTuple):
    """The answer of `variant`. A refusal has no verdict and no range."""

    truth: float
    verdict: str | None = None
    low: float | None = None
    high: float | None = None

    @property
    def refused(self):
        return self.verdict is None

    @property
    def false_ok(self):
        return self.verdict == "ok" and self.truth < LEAST_OK - TOLERANCE

    @property
    def false_fail(self):
        return self.verdict == "fail" and self.truth > LEAST_MARGINAL + TOLERANCE

    @property
    def in_range(self):
        return not self.refused and self.low - TOLERANCE <= self.truth <= self.high + TOLERANCE


def answer(tool, inputs):
    """The values; None for a refusal."""
    reply = portata.run(tool, inputs)
    return None if reply["status"] == "error" else reply["values"]


def setting_of(values):
    return {"throttle": values["balancing_kv"] or values["balancing_xi"]}


def as_built(job, network):
    """In a plant balanced as designed, an added terminal's valve is set as Portata lists it."""
    if job.planned.balancing != "as designed":
        return job.variant
    listed = {terminal["id"]: setting_of(terminal) for terminal in network["terminals"]}
    return job.variant.edited({"new": listed.get("new", {})})


def disagreement(job, network):
    """The largest at any terminal, in points. A refusal is infinitely far off."""
    if network is None:
        return inf
    before, after = solve(job.planned), solve(as_built(job, network))
    found, gaps = {terminal["id"]: terminal for terminal in network["terminals"]}, []
    for terminal in job.variant.terminals:
        name, told = terminal.id, found[terminal.id]
        gaps.append(told["flow_change_pct"] - 100 * (after[name] / terminal.flow - 1))
        if name in before:
            gaps.append(told["plan_off_pct"] - 100 * (before[name] / terminal.flow - 1))
            gaps.append(told["change_pct"] - 100 * (after[name] / before[name] - 1))
    return max(map(abs, gaps))


def judged(job, told):
    truth = 100 * (solve(job.variant)[job.run[0]] / solve(job.planned)[job.run[0]] - 1)
    if told is None:
        return Judged(truth)
    return Judged(truth, told["verdict"], told["flow_change_low_pct"], told["flow_change_high_pct"])


def network_answer(job, method="colebrook"):
    return answer("network-variant", network_inputs(job, method))


def situation_answer(job):
    return answer("variant", situation_inputs(job))
