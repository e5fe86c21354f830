from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import LITRES_PER_HOUR, copper, errors, notes, values


@pytest.mark.parametrize("coefficient", [{"kv": 2.5}, {"kv001": 250}, {"cv": 2.89}])
def test_any_two_of_a_valves_figures_give_the_third(coefficient):
    expected = {
        "flow_m3_s": 1 / 3600,
        "pressure_drop_pa": 16_000,
        "kv": 2.5,
        "kv001": 250,
        "cv": 2.89,
        "setting": None,
        "dial": None,
        "set_flow_m3_s": None,
    }
    for known in ({"flow": 1000} | coefficient, {"pressure_drop": 16} | coefficient):
        assert values("valve", **known) == pytest.approx(expected)
    assert values("valve", flow=1000, pressure_drop=16) == pytest.approx(expected)
    assert values("pipe", **copper("28", 1), flow=1000, **coefficient)["local_pa"] == pytest.approx(
        16_000
    )


def test_a_valve_needs_exactly_two_figures_that_make_sense():
    assert errors("valve", flow=1) == {"pressure_drop": "required"}
    assert errors("valve", flow=1, pressure_drop=1, cv=1) == {"cv": "conflict"}
    assert errors("valve", flow=1, kv=1, cv=1) == {"cv": "conflict"}
    assert errors("valve", flow=1, kv001=0) == {"kv001": "shut_valve"}
    assert errors("valve", flow=1, pressure_drop=0) == {"pressure_drop": "zero"}
    assert values("valve", pressure_drop=9, kv=0)["flow_m3_s"] == 0


RA_N_15 = dict(zip(range(1, 9), (0.04, 0.09, 0.16, 0.25, 0.36, 0.43, 0.52, 0.73), strict=True))


@given(flow=st.integers(13, 230))
def test_numbered_positions_take_the_lowest_that_passes_enough(flow):
    found = values("valve", valve="ra-n-15", flow=flow, pressure_drop=10)
    position = min(n for n, kv in RA_N_15.items() if kv * sqrt(0.1) * 1000 >= flow)
    assert (found["setting"], found["dial"]) == (position, "N" if position == 8 else str(position))
    assert found["set_flow_m3_s"] == pytest.approx(RA_N_15[position] * sqrt(0.1) / 3600)


def test_turns_are_interpolated_and_a_flowmeter_reads_the_flow():
    # Kv 0.475 is halfway from 0.30 at one turn to 0.65 at two.
    found = values("valve", valve="regulux", flow=95, pressure_drop=4)
    assert (found["setting"], found["dial"]) == (pytest.approx(1.5), "1.5 turns")
    assert found["set_flow_m3_s"] == pytest.approx(95 * LITRES_PER_HOUR)
    found = values("valve", valve="flussimetro", flow=120, pressure_drop=10)
    assert (found["setting"], found["dial"]) == (pytest.approx(2), "2.0\u00a0l/min")


@pytest.mark.parametrize(
    ("valve", "setting", "kv"),
    [
        ("ra-n-15", "N", 0.73),
        ("Danfoss RA-N DN15", 8, 0.73),
        ("regulux", "1½ giri", 0.475),
        ("regulux", "1 1/2", 0.475),
        ("regulux", 0, 0.09),
        ("stad-pn20-15", 4, 2.52),
        ("r401d-15", None, 0.51),
        ("stad-15", None, 2.56),
        ("sharky-775-qp1.5", None, 5.48),
    ],
)
def test_a_setting_gives_the_makers_kv(valve, setting, kv):
    found = values("valve", valve=valve, setting=setting, flow=100)
    assert found["pressure_drop_pa"] == pytest.approx(1e5 * (0.1 / kv) ** 2)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"valve": "av-9", "setting": "N"}, "setting"),
        ({"valve": "stad-15", "setting": 4.5}, "setting"),
        ({"valve": "r401d-15", "setting": 2}, "setting"),
        ({"valve": "flowmeter", "setting": 2}, "setting"),
        ({"setting": 2}, "setting"),
        ({"valve": "stad-15", "kv": 2}, "kv"),
        ({"valve": "stad"}, "valve"),
    ],
)
@pytest.mark.parametrize(("tool", "own"), [("valve", {}), ("pipe", copper("22x1", 1))])
def test_what_no_dial_has_is_refused(tool, own, inputs, field):
    assert field in errors(tool, flow=100, **own, **inputs)


def test_it_warns_of_noise_and_of_both_ends_of_the_dial():
    assert "valve_noise" in notes("valve", valve="v-exact-ii", flow=100, pressure_drop=21)
    assert "valve_noise" not in notes("valve", valve="v-exact-ii", flow=100, pressure_drop=20)
    assert "valve_noise" not in notes("valve", valve="stad-15", flow=300, pressure_drop=30)
    tight = {"valve": "v-exact-ii", "flow": 10, "pressure_drop": 16}
    assert "19.6" in notes("valve", **tight)["out_of_range"]
    short = {"valve": "v-exact-ii", "flow": 300, "pressure_drop": 16}
    assert "268" in notes("valve", **short)["out_of_range"]
    assert values("valve", **short)["setting"] is None


@pytest.mark.parametrize(
    ("valve", "version"),
    [("stad-15", "PN25"), ("stad-pn20-15", "PN20"), ("ra-n-10", "AI147386403838")],
)
def test_the_version_is_named(valve, version):
    assert version in notes("valve", valve=valve, flow=100)["indicative"]
