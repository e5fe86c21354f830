from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import errors, notes, values
from tests.unit.screen_driver import Screen

ROUND = {"diameter": 250, "flow": 800}
FLAT = {"width": 400, "height": 200, "flow": 800}


def fitted(duct, fitting, **parameters):
    return duct | {"fittings": [{"id": fitting, "parameters": parameters}]}


def test_outside_the_handbooks_range_there_is_a_note():
    assert notes("air", temperature=20, altitude=1000) == {}
    assert "out_of_range" in notes("air", altitude=3000)
    assert "out_of_range" in notes("duct", width=1000, height=100, flow=500)


def test_a_rectangle_has_its_equivalent_ducts_friction_and_its_own_velocity():
    flat = values("duct", **FLAT, xi=2)
    twin = values("duct", diameter=flat["equivalent_diameter_m"] * 1000, flow=800, xi=2)
    assert flat["gradient_pa_m"] == pytest.approx(twin["gradient_pa_m"])
    assert flat["velocity_m_s"] == pytest.approx(800 / 3600 / 0.08)
    assert flat["local_pa"] == pytest.approx(twin["local_pa"] * flat["velocity_factor"] ** 2)


@given(
    st.sampled_from([ROUND, FLAT]), st.floats(0.5, 20), st.sampled_from(["handbook", "colebrook"])
)
def test_every_way_of_asking_agrees(duct, velocity, method):
    duct = duct | {"flow": None, "length": 12, "xi": 3, "method": method}
    there = values("duct", **duct, velocity=velocity)
    for known in ({"available": there["total_pa"]}, {"gradient": there["gradient_pa_m"]}):
        # Altshul-Tsal jumps by 0.6 % at f* = 0.018, where two flows may share a loss.
        assert values("duct", **duct, **known)["velocity_m_s"] == pytest.approx(velocity, rel=0.003)


def test_a_duct_is_round_or_rectangular_and_has_no_kv():
    assert errors("duct", flow=1) == {"diameter": "required"}
    assert errors("duct", flow=1, width=200) == {"height": "required"}
    assert errors("duct", **ROUND, width=200) == {"width": "conflict"}
    assert errors("duct", **ROUND, kv=2) == {"kv": "unknown_field"}


@pytest.mark.parametrize(
    ("duct", "fitting", "parameters", "xi"),
    [
        (ROUND, "bend", {}, 0.22),
        (ROUND, "bend", {"radius": "1,25", "angle": "45°"}, 0.185 * 0.60),
        (FLAT, "bend", {"radius": 0.75}, 0.52),
        (FLAT, "bend-vertical", {"radius": 0.75, "angle": 45}, 0.39 * 0.5),
        (FLAT, "bend-sharp-vertical", {"angle": 75}, (0.49 + 1.1) / 2),
        (ROUND, "bend-3-piece", {"radius": 2}, 0.33),
        (ROUND, "inlet", {}, 0.8),
        (FLAT, "inlet", {}, 1.0),
        (FLAT, "branch", {"angle": 45}, 0.7),
        (ROUND, "butterfly-damper", {"angle": 35}, sqrt(4.4 * 11)),
        (ROUND, "perforated-plate", {"free_area": "40 %"}, 9.0),
        (FLAT, "offset-z", {"spacing": 3}, 3.65),
    ],
)
def test_fittings_are_read_from_their_tables(duct, fitting, parameters, xi):
    assert values("duct", **fitted(duct, fitting, **parameters))["sum_xi"] == pytest.approx(xi)


def test_nothing_is_extrapolated_or_assumed():
    assert errors("duct", **fitted(FLAT, "bend", radius=2.5)) == {
        "fittings.bend.radius": "out_of_range"
    }
    assert errors("duct", **fitted(ROUND, "diaphragm")) == {
        "fittings.diaphragm.free_area": "required"
    }
    assert errors("duct", **fitted(ROUND, "inlet", angle=3)) == {
        "fittings.inlet.angle": "unknown_field"
    }
    assert errors("duct", **fitted(FLAT, "offset-30")) == {"fittings.offset-30": "out_of_range"}
    assert errors("duct", **fitted(FLAT | {"width": 1000}, "bend")) == {
        "fittings.bend": "out_of_range"
    }
    screen = Screen("duct", fitted(ROUND, "diaphragm", free_area=0.1), "en")
    assert "It must be from 0.2 to 0.6." in screen.html


def test_one_fitting_may_come_twice_with_other_parameters():
    screen = (
        Screen("duct", ROUND).do("add-fitting", "fittings.bend").do("add-fitting", "fittings.bend")
    )
    screen.set("fittings.bend~2.radius", "0,5")
    assert (
        screen.number("sum_xi") == screen.reopened().number("sum_xi") == pytest.approx(0.22 + 0.71)
    )


def test_a_change_of_section_in_the_wider_segment_is_pointed_out():
    wide, narrow = {"diameter": 315}, {"diameter": 250}
    run = {"medium": "air", "flow": 800}
    assert "misplaced_fitting" in notes(
        "circuit", **run, segments=[fitted(wide, "contraction-tapered"), narrow]
    )
    assert notes("circuit", **run, segments=[wide, fitted(narrow, "contraction-tapered")]) == {}


@given(st.floats(3, 200))
def test_a_setting_absorbs_the_pressure_that_it_was_found_for(pressure):
    found = values("damper", **ROUND, pressure_drop=pressure)
    assert found["butterfly_angle_deg"] is not None
    for fitting, parameter, key in (
        ("butterfly-damper", "angle", "butterfly_angle_deg"),
        ("diaphragm", "free_area", "diaphragm_free_area"),
        ("slide-damper", "opening", "slide_opening"),
    ):
        if found[key] is not None:
            absorbed = values("duct", **fitted(ROUND, fitting, **{parameter: found[key]}))[
                "local_pa"
            ]
            assert absorbed == pytest.approx(pressure)


def test_a_diaphragms_hole_and_a_pressure_beyond_every_table():
    dynamic = values("duct", **ROUND, xi=1)["local_pa"]
    assert values("damper", **ROUND, pressure_drop=30 * dynamic)[
        "diaphragm_diameter_m"
    ] == pytest.approx(0.125)
    assert "nothing_fits" in notes("damper", **ROUND, pressure_drop=200 * dynamic)


def test_what_replaces_250_under_180():
    # The handbook's table has 245 mm for 350 × 150, 260 for 400 × 150, 253 for 650 × 100.
    found = values("duct-size", diameter=250, max_height=180)["rectangles"]
    assert [(r["width_m"], r["height_m"]) for r in found] == [(0.4, 0.15), (0.65, 0.1)]
    assert "nothing_fits" in notes("duct-size", diameter=630, max_height=180)


@given(st.floats(20, 20_000))
def test_the_round_size_is_the_first_within_limits_and_no_rectangle_loses_more(flow):
    found = values("duct-size", flow=flow)
    assert found["gradient_pa_m"] <= 1
    assert found["velocity_m_s"] == pytest.approx(flow / 3600 / (pi / 4 * found["diameter_m"] ** 2))
    ratios = [rectangle["aspect_ratio"] for rectangle in found["rectangles"]]
    assert ratios == sorted(ratios) != []
    for rectangle in found["rectangles"]:
        assert rectangle["equivalent_diameter_m"] >= found["diameter_m"]
        assert rectangle["velocity_m_s"] <= found["velocity_m_s"] <= 5


def test_a_velocity_limit_alone():
    assert (
        values("duct-size", flow=3600 * pi / 4 * 0.25**2 * 4, max_velocity=4)["diameter_m"] == 0.25
    )


def test_a_fan_curve_in_pascals():
    dynamic = values("duct", **ROUND, xi=1)["local_pa"]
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


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"diameter": 250, "surface": "very-rough"}, "diameter"),
        ({"width": 250, "height": 150}, "width"),
    ],
)
def test_a_duct_variants_remedy_holds_when_it_is_entered(change, key):
    case = {
        "medium": "air",
        "flow": 800,
        "rest_loss": 20,
        "planned": [{"diameter": 250, "length": 10}],
    }
    found = values("variant", **case, variant=[change | {"length": 10}])
    assert found["verdict"] == "fail"
    wider = change | {"length": 10, key: found["remedies"][0][f"{key}_m"] * 1000}
    assert values("variant", **case, variant=[wider])["verdict"] == "ok"


def test_the_charts_working_point_is_the_ducts():
    inputs = ROUND | {"surface": "rough", "temperature": 50, "altitude": 1000}
    assert (
        values("duct-chart", **inputs)["gradient_pa_m"] == values("duct", **inputs)["gradient_pa_m"]
    )
