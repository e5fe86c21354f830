"""Curves that invent no head, and the three modes in every tool that takes a pump."""

from itertools import pairwise
from math import sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import portata
from portata.physics.pump_curve import PumpCurve
from tests.support import errors, values, with_changes
from tests.unit.screen_driver import Screen

# Δp = 60 − 5 Q², in kPa and m³/h.
CURVE = [{"flow": 1000 * q, "head": f"{60 - 5 * q * q} kPa"} for q in (0, 1.5, 3)]
CONSTANT = {"pump_mode": "constant", "set_head": "40 kPa"}
PROPORTIONAL = {"pump_mode": "proportional", "set_head": "40 kPa"}


def circuit(kpa):
    return {"inner_diameter": 60, "length": 0, "extra_loss": kpa, "extra_loss_flow": 1000}


def flows_by_every_tool(kpa, drive):
    """In m³/h, through a circuit that loses `kpa` at 1 m³/h."""
    run, table = [circuit(kpa)], [circuit(kpa) | {"id": "T", "from": "S", "flow": 1000}]
    found = [
        values("pump", design_flow=1000, design_head=f"{kpa} kPa", **drive)["flow_m3_s"],
        values("variant", flow=1000, planned=run, variant=run, **drive)["flow_m3_s"],
        values("network-flows", sections=table, **drive)["total_flow_m3_s"],
        values("network-variant", sections=table, variant=table, **drive)["total_flow_m3_s"],
    ]
    return [3600 * flow for flow in found]


@pytest.mark.parametrize(
    ("kpa", "drive", "flow"),
    [
        (25, {"curve": CURVE}, sqrt(2)),
        (25, CONSTANT, sqrt(1.6)),
        (25, CONSTANT | {"curve": CURVE}, sqrt(1.6)),
        (5, CONSTANT | {"curve": CURVE}, sqrt(6)),
        # 30 Q² = 20 + 10 Q: the curve gives 40 kPa at 2 m³/h.
        (30, PROPORTIONAL | {"set_flow": 2000}, 1),
        (30, PROPORTIONAL | {"curve": CURVE}, 1),
        (5, PROPORTIONAL | {"curve": CURVE}, sqrt(6)),
    ],
)
def test_every_tool_finds_the_flow_that_algebra_gives(kpa, drive, flow):
    assert flows_by_every_tool(kpa, drive) == pytest.approx([flow] * 4, rel=1e-6)


def test_a_rising_curve_is_valid():
    rising = [{"flow": 1000 * q, "head": f"{20 + 10 * q} kPa"} for q in (0, 1.5, 3)]
    assert flows_by_every_tool(30, {"curve": rising}) == pytest.approx([1] * 4, rel=1e-6)


def test_the_head_to_dial_gives_the_design_flow_in_each_mode():
    duty = {"design_flow": 1000, "design_head": "30 kPa", "curve": CURVE}
    found = values("pump", **duty)
    assert found["proportional_head_m"] / found["constant_head_m"] == pytest.approx(40 / 30)
    for mode in ("constant", "proportional"):
        dialled = values("pump", **duty, pump_mode=mode, set_head=found[f"{mode}_head_m"])
        assert dialled["flow_change_pct"] == pytest.approx(0, abs=1e-4)
    beyond = values("pump", **duty | {"design_head": "58 kPa"})
    assert (beyond["constant_head_m"], beyond["proportional_head_m"]) == (None, None)


def test_a_mode_names_what_it_lacks():
    duty = {"design_flow": 1000, "design_head": 3}
    assert errors("pump", **duty, pump_mode="constant") == {"set_head": "required"}
    assert errors("pump", **duty, **PROPORTIONAL) == {"set_flow": "required"}
    too_high = PROPORTIONAL | {"set_head": "70 kPa", "curve": CURVE}
    assert errors("pump", **duty, **too_high) == {"set_head": "too_large"}


@pytest.mark.parametrize("tool", ["variant", "network-flows", "network-variant", "pump"])
def test_a_mode_is_drawn_with_no_curve(tool):
    run, table = [circuit(30)], [circuit(30) | {"id": "T", "from": "S", "flow": 1000}]
    inputs = {
        "pump": {"design_flow": 1000, "design_head": 3},
        "variant": {"flow": 1000, "scope": "whole", "planned": run, "variant": run},
        "network-flows": {"sections": table},
        "network-variant": {"sections": table, "variant": table},
    }[tool]
    assert "Linea spessa" in Screen(tool, inputs | PROPORTIONAL | {"set_flow": 2000}).html


curves = st.lists(
    st.tuples(st.integers(0, 40).map(lambda q: 100.0 * q), st.integers(5, 80).map(float)),
    min_size=3,
    max_size=6,
    unique_by=lambda point: point[0],
).map(sorted)


@given(curves)
def test_no_curve_leaves_the_points_on_either_side(points):
    curve = PumpCurve(*zip(*points, strict=True))
    for (left, before), (right, after) in pairwise(points):
        for flow in np.linspace(left, right, 15):
            assert min(before, after) - 1e-3 <= curve.pressure(flow) <= max(before, after) + 1e-3


@given(curves, st.floats(0.02, 0.98), st.integers(5, 60))
def test_a_point_added_on_the_curve_changes_no_verdict(points, along, kpa):
    flows, heads = zip(*points, strict=True)
    added = flows[0] + along * (flows[-1] - flows[0]) + 0.37
    more = [*points, (added, PumpCurve(flows, heads).pressure(added))]
    before, after = (
        values(
            "variant",
            flow=1000,
            planned=[circuit(20)],
            variant=[circuit(kpa)],
            curve=[{"flow": q, "head": f"{head:.12f} kPa"} for q, head in each],
        )
        for each in (points, more)
    )
    assert after["verdict"] == before["verdict"]
    assert after["flow_m3_s"] == (
        before["flow_m3_s"] and pytest.approx(before["flow_m3_s"], rel=1e-5)
    )


@pytest.mark.parametrize("drive", [CONSTANT, PROPORTIONAL])
def test_more_head_names_the_setting_that_gives_it(drive):
    inputs = {"flow": 1000, "planned": [circuit(30)], "variant": [circuit(47)], "curve": CURVE}
    (remedy,) = values("variant", **inputs, **drive)["remedies"]
    assert values("variant", **with_changes(inputs | drive, remedy["changes"]))["verdict"] == "ok"
    setting = remedy["text"].partition("set it to ")[2]
    assert values("variant", **inputs, **drive | {"set_head": setting})["verdict"] == "ok"


@given(curves, st.integers(5, 60), st.sampled_from([{}, CONSTANT]))
def test_a_design_flow_off_the_curve_gives_an_answer_or_names_the_curve(points, kpa, mode):
    drive = {"curve": [{"flow": q / 3, "head": f"{head} kPa"} for q, head in points], **mode}
    run, table = [circuit(kpa)], [circuit(kpa) | {"id": "T", "from": "S", "flow": 1000}]
    assert values("variant", flow=1000, planned=run, variant=run, **drive)["planned_pa"] > 0
    reply = portata.run("network-variant", {"sections": table, "variant": table, **drive})
    assert {error["field"] for error in reply.get("errors", ())} <= {"curve"}
