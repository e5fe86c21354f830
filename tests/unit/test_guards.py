"""Heat that a material does not take, velocity limits, slips of the unit, and damp."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import copper, notes, values, with_changes

PVC = {"series": "pvc-pn10", "size": "32x1.8"}
RUN = [PVC | {"length": 10}]
TABLE = [RUN[0] | {"id": "T", "from": "S", "flow": 800}]
MEETS_A_TEMPERATURE = {
    "pipe": PVC | {"flow": 800},
    "pipe-size": {"series": "pvc-pn10", "flow": 800},
    "pipe-table": {"series": "pvc-pn10"},
    "pipe-chart": {"series": "pvc-pn10"},
    "circuit": {"flow": 800, "segments": RUN},
    "variant": {"flow": 800, "planned": RUN, "variant": RUN},
    "network-design": {"sections": TABLE},
    "network-flows": {"sections": TABLE, "available": 1},
    "network-variant": {"sections": TABLE, "variant": TABLE},
    "insulation": PVC | {"insulant": "rubber", "thickness": 9},
    "insulation-size": PVC | {"insulant": "rubber", "goal": "dpr412"},
    "expansion": PVC | {"length": 10},
}


@pytest.mark.parametrize("tool", MEETS_A_TEMPERATURE)
def test_every_tool_says_that_pvc_does_not_take_80_degrees(tool):
    assert "too_hot" in notes(tool, **MEETS_A_TEMPERATURE[tool], temperature=80)
    assert "too_hot" not in notes(tool, **MEETS_A_TEMPERATURE[tool], temperature=45)


@pytest.mark.parametrize("tool", ["variant", "network-variant"])
def test_too_hot_fails_unless_the_temperature_is_the_default(tool):
    inputs = MEETS_A_TEMPERATURE[tool]
    assert values(tool, **inputs, temperature=50)["verdict"] == "fail"
    assert (values(tool, **inputs)["verdict"], "too_hot" in notes(tool, **inputs)) == ("ok", True)


def test_the_limit_is_on_the_flow_and_not_on_the_mean():
    inputs = MEETS_A_TEMPERATURE["variant"]
    assert values("variant", **inputs, temperature=42, delta_t=10)["verdict"] == "fail"
    assert values("variant", **inputs, situation="heat-pump")["verdict"] == "fail"


def test_a_material_that_is_too_hot_is_never_suggested():
    equivalents = values("pipe-size", series="copper", flow=800, temperature=70)["equivalents"]
    assert (equivalents["pvc-pn10"]["size"], equivalents["pe100-pn10"]["size"]) == (None, None)
    assert equivalents["pex"]["size"]
    inputs = {"flow": 800, "temperature": 70, "planned": [copper("28", 10)], "variant": RUN}
    (remedy,) = values("variant", **inputs)["remedies"]
    assert (remedy["kind"], remedy["series"]) == ("material", "copper")
    assert values("variant", **with_changes(inputs, remedy["changes"]))["verdict"] == "ok"


@pytest.mark.parametrize(
    "tool", ["pipe", "circuit", "variant", "network-design", "network-flows", "network-variant"]
)
def test_the_users_velocity_limit_counts_on_a_given_size(tool):
    # 800 l/h in a bore of 28.4 mm is 0.35 m/s.
    inputs = MEETS_A_TEMPERATURE[tool] | {"temperature": 20}
    assert "high_velocity" in notes(tool, **inputs, max_velocity=0.3)
    assert "high_velocity" not in notes(tool, **inputs, max_velocity=0.5)


@pytest.mark.parametrize(
    ("tool", "inputs", "slip"),
    [
        ("variant", {"planned": RUN, "variant": RUN, "flow": 800}, {"flow": 0.8}),
        (
            "variant",
            {"planned": RUN, "variant": RUN, "situation": "radiator", "power": 1.5},
            {"power": 1500},
        ),
        ("pump-power", {"flow": 2000, "head": 4}, {"head": 4000}),
        ("pipe-size", {"series": "copper", "flow": 1500}, {"flow": 1.5}),
    ],
)
def test_a_slip_of_the_unit_is_queried(tool, inputs, slip):
    assert "unusual_input" not in notes(tool, **inputs)
    assert "unusual_input" in notes(tool, **inputs | slip)


COLD = {"series": "copper", "size": "28x1.5", "insulant": "rubber", "temperature": 7}


@given(st.integers(0, 14), st.integers(22, 34), st.integers(45, 85))
def test_the_thickness_to_buy_is_one_that_the_check_calls_dry(water, air, humidity):
    pipe = COLD | {"temperature": water, "air_temperature": air, "humidity": humidity}
    thickness = values("insulation-size", **pipe, goal="condensation")["thickness_m"]
    assert values("insulation", **pipe, thickness=1000 * thickness)["verdict"] == "ok"


def test_a_legal_thickness_that_sweats_says_so():
    law = COLD | {"goal": "dpr412", "air_temperature": 32}
    assert "condensation" in notes("insulation-size", **law, humidity=95)
    assert "condensation" not in notes("insulation-size", **law, humidity=50)


def test_an_open_cell_insulant_on_a_cold_pipe_needs_a_vapour_barrier():
    wool = COLD | {"insulant": "mineral-wool", "thickness": 30}
    assert "vapour_barrier" in notes("insulation", **wool)
    assert "vapour_barrier" not in notes("insulation", **wool | {"temperature": 60})
    assert "vapour_barrier" not in notes("insulation", **wool | {"insulant": "rubber"})


@given(st.integers(50, 20_000), st.sampled_from([0.5, 1, 2.5, 4]))
def test_the_size_that_is_recommended_passes_the_check_with_the_same_limit(flow, limit):
    duty = {"flow": flow, "max_velocity": limit}
    size = values("pipe-size", series="steel-press", **duty)["size"]
    run = [{"series": "steel-press", "size": size, "length": 5}]
    if size:
        assert values("variant", **duty, planned=run, variant=run)["verdict"] == "ok"
        assert "high_velocity" not in notes("pipe", **duty, **run[0])


def test_no_insulation_at_the_default_temperature_is_queried():
    inputs = COLD | {"temperature": None, "goal": "condensation", "humidity": 70}
    assert "stays_dry" in notes("insulation-size", **inputs)
