"""Which method is used, and what glycol and scale do to its friction."""

import pytest

from tests.support import notes, values
from tests.unit.support import FAST_PIPE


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
    assert "method_switched" in notes("pipe", **FAST_PIPE | beyond)
    by_colebrook = values("pipe", **FAST_PIPE | beyond | {"method": "colebrook"})
    assert values("pipe", **FAST_PIPE | beyond) == by_colebrook


@pytest.mark.parametrize(
    ("series", "size", "glycol", "factor"),
    [
        ("copper", "22x1", 45, 1.30),
        ("copper", "22x1", 7.5, 1.04),
        ("steel-threaded", "1", 22.5, 1.09),
    ],
)
def test_glycol_multiplies_waters_friction_by_the_printed_factor(series, size, glycol, factor):
    pipe = FAST_PIPE | {"series": series, "size": size}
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
    slow = FAST_PIPE | {"flow": 20}
    plain = values("pipe", **slow)["total_pa"]
    assert values("pipe", **slow, method="strickler", scaling="heavy")["total_pa"] == plain
