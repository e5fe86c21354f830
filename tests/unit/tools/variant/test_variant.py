from math import pi, sqrt

import pytest
from hypothesis import given

import portata
from tests.support import LITRES_PER_HOUR, copper, errors, notes, values
from tests.unit.support import ROUND_DUCT, SMALLER_VARIANT, starved_variant, variant_cases


def valve(kv, **more):
    """A segment that follows the square law exactly, so that algebra gives the answer."""
    return {"inner_diameter": 30, "length": 0, "kv": kv, **more}


def valves(planned, variant, **more):
    return {"flow": 1000, "planned": [valve(planned)], "variant": [valve(variant)], **more}


@pytest.mark.parametrize(
    ("kv", "verdict"),
    [(1, "ok"), (0.95, "ok"), (0.949, "marginal"), (0.9, "marginal"), (0.899, "fail")],
)
def test_the_thresholds(kv, verdict):
    found = values("variant", **valves(1, kv))
    assert found["flow_change_pct"] == pytest.approx(100 * (kv - 1))
    assert found["verdict"] == verdict


def test_the_rest_of_the_circuit_scales_with_the_square_of_the_flow():
    found = values("variant", **valves(10, 5, rest_loss=24))
    assert (found["planned_pa"], found["variant_pa"]) == pytest.approx((25_000, 28_000))
    assert found["change_pct"] == pytest.approx(12)
    assert found["flow_m3_s"] == pytest.approx(1000 * LITRES_PER_HOUR * sqrt(25 / 28))


def test_the_circuits_total_loss_includes_the_planned_piece():
    by_total = values("variant", **valves(10, 5, circuit_loss=25))
    assert by_total["rest_loss_pa"] == pytest.approx(24_000)
    assert errors("variant", **valves(10, 5, circuit_loss=0.9)) == {"circuit_loss": "too_small"}
    assert errors("variant", **valves(10, 5, circuit_loss=9, rest_loss=8)) == {
        "rest_loss": "conflict"
    }


def test_a_total_that_looks_like_a_slip_of_the_unit_is_queried():
    assert "unusual_input" in notes("variant", **valves(10, 5, circuit_loss="2000 m c.a."))
    assert "unusual_input" not in notes("variant", **valves(10, 5, circuit_loss="2000 mm c.a."))


def test_an_unstated_rest_is_a_warning():
    same = valves(10, 10)
    assert "whole_circuit_assumed" in notes("variant", **same)
    assert portata.run("variant", same)["status"] == "warning"
    assert portata.run("variant", same | {"scope": "whole"})["status"] == "ok"
    assert notes("variant", **same, rest_loss=0) == {}
    assert errors("variant", **same, scope="whole", rest_loss=5) == {"rest_loss": "conflict"}


@pytest.mark.parametrize("scope", ["piece", "unknown"])
def test_a_piece_gets_no_verdict_until_the_rest_is_known(scope):
    found = values("variant", **valves(10, 5, scope=scope))
    assert (found["verdict"], found["flow_m3_s"], found["remedies"]) == (None, None, [])
    # 0.95² (4 + rest) = 1 + rest gives a rest of 26.77 kPa.
    assert "27.8\u00a0kPa" in notes("variant", **valves(10, 5, scope=scope))["rest_loss_needed"]


def test_the_pressure_available_sets_the_flow():
    found = values("variant", **valves(10, 5, available=9))
    assert found["flow_change_pct"] == pytest.approx(50)
    assert "excess_flow" in notes("variant", **valves(10, 5, available=9))
    assert "plan_falls_short" in notes("variant", **valves(10, 10, available=0.5))
    assert values("variant", **valves(10, 5, available=0))["verdict"] == "fail"


def parabola(*flows):
    return [{"flow": f"{q} m3/h", "head": f"{20 - 4 * q * q} kPa"} for q in flows]


def test_a_pumps_curve_sets_the_flow():
    found = values("variant", **valves(2.5, 2, curve=parabola(2, 0, 1)))
    assert found["flow_m3_s"] * 3600 == pytest.approx(sqrt(20 / (25 + 4)))


@pytest.mark.parametrize(
    ("kv", "flows", "verdict"),
    [
        (9, (0, 0.5, 1), "ok"),
        (9, (0, 0.2, 0.5), None),
        (1, (0.8, 1, 2), "fail"),
        (1, (1, 1.5, 2), None),
    ],
)
def test_a_curve_is_never_extrapolated(kv, flows, verdict):
    inputs = valves(2.5, kv, curve=parabola(*flows))
    found = values("variant", **inputs)
    assert (found["flow_m3_s"], found["verdict"]) == (None, verdict)
    assert "off_curve" in notes("variant", **inputs)


def test_a_curve_must_be_one():
    assert errors("variant", **valves(1, 1, curve=parabola(0, 1))) == {"curve": "required"}
    assert errors("variant", **valves(1, 1, curve=parabola(0, 1, 1))) == {
        "curve.2.flow": "duplicate"
    }


def test_what_a_segment_carries_above_the_design_flow_stays_fixed():
    sides = {
        "planned": [valve(10), valve(20, flow=2000)],
        "variant": [valve(10), valve(10, flow=2000)],
    }
    # s² + (1 + s)² = 2
    share = (sqrt(3) - 1) / 2
    found = values("variant", flow=1000, **sides)
    assert found["flow_change_pct"] == pytest.approx(100 * (share - 1))


def test_a_components_loss_is_rated_at_the_design_flow():
    sides = {"planned": [valve(10, extra_loss=3)], "variant": [valve(5, extra_loss=3)]}
    found = values("variant", flow=1000, **sides)
    assert found["flow_change_pct"] == pytest.approx(100 * (sqrt(4 / 7) - 1))


def test_zero_flow_gives_zero_loss_and_no_verdict():
    found = values("variant", **SMALLER_VARIANT | {"flow": 0, "rest_loss": 20})
    assert (found["planned_pa"], found["variant_pa"], found["verdict"]) == (0, 0, None)


def test_a_variant_with_no_resistance_is_refused():
    assert errors("variant", **SMALLER_VARIANT | {"variant": [copper("28", 0)]}) == {
        "variant": "no_resistance"
    }


def test_a_piece_may_be_added_where_there_was_none():
    found = values(
        "variant", flow=1000, planned=[copper("28", 0)], variant=[valve(10)], rest_loss=24
    )
    assert found["flow_change_pct"] == pytest.approx(100 * (sqrt(24 / 25) - 1))


def test_differing_verdicts_make_a_warning():
    sides = {"planned": [copper("22x1", 20)], "variant": [copper("22", 20, series="steel-press")]}
    inputs = {"flow": 800, "rest_loss": 30, **sides}
    assert values("variant", **inputs)["verdict"] == "marginal"
    assert values("variant", **inputs, method="colebrook")["verdict"] == "ok"
    assert "Colebrook's verdict: It works" in notes("variant", **inputs)["methods_differ"]


@given(variant_cases)
def test_no_change_keeps_the_design_flow(case):
    assert values("variant", **case | {"variant": case["planned"]})["flow_change_pct"] == 0


@given(variant_cases)
def test_a_larger_rest_never_makes_the_change_larger(case):
    small = values("variant", **case)["flow_change_pct"]
    large = values("variant", **case | {"rest_loss": case["rest_loss"] + 10})["flow_change_pct"]
    assert abs(large) <= abs(small) + 1e-9


def test_a_fan_curve_in_pascals():
    dynamic = values("duct", **ROUND_DUCT, xi=1)["local_pa"]
    curve = [{"flow": 800 * q, "head": dynamic * (3 - q * q)} for q in (0, 1, 1.5)]
    sides = {
        side: [{"diameter": 250, "length": 0, "xi": xi}]
        for side, xi in (("planned", 2), ("variant", 3))
    }
    found = values("variant", medium="air", flow=800, curve=curve, **sides)
    assert found["flow_change_pct"] == pytest.approx(100 * (sqrt(3 / 4) - 1))
    assert errors("variant", medium="air", flow=800, available="3 m", **sides) == {
        "available": "wrong_unit"
    }


def test_the_variant_gives_its_real_velocity():
    assert starved_variant()["velocity_m_s"] == pytest.approx(
        500 * LITRES_PER_HOUR / (pi * 0.015**2)
    )


@pytest.mark.parametrize(
    ("was", "now"),
    [
        ({"valve": "ra-n-15"}, {}),
        ({"valve": "ra-n-15", "setting": 3}, {"valve": "ra-n-15"}),
        ({"valve": "ra-n-15", "component": "caleffi-130-15"}, {"valve": "ra-n-15"}),
        ({"kv": 1}, {}),
    ],
)
def test_a_valve_that_the_variant_leaves_out_is_pointed_at(was, now):
    plan = {"flow": 100, "situation": "radiator", "planned": [copper("14x1", 8, **was)]}
    assert "valve_dropped" in notes("variant", **plan, variant=[copper("12x1", 8, **now)])
    assert "valve_dropped" not in notes("variant", **plan, variant=[copper("12x1", 8, **was)])
