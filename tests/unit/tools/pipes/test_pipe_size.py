import pytest
from hypothesis import given
from hypothesis import strategies as st

import portata
from portata.catalogue.pipes import pipe_series
from tests.support import errors, notes, values


@given(
    st.sampled_from(list(pipe_series())),
    st.floats(1, 20_000),
    st.floats(50, 900),
    st.floats(0.3, 3),
)
def test_the_size_chosen_is_the_first_within_both_limits(series, flow, gradient, velocity):
    def fits(size):
        pipe = values("pipe", series=series, size=size.name, flow=flow)
        return pipe["gradient_pa_m"] <= gradient and pipe["velocity_m_s"] <= velocity

    found = values(
        "pipe-size", series=series, flow=flow, max_gradient=gradient, max_velocity=velocity
    )
    assert found["size"] == next(
        (size.name for size in pipe_series()[series].sizes if fits(size)), None
    )


@pytest.mark.parametrize(
    ("limits", "size"),
    # 1045 l/h loses 50 mm c.a./m at 0.92 m/s in 22x1, and runs at 1.44 m/s in 18x1.
    [
        ({}, "28x1.5"),
        ({"max_velocity": 1.5}, "18x1"),
        ({"max_gradient": 500}, "22x1"),
        ({"limits": "radiator"}, "35x1.5"),
    ],
)
def test_default_single_and_preset_limits(limits, size):
    assert values("pipe-size", series="copper", flow=1045, **limits)["size"] == size


def test_the_heating_preset_allows_more_in_large_pipes():
    # 1.05 m/s in a 39 mm bore is too fast; 1.22 m/s in a 51 mm one is not.
    assert values("pipe-size", series="copper", flow=4500, limits="heating")["size"] == "54x1.5"
    assert values("pipe-size", series="copper", flow=9000, limits="heating")["size"] == "54x1.5"
    assert errors("pipe-size", series="copper", flow=1, limits="heating", max_velocity=1) == {
        "max_velocity": "conflict"
    }


def test_sizing_from_a_power_and_in_every_other_material():
    found = values("pipe-size", series="copper", power=12, delta_t=5)
    assert found["flow_m3_s"] == values("heat-flow", power=12, delta_t=5)["flow_m3_s"]
    assert set(found["equivalents"]) == set(pipe_series()) - {"copper"}
    assert (
        found["equivalents"]["ppr"]["size"]
        == values("pipe-size", series="ppr", power=12, delta_t=5)["size"]
    )
    assert errors("pipe-size", series="copper", power=12) == {"delta_t": "required"}


def test_when_nothing_fits_it_says_so():
    reply = portata.run("pipe-size", {"series": "copper", "flow": "500 m3/h"})
    assert (reply["status"], reply["values"]["size"]) == ("warning", None)
    assert reply["notes"][0]["code"] == "nothing_fits"


@given(st.integers(50, 20_000), st.sampled_from([0.5, 1, 2.5, 4]))
def test_the_size_that_is_recommended_passes_the_check_with_the_same_limit(flow, limit):
    duty = {"flow": flow, "max_velocity": limit}
    size = values("pipe-size", series="steel-press", **duty)["size"]
    run = [{"series": "steel-press", "size": size, "length": 5}]
    if size:
        assert values("variant", **duty, planned=run, variant=run)["verdict"] == "ok"
        assert "high_velocity" not in notes("pipe", **duty, **run[0])


@given(
    series=st.sampled_from(["copper", "multistrato", "steel-threaded", "ppr-sdr11"]),
    flow=st.integers(50, 5000),
    length=st.integers(1, 120),
    available=st.integers(1, 60),
)
def test_the_size_for_a_pressure_is_the_first_that_the_pipe_tool_passes(
    series, flow, length, available
):
    run = {"series": series, "flow": flow, "length": length, "xi": 4, "fittings": {"bend-90": 6}}
    found = values("pipe-size", **run, available=available)
    pipes = {size["size"]: values("pipe", **run, size=size["size"]) for size in found["candidates"]}
    passing = (
        n for n, p in pipes.items() if p["total_pa"] <= 1000 * available and p["velocity_m_s"] <= 2
    )
    assert found["size"] == next(passing, None)
    assert found["total_pa"] == pipes.get(found["size"], {}).get("total_pa")


def test_limits_that_are_given_still_apply_and_a_pressure_needs_a_length():
    run = {"series": "copper", "flow": 800, "length": 2, "available": 50}
    # 800 l/h runs at 1.96 m/s in a bore of 12 mm, and at 0.45 m/s in 25.
    assert values("pipe-size", **run)["size"] == "14x1"
    assert values("pipe-size", **run, limits="radiator")["size"] == "28x1.5"
    assert errors("pipe-size", **run | {"length": None}) == {"length": "required"}
