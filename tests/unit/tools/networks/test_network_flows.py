from math import sqrt

import pytest

from tests.networks import ladder
from tests.support import errors, notes, values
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
