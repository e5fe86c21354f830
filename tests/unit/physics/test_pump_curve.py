"""Curves that invent no head."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from portata.physics.pump_curve import PumpCurve
from tests.support import values
from tests.unit.support import circuit_losing, pump_curves


@given(pump_curves)
def test_no_curve_leaves_the_points_on_either_side(points):
    curve = PumpCurve(*zip(*points, strict=True))
    for (left, before), (right, after) in pairwise(points):
        for flow in np.linspace(left, right, 15):
            assert min(before, after) - 1e-3 <= curve.pressure(flow) <= max(before, after) + 1e-3


@given(pump_curves, st.floats(0.02, 0.98), st.integers(5, 60))
def test_a_point_added_on_the_curve_changes_no_verdict(points, along, kpa):
    flows, heads = zip(*points, strict=True)
    added = flows[0] + along * (flows[-1] - flows[0]) + 0.37
    more = [*points, (added, PumpCurve(flows, heads).pressure(added))]
    before, after = (
        values(
            "variant",
            flow=1000,
            planned=[circuit_losing(20)],
            variant=[circuit_losing(kpa)],
            curve=[{"flow": q, "head": f"{head:.12f} kPa"} for q, head in each],
        )
        for each in (points, more)
    )
    assert after["verdict"] == before["verdict"]
    assert after["flow_m3_s"] == (
        before["flow_m3_s"] and pytest.approx(before["flow_m3_s"], rel=1e-5)
    )
