"""What a network's variant keeps of its plan. Every loss follows the square law."""

from math import sqrt

import pytest

from tests.support import copper, notes, values, with_changes
from tests.unit.support import RISER, changed_section, valve_section

BARE = {"inner_diameter": 60, "length": 0}
BOILER = BARE | {"id": "M", "from": "S", "to": "A", "extra_loss": 20}


def terminal(name, kpa=5, **more):
    return BARE | {"id": name, "from": "A", "flow": 200, "extra_loss": kpa, **more}


PLAN = [BOILER, terminal("T1"), terminal("T2")]


def terminals(variant, plan=PLAN, **more):
    found = values("network-variant", sections=plan, variant=variant, **more)
    return {each["id"]: each for each in found["terminals"]}


def test_an_added_terminal_loads_the_boiler_at_its_old_rating():
    # 20 (1.5 s)² + 5 s² = 25
    found = terminals([*PLAN, terminal("T3")])
    assert found["T1"]["change_pct"] == pytest.approx(100 * (sqrt(0.5) - 1))


def test_the_change_is_shown_apart_from_the_plans_own_error():
    found = terminals([BOILER | {"extra_loss": 31}, *PLAN[1:]], available=16)["T1"]
    assert [found[key] for key in ("plan_off_pct", "change_pct", "flow_change_pct")] == (
        pytest.approx([100 * (4 / 5 - 1), 100 * (5 / 6 - 1), 100 * (4 / 6 - 1)])
    )


def test_an_added_terminal_gets_the_kv_that_holds_it_to_its_flow():
    plan = PLAN[1:]
    inputs = {"sections": plan, "variant": [*plan, terminal("T3", 1)], "balanced": True}
    added = terminals(inputs["variant"], plan, balanced=True)["T3"]
    # 4 kPa at 0.2 m³/h.
    assert (added["balancing_kv"], added["verdict"]) == (pytest.approx(1), "ok")
    assert "valves_to_set" in notes("network-variant", **inputs)


def test_a_terminal_far_above_its_flow_is_not_fine():
    found = terminals([terminal("T1"), terminal("T2", 2)], PLAN[1:])
    assert found["T2"]["flow_change_pct"] == pytest.approx(100 * (sqrt(2.5) - 1))
    assert found["T2"]["verdict"] == "marginal"


def test_a_renamed_terminal_keeps_its_valve():
    plan = [BOILER, terminal("T1"), terminal("T2", 1)]
    found = terminals([*plan[:2], terminal("Bagno", 1)], plan, balanced=True)
    assert found["Bagno"]["flow_change_pct"] == pytest.approx(0, abs=1e-4)


def test_flow_and_return_are_enlarged_together_and_nothing_else():
    def plant(size):
        return [
            copper(size, 10) | {"id": "F", "from": "S", "to": "A"},
            copper("22x1", 4) | {"id": "T", "from": "A", "to": "B", "flow": 700, "extra_loss": 5},
            copper(size, 10) | {"id": "R", "from": "B", "to": "Z"},
        ]

    inputs = {"sections": plant("22x1"), "variant": plant("18x1"), "return": "Z"}
    remedies = {r["kind"]: r for r in values("network-variant", **inputs)["remedies"]}
    enlarged = remedies["enlarge"]["sections"]
    assert {name: each["size"] for name, each in enlarged.items()} == {"F": "22x1", "R": "22x1"}
    for remedy in (remedies["enlarge"], remedies["extra_head"]):
        mended = with_changes(inputs, remedy["changes"])
        assert values("network-variant", **mended)["verdict"] == "ok"


def test_a_terminal_whose_flow_is_left_blank_keeps_the_plans():
    blank = terminal("T2", 20) | {"flow": None, "extra_loss_flow": 200}
    found = terminals([PLAN[1], blank], PLAN[1:])
    assert found["T2"]["flow_change_pct"] == pytest.approx(-50)


@pytest.mark.parametrize(
    ("code", "variant"),
    [
        ("not_judged", [PLAN[1], copper("15", 9) | {"id": "X", "from": "A"}]),
        ("no_generator", [*PLAN[1:], terminal("T3")]),
        ("rating_kept", [PLAN[1], terminal("T2", flow=150)]),
    ],
)
def test_what_the_verdict_cannot_see_is_said(code, variant):
    assert code in notes("network-variant", sections=PLAN[1:], variant=variant)
    assert code not in notes("network-variant", sections=PLAN, variant=PLAN)


def test_a_setting_that_the_valve_cannot_reach_is_not_ok():
    table = [{"setting": 1, "kv": 1.5}, {"setting": 4, "kv": 9}]
    added = terminals([PLAN[1], terminal("T3", 1)], PLAN[1:2], balanced=True, valve_table=table)
    assert added["T3"]["verdict"] == "marginal"


@pytest.mark.parametrize("size", ["15x1", "14x1"])
def test_a_main_that_was_narrowed_is_the_one_section_to_enlarge(size):
    pipe = {"series": "multilayer-thin", "size": "16x2", "from": "A", "kv": 1.2}
    duties = [(12, 120), (18, 150), (26, 180), (9, 90)]
    branches = [pipe | {"id": f"T{q}", "length": metres, "flow": q} for metres, q in duties]
    plan, variant = (
        [copper(s, 8, extra_loss=15) | {"id": "M", "from": "S", "to": "A"}, *branches]
        for s in ("22x1", size)
    )
    remedy = values("network-variant", sections=plan, variant=variant, balanced=True)["remedies"][0]
    assert (list(remedy["sections"]), remedy["verdict"]) == (["M"], "ok")


def test_a_variant_gives_every_terminal_before_and_after_worst_first():
    plan = [
        valve_section("M", "S", "A", 2),
        valve_section("x", "A", "", 1, flow=500),
        valve_section("y", "A", "", 1, flow=500),
    ]
    found = values(
        "network-variant", sections=plan, variant=changed_section(plan, "y", kv=0.8), balanced=True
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
        "network-variant",
        sections=RISER,
        variant=changed_section(RISER, "T4", flow=400),
        balanced=True,
    )
    assert found["terminals"][0]["flow_change_pct"] == pytest.approx(-50)
