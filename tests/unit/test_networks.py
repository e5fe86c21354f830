from collections import Counter
from math import sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

import portata
from portata.systems.network import solver
from portata.tools.networks.templates import example_sections, templates_for
from tests.networks import ladder, random_network
from tests.support import LITRES_PER_HOUR, copper, errors, notes, values

RISER = example_sections("water")


def valve(name, start, end, kv, **more):
    return {
        "id": name,
        "from": start,
        "to": end,
        "inner_diameter": 30,
        "length": 0,
        "kv": kv,
        **more,
    }


def changed(sections, name, **change):
    return [row | change if row["id"] == name else row for row in sections]


def changes(found):
    return [s["flow_change_pct"] for s in found["sections"].values() if "flow_change_pct" in s]


@given(
    st.integers(0, 10**6),
    st.sampled_from([1e-4, 0.01, 0.3, 3, 100]),
    st.sampled_from(["handbook", "colebrook", "strickler"]),
)
def test_mass_and_pressure_balance_in_every_regime(seed, available, method):
    network = random_network(seed) | {"available": available, "method": method, "temperature": 10}
    found = values("network-flows", **network)
    inflow, pressures = Counter(), {"R": 0.0}
    for _ in network["sections"]:
        for row in (row for row in network["sections"] if not row["closed"]):
            section = found["sections"][row["id"]]
            drop = section["loss_pa"] * (1 if section["flow_m3_s"] > 0 else -1)
            if row["to"] in pressures:
                here = pressures.setdefault(row["from"], pressures[row["to"]] + drop)
                assert here - pressures[row["to"]] == pytest.approx(drop, abs=1e-3 * available)
            elif row["from"] in pressures:
                pressures[row["to"]] = pressures[row["from"]] - drop
    for row in network["sections"]:
        inflow[row["from"]] -= found["sections"][row["id"]]["flow_m3_s"]
        inflow[row["to"]] += found["sections"][row["id"]]["flow_m3_s"]
    total = found["total_flow_m3_s"]
    assert pressures["S"] == pytest.approx(1000 * available, rel=1e-6)
    assert (inflow.pop("S"), inflow.pop("R")) == pytest.approx((-total, total), rel=1e-6)
    assert max(map(abs, inflow.values())) <= 1e-6 * total


@given(st.floats(0.001, 50), st.sampled_from(["handbook", "colebrook"]))
def test_one_section_is_the_pipe_tool_even_inside_the_jump(available, method):
    pipe, common = (
        copper("12x1", 20, 4),
        {"available": available, "method": method, "temperature": 10},
    )
    network = values("network-flows", sections=[pipe | {"id": "P", "from": "S"}], **common)
    assert network["total_flow_m3_s"] == pytest.approx(
        values("pipe", **pipe, **common)["flow_m3_s"], rel=5e-4
    )


def test_a_balanced_bridge_carries_nothing_and_an_unbalanced_one_runs_backwards():
    def bridge(kv):
        arms = [
            valve("a", "S", "A", 1),
            valve("b", "S", "B", kv),
            valve("c", "A", "R", 1),
            valve("d", "B", "R", 1),
        ]
        found = values(
            "network-flows",
            sections=[*arms, valve("x", "A", "B", 1)],
            available=100,
            **{"return": "R"},
        )
        return found["sections"]["x"]["flow_m3_s"] * 3600, found["total_flow_m3_s"] * 3600

    assert bridge(1) == pytest.approx((0, sqrt(2)), abs=1e-6)
    assert bridge(2)[0] < 0


@pytest.mark.parametrize("medium", ["water", "air"])
@pytest.mark.parametrize("template", [0, -1, -2])
def test_the_designed_settings_fed_back_give_the_design_flows(medium, template):
    templates = templates_for(medium)
    network = {"medium": medium, **templates[template % len(templates)].inputs}
    design = values("network-design", **network)
    key = "balancing_kv" if medium == "water" else "balancing_xi"
    throttled = [row | {key: design["sections"][row["id"]].get(key)} for row in network["sections"]]
    available = {"available": f"{design['required_pa']:e} Pa"}
    assert design["sections"][design["index_terminal"]][key] is None
    for fed in ({"sections": throttled}, {"balanced": True}):
        assert max(map(abs, changes(values("network-flows", **network | fed, **available)))) < 0.01


def test_reverse_return_spreads_flows_less_than_direct_return():
    spread = {}
    for reverse in (True, False):
        found = changes(
            values("network-flows", **ladder(10, reverse=reverse, valves=False), available=30)
        )
        spread[reverse] = max(found) - min(found)
    assert spread[True] < spread[False] / 2


def test_the_solver_agrees_with_the_handbooks_rule_on_its_own_kind_of_case():
    design = values("network-design", sections=RISER)
    head = design["required_pa"] / 1000
    real = values("network-flows", sections=RISER, balanced=True, available=1.4 * head)
    rule = values(
        "rebalance", circuits=[{"id": "A", "head": head, "flows": [800]}], target=1.4 * head
    )
    assert real["total_flow_m3_s"] == pytest.approx(rule["total_flow_m3_s"], rel=0.02)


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
    rows = [valve("near", "S", "", 2, flow=1000), valve("far", "S", "", 1, flow=1000)]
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


def test_with_everything_shut_the_pump_stands_at_shut_off():
    curve = [{"flow": q, "head": f"{40 - q / 50} kPa"} for q in (0, 500, 1000)]
    shut = [row | {"closed": "flow" in row} for row in RISER]
    found = values("network-flows", sections=shut, curve=curve)
    assert (found["total_flow_m3_s"], found["head_pa"], set(changes(found))) == (0, 40_000, {-100})
    assert "no_flow" in notes("network-flows", sections=shut, curve=curve)


def test_a_curve_sets_the_duty_and_is_never_extrapolated():
    rows = [valve("a", "S", "", 1), valve("b", "S", "", 1)]
    curve = [{"flow": 1000 * q, "head": f"{100 - 25 * q * q} kPa"} for q in (0, 1, 1.9)]
    found = values("network-flows", sections=rows, curve=curve)
    assert (found["total_flow_m3_s"] * 3600, found["head_pa"]) == pytest.approx((sqrt(2), 50_000))
    assert errors("network-flows", sections=[valve("a", "S", "", 50)], curve=curve) == {
        "curve": "off_curve"
    }


def test_shutting_one_terminal_gives_the_others_more():
    before = values("network-flows", sections=RISER, available=6)
    after = values("network-flows", sections=changed(RISER, "T1", closed=True), available=6)
    assert all(a > b for a, b in zip(changes(after)[1:], changes(before)[1:], strict=True))


@pytest.mark.parametrize(
    ("sections", "more", "field", "code", "named"),
    [
        (changed(RISER, "T3", id="T2"), {}, "sections.T2.id", "duplicate", "T2"),
        (changed(RISER, "T3", length=-1), {}, "sections.T3.length", "negative", "T3"),
        (changed(RISER, "M3", **{"from": "X"}), {}, "supply", "several_sources", "S, X"),
        (
            changed(RISER, "M3", **{"from": "X"}),
            {"supply": "S"},
            "sections.M3.from",
            "disconnected",
            "M3, T3, M4, T4",
        ),
        (RISER, {"supply": "Q"}, "supply", "unknown_supply", "Q"),
        ([valve("a", "A", "B", 1), valve("b", "B", "A", 1)], {}, "supply", "no_source", "supply"),
        ([*RISER, valve("ring", "N1", "N3", 1)], {}, "sections", "ring", "ring"),
        ([*RISER, valve("by", "N4", "", 1)], {}, "sections.by.flow", "open_leaf", "network-flows"),
        (changed(RISER, "M2", flow=600), {}, "sections.M2.flow", "unreached_terminal", "series"),
        (changed(RISER, "T1", flow=1e7), {}, "sections.M1.size", "nothing_fits", "M1"),
        ([{}] * 20_001, {}, "sections", "too_many", "20000"),
    ],
    ids=lambda what: what if isinstance(what, str) else "",
)
def test_what_is_wrong_is_named(sections, more, field, code, named):
    (error,) = portata.run("network-design", {"sections": sections, **more})["errors"]
    assert (error["field"], error["code"]) == (field, code)
    assert named in error["text"]


def test_a_bypass_is_refused_by_the_design_and_solved_by_the_flows():
    network = ladder(3)
    network["sections"].append(valve("by", "a1", "b1", 1))
    assert errors("network-design", **network) == {"sections": "bypass"}
    assert values("network-flows", **network, available=10)["sections"]["by"]["flow_m3_s"] > 0
    assert errors(
        "network-flows", sections=[copper("28", 0, id="x") | {"from": "S"}], available=1
    ) == {"sections": "short_circuit"}


def test_an_unsettled_solution_is_never_returned(monkeypatch):
    monkeypatch.setattr(solver, "_MAX_ITERATIONS", 2)
    assert errors("network-flows", **ladder(5), available=10) == {"sections": "not_converged"}


def test_a_deep_network_needs_no_recursion():
    assert values("network-design", **ladder(1500))["total_flow_m3_s"] == pytest.approx(
        1500 * 200 * LITRES_PER_HOUR
    )


def test_a_variant_gives_every_terminal_before_and_after_worst_first():
    plan = [
        valve("M", "S", "A", 2),
        valve("x", "A", "", 1, flow=500),
        valve("y", "A", "", 1, flow=500),
    ]
    found = values(
        "network-variant", sections=plan, variant=changed(plan, "y", kv=0.8), balanced=True
    )
    # 50 kPa across Kv 2 in series with Kv 1.8.
    total = sqrt(0.5 / (1 / 4 + 1 / 1.8**2))
    assert [(t["id"], t["verdict"]) for t in found["terminals"]] == [("y", "fail"), ("x", "ok")]
    assert [t["flow_m3_s"] * 3600 for t in found["terminals"]] == pytest.approx(
        [total * 0.8 / 1.8, total / 1.8]
    )
    assert [t["before_m3_s"] * 3600 for t in found["terminals"]] == pytest.approx([0.5, 0.5])
    assert found["verdict"] == "fail"


def test_a_variant_keeps_the_sizes_that_the_plan_chose():
    found = values(
        "network-variant", sections=RISER, variant=changed(RISER, "T4", flow=400), balanced=True
    )
    assert found["terminals"][0]["flow_change_pct"] == pytest.approx(-50)
