from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

import portata
from portata.catalogue.pipes import pipe_series
from tests.support import LITRES_PER_HOUR, copper, errors, notes, values
from tests.unit.screen_driver import Screen

COPPER_22 = {"series": "copper", "size": "22x1"}

pipes = st.sampled_from(
    [{"series": s.id, "size": size.name} for s in pipe_series().values() for size in s.sizes]
)
runs = st.fixed_dictionaries(
    {
        "temperature": st.floats(0, 150),
        "length": st.floats(0.1, 500),
        "xi": st.integers(0, 40),
        "method": st.sampled_from(["handbook", "colebrook", "strickler"]),
        "scaling": st.sampled_from(["none", "light", "heavy"]),
    }
)


def test_content_and_weight():
    found = values("pipe", **copper("22x1", 10), flow=800, extra_length=5)
    assert found["volume_m3"] == pytest.approx(pi * 0.01**2 * 10)
    assert found["weight_kg"] == pytest.approx(5.9)
    assert values("pipe", series="pex", size="32x3", flow=800)["weight_kg"] is None


@pytest.mark.parametrize(
    ("bore", "xi"), [(16, 2.0), (17, 2.0), (17.1, 1.5), (29, 1.5), (30, 1.0), (54, 1.0), (55, 0.8)]
)
def test_a_fittings_coefficient_goes_by_bore(bore, xi):
    found = values("pipe", inner_diameter=bore, flow=800, fittings={"bend-90-tight": 3}, xi=1)
    assert found["sum_xi"] == pytest.approx(3 * xi + 1)


def test_fittings_may_be_a_list():
    listed = [{"id": "bend-90", "count": 2}, {"id": "Radiator"}, {"id": "bend-90", "count": "1"}]
    assert values("pipe", **COPPER_22, flow=800, fittings=listed)["sum_xi"] == 3 * 1.0 + 3.0


def test_a_valve_loses_one_bar_at_its_kv():
    assert values("pipe", **COPPER_22, flow="2.5 m3/h", kv=2.5)["local_pa"] == pytest.approx(1e5)


def test_a_component_scales_with_the_square_of_the_flow():
    found = values("pipe", **COPPER_22, flow=500, extra_loss=8, extra_loss_flow=1000)
    assert found["local_pa"] == pytest.approx(2000)


def test_the_equivalent_length_loses_what_the_fittings_do():
    fitted = values("pipe", **copper("22x1", 10, bends=6), flow=800)
    straight = values("pipe", **copper("22x1", 10 + fitted["equivalent_length_m"]), flow=800)
    assert straight["total_pa"] == pytest.approx(fitted["total_pa"])


@pytest.mark.parametrize("known", ["flow", "velocity", "gradient", "available"])
def test_zero_flow_gives_zero_loss(known):
    reply = portata.run("pipe", copper("22x1", 10, 4, kv=2, extra_loss=5) | {known: 0})
    assert (reply["values"]["flow_m3_s"], reply["values"]["total_pa"]) == (0, 0)
    assert [note["code"] for note in reply["notes"]] == ["no_flow"]


def test_a_shut_valve_passes_nothing():
    assert values("pipe", **COPPER_22, available=10, kv=0)["flow_m3_s"] == 0
    assert errors("pipe", **COPPER_22, flow=800, kv=0) == {"kv": "shut_valve"}


def test_pressure_needs_something_to_push_against():
    assert errors("pipe", **COPPER_22, available=10, length=0) == {"length": "no_resistance"}
    assert errors("pipe", **COPPER_22, available=10, extra_loss=10) == {
        "extra_loss_flow": "required"
    }


@pytest.mark.parametrize("method", ["handbook", "colebrook"])
def test_a_pressure_inside_the_jump_gives_the_critical_flow(method):
    pipe = {"inner_diameter": 10, "temperature": 10, "length": 5, "method": method}
    critical = values("pipe", **pipe, flow=1)["critical_velocity_m_s"]
    laminar = 5 * 64 / 2000 * 999.7 * critical**2 / (2 * 0.01)
    for known in ({"available": f"{1.2 * laminar} Pa"}, {"gradient": 1.2 * laminar / 5}):
        found = values("pipe", **pipe, **known)
        assert found["velocity_m_s"] == pytest.approx(critical)
        assert found["total_pa"] == pytest.approx(1.2 * laminar)
        assert "transitional" in notes("pipe", **pipe, **known)


def test_the_solver_converges_where_the_jump_is_downward():
    pipe = {"inner_diameter": 300, "friction_class": "medium", "temperature": 10}
    laminar = 64 / 2000 * 999.7 * (2000 * 1.304e-6 / 0.3) ** 2 / (2 * 0.3)
    found = values("pipe", **pipe, gradient=0.99 * laminar)
    again = values("pipe", **pipe, flow=found["flow_m3_s"] / LITRES_PER_HOUR)
    assert again["gradient_pa_m"] == pytest.approx(0.99 * laminar)


def test_only_a_note_that_asks_for_action_makes_a_warning():
    assert portata.run("pipe", COPPER_22 | {"flow": 20})["status"] == "ok"
    assert portata.run("pipe", COPPER_22 | {"velocity": 2})["status"] == "ok"
    fast = portata.run("pipe", COPPER_22 | {"velocity": 2.1})
    assert (fast["status"], fast["notes"][0]["code"]) == ("warning", "high_velocity")


def test_the_working_has_the_numbers_and_the_source():
    working = "\n".join(portata.run("pipe", COPPER_22 | {"flow": 800}, "it")["working"])
    assert "f = 0,316 Re^−0,25" in working
    assert "ρ = 988,1\u00a0kg/m³" in working
    assert "[Manuale acqua, eq. 8]" in working


@given(pipes, runs, st.floats(0.8, 4), st.floats(1.001, 3))
def test_loss_rises_with_flow(pipe, run, velocity, factor):
    slower = values("pipe", **pipe, **run, velocity=velocity)
    faster = values("pipe", **pipe, **run, velocity=velocity * factor)
    assert faster["total_pa"] > slower["total_pa"]


@given(pipes, runs, st.floats(0.001, 5))
def test_flow_to_loss_to_flow_returns(pipe, run, velocity):
    there = values("pipe", **pipe, **run, velocity=velocity)
    back = values("pipe", **pipe, **run, available=f"{there['total_pa']:e} Pa")
    assert back["total_pa"] == pytest.approx(there["total_pa"], rel=1e-5)
    # Where the law jumps downward, two flows near Re 2000 share one loss.
    if not 500 < there["reynolds"] < 4000:
        assert back["velocity_m_s"] == pytest.approx(velocity, rel=1e-5)


def test_its_content_needs_no_flow():
    found = values("pipe", series="copper", size="22x1", length=10)
    assert (found["volume_m3"], found["total_pa"]) == (pytest.approx(pi * 1e-3), None)
    assert Screen("pipe", copper("22x1", 10)).number("weight_kg") == pytest.approx(5.9)
