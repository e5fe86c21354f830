import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import errors, values


@pytest.mark.parametrize(("percent", "protection"), [(15, -5), (30, -15), (45, -30)])
def test_the_handbooks_protection_temperatures_both_ways(percent, protection):
    found = values("liquid", fluid="ethylene-glycol", glycol=percent)
    assert found["freezing_c"] < found["protection_c"] == pytest.approx(protection)
    needed = values("antifreeze", protection=protection, volume=200)
    assert (needed["glycol_pct"], needed["glycol_m3"]) == pytest.approx((percent, 0.002 * percent))


@given(st.sampled_from(["ethylene-glycol", "propylene-glycol"]), st.floats(-42, -0.1))
def test_the_glycol_needed_is_enough_and_no_more(glycol, protection):
    percent = values("antifreeze", fluid=glycol, protection=protection)["glycol_pct"]
    enough, less = (values("liquid", fluid=glycol, glycol=p) for p in (percent, percent - 1))
    assert enough["freezing_c"] <= enough["protection_c"] <= protection + 1e-6
    assert (less["protection_c"] or 0) > protection


def test_no_mixture_protects_without_limit():
    assert errors("antifreeze", protection=-58) == {"protection": "out_of_range"}
