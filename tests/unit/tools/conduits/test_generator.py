from math import sqrt

import pytest

from tests.support import copper, errors, notes, values
from tests.unit.support import PUMP_CURVE

VALVE = {"inner_diameter": 40, "length": 0, "kv": 2}
"""25 kPa at 1000 l/h."""
TERMINAL = [VALVE | {"id": "T", "from": "S", "flow": 1000}]
RATED = {"generator_loss": 20, "generator_flow": 2000}
"""5 kPa at 1000 l/h."""


def test_an_inner_loss_is_added_and_goes_with_the_square_of_the_flow():
    assert values("circuit", flow=1000, segments=[VALVE], **RATED)["total_pa"] == pytest.approx(
        30e3
    )
    assert values("network-design", sections=TERMINAL, **RATED)["required_pa"] == pytest.approx(
        30e3
    )
    found = values("network-flows", sections=TERMINAL, available=120, **RATED)
    assert found["total_flow_m3_s"] == pytest.approx(2 / 3600)
    # 60 − 5 Q² = 30 Q²
    duty = pytest.approx(sqrt(60 / 35) / 3600)
    assert (
        values("network-flows", sections=TERMINAL, curve=PUMP_CURVE, **RATED)["total_flow_m3_s"]
        == duty
    )
    assert (
        values("pump", design_flow=1000, design_head="25 kPa", curve=PUMP_CURVE, **RATED)[
            "flow_m3_s"
        ]
        == duty
    )
    assert (
        values("variant", flow=1000, planned=[VALVE], variant=[VALVE], curve=PUMP_CURVE, **RATED)[
            "flow_m3_s"
        ]
        == duty
    )


def test_it_stays_rated_at_the_plans_flow_when_terminals_are_added():
    doubled = [*TERMINAL, TERMINAL[0] | {"id": "U"}]
    found = values("network-variant", sections=TERMINAL, variant=doubled, generator_loss=25)
    # 50 = 25 Q² + 25 (Q / 2)²
    assert found["total_flow_m3_s"] == pytest.approx(sqrt(1.6) / 3600)


@pytest.mark.parametrize(("residual", "spare"), [(30, 5e3), (20, -5e3)])
def test_a_residual_head_is_a_limit_and_is_never_added(residual, spare):
    for tool, key, plant in (
        ("circuit", "total_pa", {"flow": 1000, "segments": [VALVE]}),
        ("network-design", "required_pa", {"sections": TERMINAL}),
    ):
        found = values(tool, **plant, residual_head=residual)
        assert (found[key], found["spare_pa"]) == pytest.approx((25e3, spare))
        assert ("over_residual_head" in notes(tool, **plant, residual_head=residual)) == (spare < 0)


def test_no_remedy_asks_for_more_than_the_residual_head():
    for tool, plant in (
        ("variant", {"flow": 1000, "planned": [VALVE], "variant": [VALVE]}),
        ("network-variant", {"sections": TERMINAL, "variant": TERMINAL}),
    ):
        limited, pumped = (
            values(tool, **plant, **{way: 16}) for way in ("residual_head", "available")
        )
        assert limited["flow_change_pct"] == pytest.approx(-20)
        assert "extra_head" in [remedy["kind"] for remedy in pumped["remedies"]]
        assert "extra_head" not in [remedy["kind"] for remedy in limited["remedies"]]


def test_counting_the_generator_twice_is_refused():
    assert errors("circuit", flow=1000, segments=[VALVE], residual_head=30, generator_loss=5) == {
        "generator_loss": "conflict"
    }
    sides = {"flow": 1000, "planned": [VALVE], "variant": [VALVE]}
    assert errors("variant", **sides, circuit_loss=40, generator_loss=5) == {
        "generator_loss": "conflict"
    }
    assert errors("variant", **sides, residual_head=40, circulator="typical-6m") == {
        "residual_head": "conflict"
    }


def test_a_generous_residual_head_is_no_fault_of_the_pipe():
    run = [copper("22x1", 10)]
    plant = {"flow": 600, "planned": run, "variant": run, "residual_head": 40, "scope": "whole"}
    assert values("variant", **plant)["verdict"] == "ok"
    assert "pump down" in notes("variant", **plant)["excess_flow"]
