from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.networks import ladder
from tests.support import LITRES_PER_HOUR, copper, errors, notes, values
from tests.unit.support import RISER, changed_section, flow_changes, valve_section


def test_reverse_return_spreads_flows_less_than_direct_return():
    spread = {}
    for reverse in (True, False):
        found = flow_changes(
            values("network-flows", **ladder(10, reverse=reverse, valves=False), available=30)
        )
        spread[reverse] = max(found) - min(found)
    assert spread[True] < spread[False] / 2


def test_with_everything_shut_the_pump_stands_at_shut_off():
    curve = [{"flow": q, "head": f"{40 - q / 50} kPa"} for q in (0, 500, 1000)]
    shut = [row | {"closed": "flow" in row} for row in RISER]
    found = values("network-flows", sections=shut, curve=curve)
    assert (found["total_flow_m3_s"], found["head_pa"], set(flow_changes(found))) == (
        0,
        40_000,
        {-100},
    )
    assert "no_flow" in notes("network-flows", sections=shut, curve=curve)


def test_a_curve_sets_the_duty_and_is_never_extrapolated():
    rows = [valve_section("a", "S", "", 1), valve_section("b", "S", "", 1)]
    curve = [{"flow": 1000 * q, "head": f"{100 - 25 * q * q} kPa"} for q in (0, 1, 1.9)]
    found = values("network-flows", sections=rows, curve=curve)
    assert (found["total_flow_m3_s"] * 3600, found["head_pa"]) == pytest.approx((sqrt(2), 50_000))
    assert errors("network-flows", sections=[valve_section("a", "S", "", 50)], curve=curve) == {
        "curve": "off_curve"
    }


def test_shutting_one_terminal_gives_the_others_more():
    before = values("network-flows", sections=RISER, available=6)
    after = values("network-flows", sections=changed_section(RISER, "T1", closed=True), available=6)
    assert all(
        a > b for a, b in zip(flow_changes(after)[1:], flow_changes(before)[1:], strict=True)
    )


@given(kvs=st.lists(st.integers(1, 40), min_size=1, max_size=5), total=st.integers(1, 5000))
def test_a_total_flow_splits_as_the_kv_do(kvs, total):
    rows = [valve_section(f"T{n}", "S", None, kv) for n, kv in enumerate(kvs)]
    found = values("network-flows", sections=rows, total_flow=total)
    flows = [section["flow_m3_s"] / LITRES_PER_HOUR for section in found["sections"].values()]
    assert flows == pytest.approx([total * kv / sum(kvs) for kv in kvs], rel=1e-5)
    assert found["head_pa"] == pytest.approx(1e5 * (total / 1000 / sum(kvs)) ** 2, rel=1e-5)


@pytest.mark.parametrize("total", [0, 5, *range(36, 48), 90, 3000])
def test_a_total_flow_is_met_in_every_regime(total):
    rows = [copper("15x1", 50, id="T") | {"from": "S"}]
    found = values("network-flows", sections=rows, total_flow=total)
    assert found["total_flow_m3_s"] == pytest.approx(total * LITRES_PER_HOUR, rel=1e-6)


def test_a_total_flow_needs_an_open_way_and_no_other_drive():
    row = valve_section("T", "S", None, 1)
    assert errors("network-flows", sections=[row | {"closed": True}], total_flow=100) == {
        "total_flow": "all_shut"
    }
    assert errors("network-flows", sections=[row], total_flow=100, available=5) == {
        "total_flow": "conflict"
    }
