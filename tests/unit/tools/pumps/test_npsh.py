import pytest

from tests.support import errors, notes, values


@pytest.mark.parametrize(("required", "verdict"), [(6, "ok"), (6.3, "marginal"), (6.7, "fail")])
def test_npsh_verdicts(required, verdict):
    # (101,325 − 2,339) Pa of water at 20 °C is 10.11 m.
    assert (
        values("npsh", temperature=20, level=-3, suction_loss=0.5, npsh_required=required)[
            "verdict"
        ]
        == verdict
    )


def test_npsh_takes_a_gauge_pressure():
    hot = {"temperature": 120, "level": 0, "npsh_required": 2}
    assert "boils" in notes("npsh", **hot)
    found = values("npsh", **hot, surface_pressure="2 bar")
    assert found["npsh_available_m"] == pytest.approx(
        (301_325 - 198_670) / (943.1 * 9.80665), rel=0.001
    )
    assert errors("npsh", **hot, surface_pressure=-105) == {"surface_pressure": "out_of_range"}


def test_an_absolute_pressure_is_the_same_at_any_altitude_and_atm_is_queried():
    tank = {"level": 0, "npsh_required": 2, "temperature": 20}
    low, high = (
        values("npsh", **tank, surface_pressure="0,8 bar abs", altitude=h)["npsh_available_m"]
        for h in (0, 2000)
    )
    assert low == pytest.approx(high) == pytest.approx((80_000 - 2339) / 9789, rel=1e-3)
    assert "gauge_assumed" in notes("npsh", **tank, surface_pressure="1 atm")
