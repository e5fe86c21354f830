"""A variant judged by what it feeds. Valves follow the square law, so algebra gives each end."""

from math import sqrt

import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st

from tests.support import copper, errors, notes, values, with_changes

RANGES_KPA = {"radiator": (1, 15), "underfloor": (0.5, 15), "fan-coil": (8, 40)}


def losing(planned, variant, flow=200, **more):
    """Runs that lose so many kPa at the design flow."""
    sides = [[{"inner_diameter": 60, "length": 0, "extra_loss": kpa}] for kpa in (planned, variant)]
    return {"flow": flow, "planned": sides[0], "variant": sides[1], **more}


def ends(found):
    return [1 + found[f"flow_change_{end}_pct"] / 100 for end in ("low", "high")]


def radiator(planned, variant, **more):
    pipe = {"series": "multilayer-thin", "size": "16x2"}
    sides = {"planned": [pipe | {"length": planned}], "variant": [pipe | {"length": variant}]}
    return {"situation": "radiator", "power": 1.5, **sides, **more}


@pytest.mark.parametrize("situation", RANGES_KPA)
def test_a_branch_is_worked_out_at_both_ends_under_a_constant_pressure(situation):
    found = values("variant", **losing(3, 4, situation=situation))
    assert ends(found) == pytest.approx([sqrt((3 + r) / (4 + r)) for r in RANGES_KPA[situation]])
    assert found["flow_change_pct"] == found["flow_change_low_pct"]
    assert found["heat_change_low_pct"] < found["heat_change_high_pct"] < 0


@pytest.mark.parametrize(("situation", "low", "high"), [("boiler", 10, 40), ("heat-pump", 15, 60)])
def test_a_mains_cautious_end_has_proportional_pressure(situation, low, high):
    least, most = ends(values("variant", **losing(3, 6, 1000, situation=situation)))
    assert (6 + low) * least**2 == pytest.approx((3 + low) * (1 + least) / 2)
    assert most == pytest.approx(sqrt((3 + high) / (6 + high)))


@pytest.mark.parametrize(("situation", "rest"), [("vent-outlet", (8, 60)), ("air-main", (50, 250))])
def test_air_has_its_situations(situation, rest):
    before, after = ([{"diameter": 200, "length": 0, "extra_loss": pa}] for pa in (10, 20))
    found = values(
        "variant", medium="air", situation=situation, flow=200, planned=before, variant=after
    )
    assert ends(found) == pytest.approx([sqrt((10 + r) / (20 + r)) for r in rest])


@pytest.mark.parametrize(
    ("situation", "celsius", "delta_t"), [("radiator", 60, 10), ("underfloor", 35, 5)]
)
def test_a_power_becomes_the_flow_at_the_situations_temperatures(situation, celsius, delta_t):
    rho, cp = (PropsSI(key, "T", celsius + 273.15, "P", 2e5, "Water") for key in "DC")
    found = values("variant", **radiator(20, 20, situation=situation))
    assert found["design_flow_m3_s"] == pytest.approx(1500 / (rho * cp * delta_t), rel=0.003)


@pytest.mark.parametrize(
    ("variant", "verdict"), [(3.4, "ok"), (3.6, "marginal"), (4.5, "depends"), (6, "fail")]
)
def test_the_verdict_is_the_cautious_ends_unless_the_ends_are_ok_and_fail(variant, verdict):
    assert values("variant", **losing(3, variant, situation="radiator"))["verdict"] == verdict


def test_the_break_even_loss_gives_just_five_per_cent_less():
    found = values("variant", **losing(3, 4.5, situation="radiator"))
    rest = found["break_even_pa"] / 1000
    assert (3 + rest) / (4.5 + rest) == pytest.approx(0.95**2)


def test_a_typed_loss_replaces_the_range():
    found = values("variant", **losing(3, 4.5, situation="radiator", rest_loss=20))
    assert ends(found) == pytest.approx([sqrt(23 / 24.5)] * 2)


def test_what_is_seen_narrows_the_range():
    found = values("variant", **losing(3, 4.5, situation="radiator", radiator_valve="open"))
    # Kv 1 loses 4 kPa at 200 l/h.
    assert ends(found) == pytest.approx([sqrt(4 / 5.5), sqrt(7 / 8.5)])


def test_a_display_that_shows_less_than_the_usual_range_is_believed():
    inputs = losing(15, 16.5, 1000, situation="heat-pump")
    assert values("variant", **inputs)["verdict"] == "ok"
    assert values("variant", **inputs, pump_display="low")["verdict"] == "marginal"


def test_a_known_pump_is_asked_for_its_flow_and_not_its_head():
    inputs = losing(3, 5, 1000, situation="boiler", pump_mode="constant", set_head="30 kPa")
    assert values("variant", **inputs)["verdict"] == "depends"
    assert values("variant", **inputs, pump_display="low")["verdict"] == "depends"
    found = values("variant", **inputs, pump_flow="design")
    assert (found["verdict"], ends(found)[0]) == ("ok", pytest.approx(sqrt(30 / 32)))


def test_a_branch_has_only_its_own_loss_to_cushion_it():
    alone = losing(3, 4, scope="branch")
    assert ends(values("variant", **alone))[0] == pytest.approx(sqrt(3 / 4))
    assert "whole_branch_assumed" in notes("variant", **alone)
    assert ends(values("variant", **alone, circuit_loss=5))[0] == pytest.approx(sqrt(5 / 6))


def test_a_branch_is_offered_its_lockshield_with_the_pressure_it_needs_and_never_more_head():
    remedies = values("variant", **losing(3, 6, situation="radiator"))["remedies"]
    assert [(r["kind"], r["in_hand_pa"]) for r in remedies] == [
        ("open_lockshield", pytest.approx(3000, rel=0.005))
    ]


def test_no_remedy_is_shorter_than_the_plan_or_beyond_a_domestic_circulator():
    sides = {"planned": [copper("22x1", 20)], "variant": [copper("15x1", 20)]}
    remedies = values("variant", flow=900, circuit_loss=30, **sides)["remedies"]
    assert [remedy["kind"] for remedy in remedies] == ["enlarge"]


@given(st.integers(4, 40), st.integers(0, 60), st.floats(0.4, 3), st.sampled_from(list(RANGES_KPA)))
def test_the_range_holds_every_rest_within_it_and_each_remedy_keeps_its_word(
    planned, more, power, situation
):
    inputs = radiator(planned, planned + more, power=power, situation=situation, method="colebrook")
    found = values("variant", **inputs)
    middle = values("variant", **inputs, rest_loss=sum(RANGES_KPA[situation]) / 2)
    assert ends(found)[0] - 1e-9 <= ends(middle)[0] <= ends(found)[1] + 1e-9
    for remedy in found["remedies"]:
        again = values("variant", **with_changes(inputs, remedy["changes"]))
        assert again["verdict"] == remedy["verdict"]


def test_at_a_small_flow_the_low_end_is_that_of_open_valves():
    # Kv 1.2 loses 0.25 kPa at 60 l/h.
    found = values("variant", **losing(0.5, 0.6, 60, situation="radiator"))
    assert ends(found)[0] == pytest.approx(sqrt(0.75 / 0.85))


def test_a_boiler_that_feeds_a_floor_runs_at_the_floors_delta_t():
    flows = [
        values("variant", **radiator(5, 5, situation="boiler", emitter=emitter))["design_flow_m3_s"]
        for emitter in ("radiator", "floor")
    ]
    assert flows[1] / flows[0] == pytest.approx(15 / 5)


def test_a_loop_just_over_re_2000_is_not_let_off_by_turning_laminar():
    inputs = radiator(50, 70, situation="underfloor", power=0.29)
    found = values("variant", **inputs)
    assert 2000 < found["planned"][0]["reynolds"] < 2100
    assert found["verdict"] == "depends"


def test_a_branch_may_have_been_balanced_on_all_the_pressure_available():
    found = values("variant", **losing(3, 12, situation="radiator", available=30))
    assert ends(found)[0] == pytest.approx(sqrt(30 / 39))


def test_a_pumps_head_typed_for_a_branch_is_queried():
    assert "unusual_input" in notes("variant", **radiator(20, 44, circuit_loss=40))
    assert "unusual_input" not in notes("variant", **radiator(20, 44, circuit_loss=10))


def test_more_flow_through_a_main_loads_the_generator_and_is_never_ok():
    inputs = losing(0, 0, 1000, situation="heat-pump", rest_loss=40, available=90)
    inputs["variant"][0]["flow"] = 1200
    found = values("variant", **inputs)
    # 40 (s + 0.2)² = 90
    assert (ends(found)[0], found["verdict"]) == (pytest.approx(1.3), "marginal")


def test_a_plan_that_no_domestic_circulator_drives_is_not_ok():
    inputs = radiator(180, 185, situation="underfloor", power=1.6)
    assert values("variant", **inputs)["verdict"] == "marginal"
    assert "high_loss" in notes("variant", **inputs)


def test_a_lockshield_that_is_open_is_not_offered():
    found = values("variant", **radiator(10, 16, power=2, radiator_valve="open"))
    assert [remedy["kind"] for remedy in found["remedies"]] == ["enlarge", "shorten"]


@pytest.mark.parametrize(
    ("medium", "situation"), [("water", "vent-outlet"), ("water", "air-main"), ("air", "boiler")]
)
def test_a_situation_of_the_other_medium_is_refused(medium, situation):
    assert errors("variant", medium=medium, situation=situation)["situation"] == "unknown_choice"


def test_a_named_valve_is_not_counted_again_in_the_rest():
    run = [copper("14x1", 10, valve="v-exact-ii", setting=6)]
    sides = {"flow": 150, "planned": run, "variant": [run[0] | {"size": "12x1"}], "temperature": 60}
    found = values("variant", situation="radiator", radiator_valve="thermostatic", **sides)
    assert found["flow_change_low_pct"] == pytest.approx(
        values("variant", scope="branch", **sides)["flow_change_pct"]
    )
