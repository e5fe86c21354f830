import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import notes, values
from tests.unit.support import ROUND_DUCT, fitted


@given(st.floats(3, 200))
def test_a_setting_absorbs_the_pressure_that_it_was_found_for(pressure):
    found = values("damper", **ROUND_DUCT, pressure_drop=pressure)
    assert found["butterfly_angle_deg"] is not None
    for fitting, parameter, key in (
        ("butterfly-damper", "angle", "butterfly_angle_deg"),
        ("diaphragm", "free_area", "diaphragm_free_area"),
        ("slide-damper", "opening", "slide_opening"),
    ):
        if found[key] is not None:
            absorbed = values("duct", **fitted(ROUND_DUCT, fitting, **{parameter: found[key]}))[
                "local_pa"
            ]
            assert absorbed == pytest.approx(pressure)


def test_a_diaphragms_hole_and_a_pressure_beyond_every_table():
    dynamic = values("duct", **ROUND_DUCT, xi=1)["local_pa"]
    assert values("damper", **ROUND_DUCT, pressure_drop=30 * dynamic)[
        "diaphragm_diameter_m"
    ] == pytest.approx(0.125)
    assert "nothing_fits" in notes("damper", **ROUND_DUCT, pressure_drop=200 * dynamic)
