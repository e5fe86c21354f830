"""The three modes, in every tool that takes a pump."""

from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

import portata
from tests.support import LITRES_PER_HOUR, errors, values, with_changes
from tests.unit.support import PROPORTIONAL, PUMP_CURVE, circuit_losing, pump_curves

CONSTANT = {"pump_mode": "constant", "set_head": "40 kPa"}


def flows_by_every_tool(kpa, drive):
    """In m³/h, through a circuit that loses `kpa` at 1 m³/h."""
    run, table = (
        [circuit_losing(kpa)],
        [circuit_losing(kpa) | {"id": "T", "from": "S", "flow": 1000}],
    )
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
        (25, {"curve": PUMP_CURVE}, sqrt(2)),
        (25, CONSTANT, sqrt(1.6)),
        (25, CONSTANT | {"curve": PUMP_CURVE}, sqrt(1.6)),
        (5, CONSTANT | {"curve": PUMP_CURVE}, sqrt(6)),
        # 30 Q² = 20 + 10 Q: the curve gives 40 kPa at 2 m³/h.
        (30, PROPORTIONAL | {"set_flow": 2000}, 1),
        (30, PROPORTIONAL | {"curve": PUMP_CURVE}, 1),
        (5, PROPORTIONAL | {"curve": PUMP_CURVE}, sqrt(6)),
    ],
)
def test_every_tool_finds_the_flow_that_algebra_gives(kpa, drive, flow):
    assert flows_by_every_tool(kpa, drive) == pytest.approx([flow] * 4, rel=1e-6)


def test_a_rising_curve_is_valid():
    rising = [{"flow": 1000 * q, "head": f"{20 + 10 * q} kPa"} for q in (0, 1.5, 3)]
    assert flows_by_every_tool(30, {"curve": rising}) == pytest.approx([1] * 4, rel=1e-6)


def test_a_mode_names_what_it_lacks():
    duty = {"design_flow": 1000, "design_head": 3}
    assert errors("pump", **duty, pump_mode="constant") == {"set_head": "required"}
    assert errors("pump", **duty, **PROPORTIONAL) == {"set_flow": "required"}
    too_high = PROPORTIONAL | {"set_head": "70 kPa", "curve": PUMP_CURVE}
    assert errors("pump", **duty, **too_high) == {"set_head": "too_large"}


@pytest.mark.parametrize("drive", [CONSTANT, PROPORTIONAL])
def test_more_head_names_the_setting_that_gives_it(drive):
    inputs = {
        "flow": 1000,
        "planned": [circuit_losing(30)],
        "variant": [circuit_losing(47)],
        "curve": PUMP_CURVE,
    }
    (remedy,) = values("variant", **inputs, **drive)["remedies"]
    assert values("variant", **with_changes(inputs | drive, remedy["changes"]))["verdict"] == "ok"
    setting = remedy["text"].partition("set it to ")[2]
    assert values("variant", **inputs, **drive | {"set_head": setting})["verdict"] == "ok"


@given(pump_curves, st.integers(5, 60), st.sampled_from([{}, CONSTANT]))
def test_a_design_flow_off_the_curve_gives_an_answer_or_names_the_curve(points, kpa, mode):
    drive = {"curve": [{"flow": q / 3, "head": f"{head} kPa"} for q, head in points], **mode}
    run, table = (
        [circuit_losing(kpa)],
        [circuit_losing(kpa) | {"id": "T", "from": "S", "flow": 1000}],
    )
    assert values("variant", flow=1000, planned=run, variant=run, **drive)["planned_pa"] > 0
    reply = portata.run("network-variant", {"sections": table, "variant": table, **drive})
    assert {error["field"] for error in reply.get("errors", ())} <= {"curve"}


@pytest.mark.parametrize(
    ("circulator", "flow", "head"),
    [("typical-4m", 1200, 2.224), ("typical-6m", 1500, 3.94), ("typical-8m", 3000, 4.25)],
)
def test_a_typical_circulator_runs_on_its_published_points_in_every_tool(circulator, flow, head):
    """AixLib's points; water at 20 °C weighs 9,789 N/m³."""
    system = {
        "inner_diameter": 60,
        "length": 0,
        "extra_loss": head * 9.789,
        "extra_loss_flow": flow,
    }
    pump = {"circulator": circulator, "temperature": 20}
    found = (
        values("pump", design_flow=flow, design_head=head, **pump)["flow_m3_s"],
        values("variant", flow=flow, planned=[system], variant=[system], **pump)["flow_m3_s"],
        values("network-flows", sections=[system | {"id": "T", "from": "S"}], **pump)[
            "total_flow_m3_s"
        ],
    )
    assert found == pytest.approx([flow * LITRES_PER_HOUR] * 3, rel=1e-4)


def test_a_circulator_gives_a_proportional_mode_its_corner():
    # The 6 m curve gives 3.19 m at 2 m³/h, so three quarters of that at 1 m³/h.
    pump = {"circulator": "typical-6m", "pump_mode": "proportional", "set_head": 3.19}
    found = values("pump", design_flow=1000, design_head=0.75 * 3.19, **pump)
    assert found["flow_change_pct"] == pytest.approx(0, abs=1e-4)
