"""Which method is used, and when the user is told that the methods differ."""

import pytest

import portata
from tests.support import copper, errors, notes, values

PIPE = copper("22x1", 1) | {"flow": 1500}


@pytest.mark.parametrize(
    "beyond",
    [
        {"temperature": 96},
        {"temperature": 150},
        {"fluid": "propylene-glycol", "glycol": 20},
        {"fluid": "ethylene-glycol", "glycol": 46},
        {"fluid": "ethylene-glycol", "glycol": 30, "temperature": -1},
        {"fluid": "ethylene-glycol", "glycol": 30, "temperature": 5, "flow": 400},
        {"fluid": "ethylene-glycol", "glycol": 30, "method": "strickler"},
        {"roughness": 0.2},
    ],
)
def test_beyond_the_handbook_colebrook_takes_over_and_says_so(beyond):
    assert "method_switched" in notes("pipe", **PIPE | beyond)
    by_colebrook = values("pipe", **PIPE | beyond | {"method": "colebrook"})
    assert values("pipe", **PIPE | beyond) == by_colebrook


@pytest.mark.parametrize(
    ("series", "size", "glycol", "factor"),
    [
        ("copper", "22x1", 45, 1.30),
        ("copper", "22x1", 7.5, 1.04),
        ("steel-threaded", "1", 22.5, 1.09),
    ],
)
def test_glycol_multiplies_waters_friction_by_the_printed_factor(series, size, glycol, factor):
    pipe = PIPE | {"series": series, "size": size}
    mixed = values("pipe", **pipe, fluid="ethylene-glycol", glycol=glycol)
    assert mixed["gradient_pa_m"] == pytest.approx(factor * values("pipe", **pipe)["gradient_pa_m"])


@pytest.mark.parametrize(
    ("bore", "velocity", "scaling", "factor"),
    [
        (40, 1, "heavy", 1.90),
        (41, 1, "heavy", 1.80),
        (90, 1.5, "medium", 1.475),
        (20, 3, "light", 1.26),
    ],
)
def test_scale_multiplies_it_too(bore, velocity, scaling, factor):
    pipe = {"inner_diameter": bore, "velocity": velocity, "friction_class": "medium"}
    scaled = values("pipe", **pipe, scaling=scaling)["gradient_pa_m"]
    assert scaled == pytest.approx(factor * values("pipe", **pipe)["gradient_pa_m"])
    assert ("out_of_range" in notes("pipe", **pipe, scaling=scaling)) == (velocity > 2)


def test_laminar_flow_ignores_method_and_scale():
    slow = PIPE | {"flow": 20}
    plain = values("pipe", **slow)["total_pa"]
    assert values("pipe", **slow, method="strickler", scaling="heavy")["total_pa"] == plain


def test_a_cautious_difference_informs_and_an_optimistic_one_warns():
    high = portata.run("pipe", {"series": "steel-press", "size": "15", "flow": 400})
    cold = {"temperature": 20}
    low = portata.run("pipe", {"series": "pe100-pn10", "size": "200", "velocity": 2} | cold)
    assert [note["code"] for note in high["notes"] + low["notes"]] == ["methods_differ"] * 2
    assert (high["status"], low["status"]) == ("ok", "warning")


def test_the_note_gives_colebrooks_figure():
    pipe = {"series": "steel-press", "size": "15", "flow": 400}
    other = values("pipe", **pipe, method="colebrook")["gradient_pa_m"]
    assert f"Colebrook {other:.0f}\u00a0Pa/m" in notes("pipe", **pipe)["methods_differ"]
    assert "methods_differ" in notes("circuit", flow=400, segments=[pipe])


def test_one_slow_segment_switches_both_sides_of_a_variant():
    inputs = {
        "flow": 480,
        "temperature": 5,
        "fluid": "ethylene-glycol",
        "glycol": 30,
        "planned": [copper("22x1", 10)],
        "variant": [copper("15x1", 1)],
    }
    assert values("variant", **inputs) == values("variant", **inputs, method="colebrook")


@pytest.mark.parametrize(
    ("liquid", "refused"),
    [
        ({"temperature": -0.1}, {"temperature": "frozen"}),
        ({"temperature": 151}, {"temperature": "out_of_range"}),
        ({"fluid": "ethylene-glycol", "glycol": 20, "temperature": -15}, {"temperature": "frozen"}),
        (
            {"fluid": "ethylene-glycol", "glycol": 20, "temperature": 101},
            {"temperature": "out_of_range"},
        ),
        ({"fluid": "ethylene-glycol", "glycol": 58}, {"glycol": "out_of_range"}),
        ({"fluid": "ethylene-glycol"}, {"glycol": "required"}),
        ({"glycol": 30}, {"glycol": "conflict"}),
    ],
)
def test_a_liquid_outside_the_data_is_refused_not_clamped(liquid, refused):
    assert errors("pipe", **PIPE, **liquid) == refused


def test_an_input_that_plays_no_part_is_pointed_out():
    assert "unused_input" in notes("pipe", **PIPE, strickler=100)
    assert "unused_input" in notes("pipe", **PIPE, roughness=0.002)
