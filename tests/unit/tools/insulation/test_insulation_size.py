import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import errors, notes, values
from tests.unit.support import CHILLED_PIPE, COLD_PIPE, HOT_PIPE


@given(st.integers(0, 14), st.integers(22, 34), st.integers(45, 85))
def test_the_thickness_to_buy_is_one_that_the_check_calls_dry(water, air, humidity):
    pipe = COLD_PIPE | {"temperature": water, "air_temperature": air, "humidity": humidity}
    thickness = values("insulation-size", **pipe, goal="condensation")["thickness_m"]
    assert values("insulation", **pipe, thickness=1000 * thickness)["verdict"] == "ok"


def test_a_legal_thickness_that_sweats_says_so():
    law = COLD_PIPE | {"goal": "dpr412", "air_temperature": 32}
    assert "condensation" in notes("insulation-size", **law, humidity=95)
    assert "condensation" not in notes("insulation-size", **law, humidity=50)


def test_no_insulation_at_the_default_temperature_is_queried():
    inputs = COLD_PIPE | {"temperature": None, "goal": "condensation", "humidity": 70}
    assert "stays_dry" in notes("insulation-size", **inputs)


@pytest.mark.parametrize(
    ("pipe", "goal", "key", "limit"),
    [
        (CHILLED_PIPE, {"goal": "condensation"}, "surface_temperature_c", None),
        (HOT_PIPE, {"goal": "surface-temperature", "limit": 40}, "surface_temperature_c", 40),
        (HOT_PIPE, {"goal": "heat-loss", "limit": "25 W/m"}, "heat_loss_w_m", 25),
        (CHILLED_PIPE, {"goal": "heat-loss", "max_heat_loss": 6}, "heat_loss_w_m", -6),
    ],
)
def test_the_least_thickness_just_meets_its_goal(pipe, goal, key, limit):
    found = values("insulation-size", **pipe, **goal)
    laid = values("insulation", **pipe, thickness=found["required_thickness_m"] * 1000)
    assert laid[key] == pytest.approx(laid["dew_point_c"] if limit is None else limit)
    assert found["thickness_m"] >= found["required_thickness_m"]


def test_it_rounds_up_to_what_is_sold():
    law = {"series": "copper", "size": "22x1", "goal": "dpr412", "conductivity": 0.037}
    assert values("insulation-size", **law)["required_thickness_m"] == pytest.approx(0.0265)
    assert values("insulation-size", **law, insulant="rubber")["thickness_m"] == 0.032
    assert values("insulation-size", **law, sold=[{"thickness": 27}])["thickness_m"] == 0.027
    assert errors("insulation-size", **law | {"conductivity": 0.06}) == {
        "conductivity": "out_of_range"
    }


def test_goals_that_cannot_be_met_or_are_not_stated():
    assert "nothing_fits" in notes(
        "insulation-size", **HOT_PIPE, goal="surface-temperature", limit=19
    )
    assert (
        values("insulation-size", **HOT_PIPE, goal="condensation", humidity=60)["thickness_m"] == 0
    )
    assert errors("insulation-size", **HOT_PIPE, goal="condensation") == {"humidity": "required"}
    assert errors("insulation-size", **HOT_PIPE, goal="heat-loss") == {"limit": "required"}
    assert errors("insulation-size", **HOT_PIPE, goal="heat-loss", limit="40 °C") == {
        "limit": "wrong_unit"
    }


def test_the_law_needs_only_the_outer_diameter():
    """DPR 412/93: 40 mm at λ 0.040, from 40 to 59 mm."""
    found = values("insulation-size", goal="dpr412", outer_diameter=48, conductivity=0.04)
    assert found["required_thickness_m"] == pytest.approx(0.04)
