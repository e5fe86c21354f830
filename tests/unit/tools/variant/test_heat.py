from math import log

import pytest

from tests.unit.support import starved_variant


def test_a_fan_coils_output_follows_the_exchanger_equation():
    # With exponent 1 the difference from the room decays as exp(-NTU); half the flow doubles NTU.
    found = starved_variant(emitter="fan-coil", temperature=45, delta_t=10, room_temperature=20)
    left = 20 / 30
    assert found["heat_change_pct"] == pytest.approx(100 * (0.5 * (1 - left**2) / (1 - left) - 1))
    chilled = starved_variant(emitter="fan-coil", temperature=5, delta_t=10, room_temperature=30)
    assert chilled["heat_change_pct"] == pytest.approx(found["heat_change_pct"])


def test_a_radiators_output_balances_its_characteristic():
    share = 1 + starved_variant(temperature=70, delta_t=10)["heat_change_pct"] / 100
    back = 55 - 10 * share / 0.5
    assert share == pytest.approx((log_mean(55, back) / log_mean(55, 45)) ** 1.3)
    assert starved_variant(temperature=70, emitter_exponent=1.1)["heat_change_pct"] > 100 * (
        share - 1
    )
    assert (
        starved_variant(temperature=10)["heat_change_pct"]
        is starved_variant(emitter="none")["heat_change_pct"]
        is None
    )


def log_mean(a, b):
    return (a - b) / log(a / b)
