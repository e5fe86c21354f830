from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import notes, values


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


def test_a_homes_ducts():
    found = values("duct-size", flow=60, limits="domestic", max_height=60)
    # At 3 m/s: 31.6 m³/h in 61 mm, 46.4 in 74, and 73.4 in 93.
    assert [(each["size"], each["count"]) for each in found["semi_rigid"]] == [
        ("75", 2),
        ("90", 2),
        ("110", 1),
    ]
    # Ø100 is the first under 3 m/s; by Huebscher 150×60 is 101 mm, and 200×50 is 103.
    assert [(each["width_m"], each["height_m"]) for each in found["rectangles"]] == [
        (0.15, 0.06),
        (0.2, 0.05),
    ]
