"""Expansion, insulation, manifolds and vessels."""

from math import exp, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import copper, errors, notes, values
from tests.unit.screen_driver import Screen

PPR = {"series": "ppr", "size": 32, "length": 10, "install_temperature": 10, "temperature": 70}
CHILLED = {
    "series": "copper",
    "size": "28",
    "temperature": 6,
    "air_temperature": 30,
    "humidity": 75,
    "insulant": "rubber",
}
HOT = {"series": "steel-threaded", "size": "2", "temperature": 90, "insulant": "mineral-wool"}


def test_a_plastics_arms_take_its_makers_constant():
    found = values("expansion", **PPR)
    assert found["elongation_m"] == pytest.approx(0.090)
    assert found["arm_l_m"] == found["arm_z_m"] == pytest.approx(30 * sqrt(32 * 90) / 1000)
    assert found["arm_u_m"] == pytest.approx(30 * sqrt(32 * 45) / 1000)
    assert values("expansion", **PPR, prestress="sì")["arm_l_m"] == pytest.approx(found["arm_u_m"])
    assert values("expansion", **PPR | {"length": 1})["width_u_m"] == pytest.approx(
        max(0.168, 0.18)
    )


def test_a_cold_line_shrinks_and_needs_the_same_arm():
    cold = values("expansion", **PPR | {"install_temperature": 70, "temperature": 10})
    assert cold["elongation_m"] == pytest.approx(-0.090)
    assert cold["arm_l_m"] == values("expansion", **PPR)["arm_l_m"]
    assert values("expansion", **PPR | {"temperature": 10}, space=1)["max_length_l_m"] is None


@given(
    st.sampled_from(["steel", "copper", "pex"]),
    st.floats(0.2, 5),
    st.booleans(),
    st.sampled_from("lzu"),
)
def test_the_longest_run_needs_exactly_the_arm_that_there_is(material, space, prestress, shape):
    run = {"material": material, "outer_diameter": 40, "temperature": 80, "prestress": prestress}
    longest = values("expansion", **run, length=1, space=space)[f"max_length_{shape}_m"]
    assert values("expansion", **run, length=longest)[f"arm_{shape}_m"] == pytest.approx(space)


def test_which_compensators_suit():
    def rubber(**more):
        return values("expansion", **PPR | more)["compensators"]["rubber"]

    assert [
        rubber(),
        rubber(pressure="8 bar"),
        rubber(pressure="9 bar"),
        rubber(temperature=110),
    ] == [None, True, False, False]
    assert "nothing_fits" in notes("expansion", **PPR, space=0.5)


def test_a_liquid_at_the_airs_temperature_loses_nothing():
    found = values("insulation", **HOT | {"temperature": 20}, thickness=20, flow=100, humidity=50)
    assert (
        found["heat_loss_w_m"],
        found["surface_temperature_c"],
        found["outlet_temperature_c"],
    ) == (0, 20, 20)


def test_a_chilled_pipe_gains_heat_and_bright_cladding_makes_it_sweat():
    dull, bright = (
        values("insulation", **CHILLED, thickness=19, finish=f) for f in ("ordinary", "bright")
    )
    assert dull["heat_loss_w_m"] < bright["heat_loss_w_m"] < 0
    assert (dull["condensation"], bright["condensation"]) == (False, True)
    assert "humidity_needed" in notes("insulation", **CHILLED | {"humidity": None})


def test_the_outlet_decays_toward_the_air_and_balances_the_heat():
    found = values("insulation", **HOT, length=300, flow=200)
    carried = values("heat-flow", temperature=90, flow=200, delta_t=1)["power_w"]
    assert found["outlet_temperature_c"] == pytest.approx(
        20 + 70 * exp(-300 * found["heat_loss_w_m"] / 70 / carried)
    )
    assert found["heat_loss_w"] == pytest.approx(carried * (90 - found["outlet_temperature_c"]))
    assert values("insulation", **HOT, length=1e6, flow=1)["outlet_temperature_c"] == 20


def test_a_vertical_pipe_takes_the_larger_convection():
    found = values("insulation", **HOT, orientation="vertical", length=3, emissivity=0.02)
    difference, kelvin = (
        found["surface_temperature_c"] - 20,
        found["surface_temperature_c"] + 273.15,
    )
    radiation = 0.02 * 5.670374e-8 * (kelvin**4 - 293.15**4) / difference
    assert found["surface_coefficient_w_m2_k"] == pytest.approx(
        1.163 * 1.33 * difference**0.33 + radiation
    )


def test_an_insulant_outside_its_range_and_one_with_no_conductivity():
    assert "out_of_range" in notes(
        "insulation", **HOT | {"insulant": "rubber", "temperature": 120}, thickness=9
    )
    assert errors("insulation", **HOT | {"insulant": None}, thickness=9) == {
        "conductivity": "required"
    }


@pytest.mark.parametrize(
    ("pipe", "goal", "key", "limit"),
    [
        (CHILLED, {"goal": "condensation"}, "surface_temperature_c", None),
        (HOT, {"goal": "surface-temperature", "limit": 40}, "surface_temperature_c", 40),
        (HOT, {"goal": "heat-loss", "limit": "25 W/m"}, "heat_loss_w_m", 25),
        (CHILLED, {"goal": "heat-loss", "max_heat_loss": 6}, "heat_loss_w_m", -6),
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
    assert "nothing_fits" in notes("insulation-size", **HOT, goal="surface-temperature", limit=19)
    assert values("insulation-size", **HOT, goal="condensation", humidity=60)["thickness_m"] == 0
    assert errors("insulation-size", **HOT, goal="condensation") == {"humidity": "required"}
    assert errors("insulation-size", **HOT, goal="heat-loss") == {"limit": "required"}
    assert errors("insulation-size", **HOT, goal="heat-loss", limit="40 °C") == {
        "limit": "wrong_unit"
    }


def test_what_is_too_large_for_a_manifold_or_a_vessel_is_said():
    assert "nothing_fits" in notes(
        "manifold", branches=[{"series": "steel-threaded", "size": 6, "count": 9}]
    )
    vessel = {"volume": 1e5, "max_temperature": 90, "precharge": 150}
    assert "nothing_fits" in notes("vessel", **vessel, relief_pressure=300)
    assert errors("vessel", **vessel, relief_pressure=150) == {"relief_pressure": "too_small"}


@pytest.mark.parametrize(
    ("tool", "inputs"), [("pipe", copper("28", 25)), ("circuit", {"segments": [copper("28", 25)]})]
)
def test_a_run_is_carried_into_the_plant_room_tools(tool, inputs):
    screen = Screen(tool, inputs | {"flow": 900, "temperature": 70})
    loss = screen.number("total_pa")
    links = {
        e["href"].partition("?")[0]: e["href"]
        for _tag, e in screen.elements
        if "?" in e.get("href", "")
    }
    assert screen.do("open", value=links["#/expansion"]).number("elongation_m") == pytest.approx(
        17e-6 * 25 * 60
    )
    shown = screen.do("open", value=links["#/insulation"]).fields
    assert [shown[name] for name in ("size", "length", "temperature", "flow")] == [
        "28x1.5",
        "25",
        "70",
        "900",
    ]
    head = float(screen.do("open", value=links["#/pump"]).fields["design_head"].replace(",", "."))
    assert head == pytest.approx(loss / (977.8 * 9.80665), rel=0.001)
