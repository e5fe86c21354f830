"""The verdicts on random plants. tests/plants/trial.py says what is compared, and why.

A failure names seeds: `tests.plants.jobs.random_job(seed)` builds that plant again.
"""

import random
from functools import cache
from math import pi

import pytest

from tests.plants.inputs import network_inputs, situation_inputs
from tests.plants.jobs import KINDS, random_job
from tests.plants.plant import HOUR, Plant, Pump, Section, fluid
from tests.plants.remedies import mended
from tests.plants.solver import solve
from tests.plants.trial import (
    LEAST_OK,
    TOLERANCE,
    disagreement,
    judged,
    network_answer,
    situation_answer,
)
from tests.support import values, with_changes

PLANTS = 600
FEW = 90


@cache
def jobs():
    return [random_job(seed) for seed in range(PLANTS)]


@cache
def networks():
    return [(job, network_answer(job)) for job in jobs()]


@cache
def situations():
    return [(job, situation_answer(job)) for job in jobs() if job.situation]


@cache
def judgements():
    return {job.seed: judged(job, told) for job, told in situations()}


def offered(answers):
    return [(job, remedy) for job, told in answers if told for remedy in told["remedies"]]


@cache
def network_remedies():
    """Each with the answer once it is carried out."""
    return [
        (job, each, values("network-variant", **with_changes(network_inputs(job), each["changes"])))
        for job, each in offered(networks())
    ]


def flows(inputs):
    terminals = values("network-variant", **inputs)["terminals"]
    return {terminal["id"]: terminal["flow_m3_s"] for terminal in terminals}


def test_the_solver_finds_the_flows_that_algebra_gives():
    """Two components in parallel after a third, on a pump whose head is 1e5 (1 − (Q / 4)²)."""

    def component(name, start, end, loss, **more):
        rated = {"component": loss, "rated_flow": 1 / HOUR}
        return Section(name, start, end, "copper", "22x1", 0, **rated, **more)

    sections = (
        component("main", "S", "A", 5e3),
        component("T0", "A", None, 1e4, flow=1 / HOUR),
        component("T1", "A", None, 4e4, flow=1 / HOUR),
    )
    pump = Pump("fixed", 1e5, 4 / HOUR, 0)
    found = solve(Plant(fluid("Water", 20), sections, "radiator", "boiler", pump=pump))
    total = (1e5 / (1e5 / 16 + 5e3 + 1e4 * (2 / 3) ** 2)) ** 0.5 / HOUR
    assert found == pytest.approx({"main": total, "T0": 2 * total / 3, "T1": total / 3})


def test_the_solver_follows_poiseuille():
    water, pump = fluid("Water", 20), Pump("constant", 1e5, 4 / HOUR, 0, setting=500)
    loop = Section("T0", "S", None, "copper", "12x1", 50, flow=0.1 / HOUR)
    found = solve(Plant(water, (loop,), "underfloor", "boiler", pump=pump))
    assert found["T0"] == pytest.approx(pi * 0.01**4 * 500 / (128 * water.viscosity * 50))


def test_the_plants_cover_every_kind_change_mode_and_situation():
    changes = ("branch", "main", "added", "removed")
    assert {(job.kind, job.change) for job in jobs()} == {(k, c) for k in KINDS for c in changes}
    modes = ("fixed", "constant", "proportional")
    met = {(job.planned.pump.mode, job.change) for job in jobs()}
    assert met == {(mode, change) for mode in modes for change in changes}
    assert len({job.situation for job, _ in situations()}) == 7


def test_network_variant_agrees_within_one_and_a_half_points():
    gaps = {job.seed: disagreement(job, told) for job, told in networks()}
    assert {seed: gap for seed, gap in gaps.items() if gap > TOLERANCE} == {}


def test_variant_answers_for_every_plant():
    assert [seed for seed, each in judgements().items() if each.refused] == []


def test_variant_is_never_ok_where_the_flow_falls_short():
    assert {seed: each for seed, each in judgements().items() if each.false_ok} == {}


def test_variant_has_the_truth_in_its_range_in_95_per_cent():
    missed = [seed for seed, each in judgements().items() if not each.in_range]
    assert len(missed) <= 0.05 * len(judgements()), missed


def test_variant_says_depends_in_at_most_30_per_cent():
    undecided = [each for each in judgements().values() if each.verdict in ("depends", None)]
    assert len(undecided) <= 0.30 * len(judgements())


def test_a_remedy_of_variant_gives_what_it_promised():
    remedies = offered(situations())
    assert len(remedies) > PLANTS / 10
    for job, remedy in remedies:
        found = values("variant", **with_changes(situation_inputs(job), remedy["changes"]))
        where = job.seed, remedy["kind"]
        assert found["verdict"] == remedy["verdict"], where
        assert found["flow_change_pct"] == pytest.approx(remedy["flow_change_pct"], abs=0.01), where


def test_a_remedy_of_network_variant_gives_what_it_promised():
    assert len(network_remedies()) > PLANTS / 10
    for job, remedy, found in network_remedies():
        where = job.seed, remedy["kind"]
        assert found["verdict"] == remedy["verdict"], where
        assert found["flow_change_pct"] == pytest.approx(remedy["flow_change_pct"], abs=0.01), where


@pytest.mark.parametrize("kind", ["enlarge", "rebalance", "extra_head"])
def test_a_network_remedy_promised_ok_works_in_the_plant(kind):
    worst = {}
    for job, remedy, found in network_remedies():
        if (remedy["kind"], remedy["verdict"]) == (kind, "ok"):
            plant = mended(job, remedy, found)
            real = solve(plant)
            worst[job.seed] = min(100 * (real[t.id] / t.flow - 1) for t in plant.terminals)
    assert worst
    assert {seed: off for seed, off in worst.items() if off < LEAST_OK - TOLERANCE} == {}


def test_retyping_design_flows_changes_no_real_flow():
    for job in jobs()[:FEW]:
        inputs, draw = network_inputs(job), random.Random(job.seed)
        # An added terminal's design flow rates its component and sets its valve.
        retyped = {
            f"variant.{index}.flow": row["flow"] * draw.uniform(0.5, 2)
            for index, row in enumerate(inputs["variant"])
            if "flow" in row and row["id"] != "new"
        }
        found = flows(with_changes(inputs, retyped))
        assert found == pytest.approx(flows(inputs), rel=1e-5), job.seed


def test_deleting_a_terminal_does_what_shutting_it_does():
    for job in jobs()[:FEW]:
        plant, draw = job.planned, random.Random(job.seed)
        # Two neighbours too, so that a whole floor or the end of a trunk may be left with none.
        first = draw.randrange(len(plant.terminals) - 1)
        gone = [terminal.id for terminal in plant.terminals[first : first + draw.randint(1, 2)]]
        shut = plant.edited({name: {"closed": True} for name in gone})
        deleted = plant.with_sections(s for s in plant.sections if s.id not in gone)
        found, wanted = (flows(network_inputs(job._replace(variant=v))) for v in (deleted, shut))
        assert found == pytest.approx(wanted, rel=1e-5), job.seed


def test_a_renamed_terminal_keeps_its_valve():
    """Only a valve that Portata designed is not in the row, and so could be lost."""
    balanced = [job for job in jobs() if job.planned.balancing == "as designed"]
    assert len(balanced) > PLANTS / 10
    for job in balanced:
        kept = [terminal for terminal in job.variant.terminals if terminal.id != "new"]
        name = job.run[0] if job.change == "branch" else random.Random(job.seed).choice(kept).id
        renamed = job.variant.edited({name: {"id": "renamed"}})
        found = flows(network_inputs(job._replace(variant=renamed)))
        found[name] = found.pop("renamed")
        assert found == pytest.approx(flows(network_inputs(job)), rel=1e-5), job.seed
