from math import sqrt

import pytest

from tests.support import errors, notes, values
from tests.unit.screen_driver import Screen

# H = 6 − Q²/2 and η = 50 Q (3 − Q) / 2.25, with Q in m³/h; the system is H = Q².
CURVE = [
    {"flow": f"{q} m3/h", "head": 6 - q * q / 2, "efficiency": 50 * q * (3 - q) / 2.25}
    for q in (0, 1.5, 3)
]
DUTY = {"curve": CURVE, "design_flow": "1.5 m3/h", "design_head": 2.25, "temperature": 4}


@pytest.mark.parametrize(
    ("running", "flow", "each_on_sheet"),
    [
        ({}, 2, 2),
        ({"speed": 50}, 1, 2),
        ({"pumps": 2}, sqrt(6 / 1.125), sqrt(6 / 1.125) / 2),
        ({"pumps": 2, "arrangement": "series"}, sqrt(6), sqrt(6)),
    ],
)
def test_the_duty_point_its_efficiency_and_its_power(running, flow, each_on_sheet):
    found = values("pump", **DUTY, **running)
    efficiency = 50 * each_on_sheet * (3 - each_on_sheet) / 2.25
    assert (found["flow_m3_s"] * 3600, found["head_m"]) == pytest.approx((flow, flow**2))
    assert found["efficiency_pct"] == pytest.approx(efficiency)
    assert found["absorbed_w"] == pytest.approx(
        9806.65 * flow**3 / 3600 / (efficiency / 100), rel=1e-4
    )
    assert found["in_good_range"] == (efficiency >= 45)


def test_the_speed_for_the_design_flow_gives_it():
    inputs = DUTY | {"static_head": 1}
    speed = values("pump", **inputs)["speed_for_design_pct"]
    assert speed == pytest.approx(75)
    assert values("pump", **inputs, speed=speed)["flow_change_pct"] == pytest.approx(0, abs=1e-6)
    assert "over_speed" in notes("pump", **DUTY | {"design_head": 7})


def test_no_crossing_is_said_in_words():
    for system, code in (
        ({"design_head": 0.1}, "off_curve"),
        ({"design_head": 9, "static_head": 7}, "no_flow"),
    ):
        assert values("pump", **DUTY | system)["flow_m3_s"] is None
        assert code in notes("pump", **DUTY | system)
    assert errors("pump", **DUTY, static_head=3) == {"design_head": "too_small"}


def test_a_humped_curve_settles_on_its_falling_side():
    humped = [{"flow": f"{q} m3/h", "head": 6 - (q - 1) ** 2} for q in (0, 1, 3)]
    found = values(
        "pump", curve=humped, design_flow="1 m3/h", design_head=5.5 + 1e-9, static_head=5.5
    )
    assert found["flow_m3_s"] * 3600 == pytest.approx(1 + sqrt(0.5))


def test_a_head_typed_as_a_pressure_goes_by_the_density():
    metres = values("pump-power", flow=3600, head=10, temperature=80)["hydraulic_w"]
    assert metres == pytest.approx(971.8 * 9.80665 * 10 / 1000, rel=1e-4)
    assert values("pump-power", flow=3600, head="1 bar", temperature=80)[
        "hydraulic_w"
    ] == pytest.approx(100)


def test_with_no_efficiency_the_handbooks_range_is_shown():
    screen = Screen("pump-power", {"flow": "20 m3/h", "head": 12}, "en")
    assert "absorbed_w" not in screen.outputs
    assert "30–65 %" in screen.html


def test_one_choice_sets_the_unit_of_a_whole_column():
    screen = Screen("pump")
    before = screen.outputs
    assert screen.do("unit", "curve.*.flow", "l/h").outputs == before
    assert screen.fields["curve.2.flow"] == "3500"


@pytest.mark.parametrize(("required", "verdict"), [(6, "ok"), (6.3, "marginal"), (6.7, "fail")])
def test_npsh_verdicts(required, verdict):
    # (101,325 − 2,339) Pa of water at 20 °C is 10.11 m.
    assert (
        values("npsh", temperature=20, level=-3, suction_loss=0.5, npsh_required=required)[
            "verdict"
        ]
        == verdict
    )


def test_npsh_takes_a_gauge_pressure():
    hot = {"temperature": 120, "level": 0, "npsh_required": 2}
    assert "boils" in notes("npsh", **hot)
    found = values("npsh", **hot, surface_pressure="2 bar")
    assert found["npsh_available_m"] == pytest.approx(
        (301_325 - 198_670) / (943.1 * 9.80665), rel=0.001
    )
    assert errors("npsh", **hot, surface_pressure=-105) == {"surface_pressure": "out_of_range"}
