import pytest

from portata.tools.networks.templates import templates_for
from tests.networks import ladder
from tests.support import LITRES_PER_HOUR, copper, errors, notes, values
from tests.unit.support import flow_changes, valve_section


@pytest.mark.parametrize("medium", ["water", "air"])
@pytest.mark.parametrize("template", [0, -1, -2])
def test_the_designed_settings_fed_back_give_the_design_flows(medium, template):
    templates = templates_for(medium)
    network = {"medium": medium, **templates[template % len(templates)].inputs}
    network.pop("valve", None)
    design = values("network-design", **network)
    key = "balancing_kv" if medium == "water" else "balancing_xi"
    throttled = [row | {key: design["sections"][row["id"]].get(key)} for row in network["sections"]]
    available = {"available": f"{design['required_pa']:e} Pa"}
    assert design["sections"][design["index_terminal"]][key] is None
    for fed in ({"sections": throttled}, {"balanced": True}):
        assert (
            max(map(abs, flow_changes(values("network-flows", **network | fed, **available))))
            < 0.01
        )


def test_sizes_flows_from_powers_content_and_the_bill():
    rows = [copper(None, 10, 2, id="M", to="A"), *(copper(None, 5, 1, id=n, power=5) for n in "xy")]
    rows = [row | {"from": "S" if row["id"] == "M" else "A"} for row in rows]
    found = values("network-design", sections=rows, delta_t=10)
    assert found["total_flow_m3_s"] == pytest.approx(
        values("heat-flow", power=10, delta_t=10)["flow_m3_s"]
    )
    # 435 l/h is just over 300 Pa/m in 18x1: the table has 425 l/h at 30 mm c.a./m.
    sizes = [
        values("pipe-size", series="copper", power=power, delta_t=10)["size"]
        for power in (10, 5, 5)
    ]
    assert (
        [section["size"] for section in found["sections"].values()]
        == sizes
        == ["28x1.5", "22x1", "22x1"]
    )
    assert found["volume_m3"] == pytest.approx(10 * (0.491 + 0.314) / 1000, rel=0.001)
    assert {"name": "Copper 22×1", "length_m": 10} in found["bill"]
    assert {"name": "Copper 22×1", "fitting": "bend-90", "count": 2} in found["bill"]
    assert errors("network-design", sections=rows) == {"delta_t": "required"}


def test_a_valves_table_gives_the_setting_and_its_open_loss_counts():
    rows = [
        valve_section("near", "S", "", 2, flow=1000),
        valve_section("far", "S", "", 1, flow=1000),
    ]
    table = [{"setting": 1, "kv": 0.5}, {"setting": 3, "kv": 1.5}, {"setting": 5, "kv": 2}]
    found = values("network-design", sections=rows, valve_table=table)
    assert found["required_pa"] == pytest.approx(125_000)
    assert [found["sections"][name]["setting"] for name in ("near", "far")] == pytest.approx([2, 5])
    assert values("valve", flow=1000, pressure_drop=100, valve_table=table)[
        "setting"
    ] == pytest.approx(2)
    assert "out_of_range" in notes(
        "network-design",
        sections=rows,
        valve_table=[{"setting": 1, "kv": 5}, {"setting": 2, "kv": 9}],
    )


def test_a_deep_network_needs_no_recursion():
    assert values("network-design", **ladder(1500))["total_flow_m3_s"] == pytest.approx(
        1500 * 200 * LITRES_PER_HOUR
    )
