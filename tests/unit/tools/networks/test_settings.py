import pytest

from portata.tools.networks.templates import templates_for
from tests.support import LITRES_PER_HOUR, copper, errors, notes, values
from tests.unit.support import changed_section, valve_section

DUTIES = {"A": 60, "B": 110, "C": 150}
SECTIONS = [
    copper("18x1", 10, id="M", to="N") | {"from": "S"},
    *(
        copper("14x1", 8 * n, id=name, flow=flow) | {"from": "N"}
        for n, (name, flow) in enumerate(DUTIES.items(), 1)
    ),
]


def parallel(**flows):
    """With no pipe, every valve has the whole pressure across it."""
    return [valve_section(name, "S", None, None, flow=flow) for name, flow in flows.items()]


def test_the_dial_and_the_flow_that_it_really_gives():
    found = values("network-design", sections=parallel(A=201, B=60), valve="v-exact-ii")
    # A is wide open at Kv 0.67, so 9 kPa. B needs Kv 0.2, and gets position 4, with 0.265.
    assert found["required_pa"] == pytest.approx(9000)
    assert [found["sections"][name]["setting"] for name in "AB"] == [8, 4]
    assert found["sections"]["B"]["set_flow_m3_s"] == pytest.approx(265 * 0.3 * LITRES_PER_HOUR)


@pytest.mark.parametrize("valve", ["v-exact-ii", "ra-n-15", "av-9", "regulux", "stad-10"])
def test_the_settings_fed_back_give_the_flows_promised(valve):
    design = values("network-design", sections=SECTIONS, valve=valve)
    dialled = [row | {"setting": design["sections"][row["id"]].get("dial")} for row in SECTIONS]
    exact = [row | {"setting": design["sections"][row["id"]].get("setting")} for row in SECTIONS]
    network = {"valve": valve, "available": design["required_pa"] / 1000}
    for fed, within in (
        ({"sections": exact}, 1e-5),
        ({"sections": SECTIONS, "balanced": True}, 1e-5),
        ({"sections": dialled}, 0.01),
    ):
        real = values("network-flows", **network, **fed)["sections"]
        for name in DUTIES:
            promised = design["sections"][name]["set_flow_m3_s"]
            assert real[name]["flow_m3_s"] == pytest.approx(promised, rel=within)


def test_a_terminals_own_valve_wins_and_one_with_no_settings_leaves_it_to_the_lockshield():
    a, b, c = parallel(A=102, B=51, C=51)
    rows = [a | {"valve": "r401d-15"}, b | {"valve": "av-9"}, c]
    found = values("network-design", sections=rows, valve="regulux")
    assert found["required_pa"] == pytest.approx(1e5 * ((0.102 / 0.51) ** 2 + (0.102 / 1.31) ** 2))
    assert [found["sections"][name]["dial"] for name in "AB"] == ["4 turns", "5"]


def test_a_flowmeter_is_set_in_litres_a_minute():
    found = values("network-design", sections=SECTIONS, valve="flowmeter")["sections"]
    assert [found[name]["setting"] for name in DUTIES] == pytest.approx([1, 110 / 60, 2.5])


def test_a_valve_that_cannot_close_enough_or_is_noisy_is_named():
    told = notes("network-design", sections=parallel(A=335, B=10), valve="v-exact-ii")
    assert told["out_of_range"].endswith(": B.")
    assert told["valve_noise"].endswith(": A, B.")


def test_unbalanced_a_named_valve_is_wide_open_or_at_the_networks_setting():
    for setting, kv in ((None, 0.67), (3, 0.15)):
        found = values(
            "network-flows",
            sections=parallel(A=50),
            valve="v-exact-ii",
            setting=setting,
            available=4,
        )
        assert found["total_flow_m3_s"] == pytest.approx(kv * 0.2 / 3600)


def test_a_setting_is_refused_at_its_section():
    assert errors(
        "network-design", sections=changed_section(SECTIONS, "B", setting=9), valve="v-exact-ii"
    ) == {"sections.B.setting": "out_of_range"}
    for name in "MB":
        rows = changed_section(SECTIONS, name, setting=2)
        assert list(
            errors("network-design", sections=rows, valve="av-9" if name == "M" else None)
        ) == [f"sections.{name}.setting"]


def test_a_variants_verdict_rests_on_the_positions_and_its_remedy_names_them():
    plan = [row | {"setting": 8} for row in parallel(A=200, B=44)]
    found = values("network-variant", sections=plan, variant=plan, valve="v-exact-ii", available=9)
    assert found["verdict"] == "marginal"
    (remedy,) = found["remedies"]
    assert {name: each["dial"] for name, each in remedy["settings"].items()} == {"A": "8", "B": "3"}


def test_an_added_terminal_gets_a_position():
    plan = parallel(A=201)
    found = values(
        "network-variant",
        sections=plan,
        variant=parallel(A=201, B=75),
        valve="v-exact-ii",
        balanced=True,
    )
    added = next(each for each in found["terminals"] if each["id"] == "B")
    assert (added["setting"], added["flow_m3_s"]) == (4, pytest.approx(79.5 * LITRES_PER_HOUR))


@pytest.mark.parametrize(
    "template", templates_for("water"), ids=lambda template: template.pictogram
)
def test_the_templates_count_a_thermostatic_valve_with_its_head_on(template):
    found = values("network-design", **template.inputs)
    index = found["sections"][found["index_terminal"]]
    assert index["setting"] == 8
    assert found["required_pa"] > 1e5 * (index["flow_m3_s"] * 3600 / 0.67) ** 2


def test_the_excess_that_a_coarse_dial_forces_is_no_fault():
    """At 9 kPa position 3 gives 45 l/h and position 4 gives 79.5."""
    for flow, verdict in ((50, "ok"), (44, "marginal")):
        plan = [row | {"setting": 4} for row in parallel(B=flow)]
        found = values(
            "network-variant", sections=plan, variant=plan, valve="v-exact-ii", available=9
        )
        assert found["verdict"] == verdict


def test_a_rows_kv_goes_with_the_networks_valve_but_not_with_its_own():
    row = valve_section("T", "S", None, 0.5, flow=100)
    found = values("network-design", sections=[row], valve="regulux")
    assert found["required_pa"] == pytest.approx(1e5 * (0.2**2 + (0.1 / 1.31) ** 2))
    assert errors("network-design", sections=[row | {"valve": "av-9"}]) == {
        "sections.T.kv": "conflict"
    }


def test_the_bill_counts_the_named_parts():
    rows = changed_section(SECTIONS, "M", component="dirtmag-20")
    bill = values("network-design", sections=rows, valve="av-9")["bill"]
    assert {item["part"]: item["count"] for item in bill if "part" in item} == {
        "dirtmag-20": 1,
        "av-9": 3,
    }


@pytest.mark.parametrize(("setting", "kv"), [(None, 0.67), (4, 0.265)])
def test_a_terminals_own_lockshield_leaves_the_thermostatic_valve_in_series(setting, kv):
    rows = [row | {"valve": "regulux"} for row in parallel(A=100)]
    found = values("network-design", sections=rows, valve="v-exact-ii", setting=setting)
    assert found["required_pa"] == pytest.approx(1e5 * ((0.1 / kv) ** 2 + (0.1 / 1.31) ** 2))


def test_with_no_design_flows_the_valve_goes_on_every_leaf():
    a, b = parallel(A=None, B=None)
    network = {"valve": "v-exact-ii", "setting": 3, "available": 4}
    found = values("network-flows", sections=[a, b | {"setting": 8}], **network)["sections"]
    assert [found[name]["flow_m3_s"] * 3600 for name in "AB"] == pytest.approx([0.03, 0.134])


def test_a_leaf_with_no_duty_among_terminals_may_be_a_bypass_and_is_named():
    rows = [*parallel(A=100), valve_section("B", "S", None, 1)]
    told = notes("network-flows", sections=rows, valve="v-exact-ii", available=4)
    assert told["valve_left_out"].endswith(": B.")


def test_an_added_valves_flow_is_that_of_its_position_even_if_the_verdict_takes_it_as_open():
    plant = {"sections": parallel(A=201), "variant": parallel(A=201, B=75), "valve": "v-exact-ii"}
    added = next(t for t in values("network-variant", **plant)["terminals"] if t["id"] == "B")
    assert (added["setting"], added["set_flow_m3_s"]) == (4, pytest.approx(79.5 * LITRES_PER_HOUR))


@pytest.mark.parametrize(
    "planned",
    [{"valve": "ra-n-15"}, {"setting": 3}, {"kv": 1}, {"balancing_kv": 0.3}],
    ids=str,
)
def test_a_valve_or_setting_that_the_variant_leaves_out_is_pointed_at(planned):
    plan = changed_section(SECTIONS, "B", **planned)
    told = notes("network-variant", sections=plan, variant=SECTIONS, valve="av-9")
    assert told["valve_dropped"].endswith(": B.")
    assert "valve_dropped" not in notes(
        "network-variant", sections=plan, variant=plan, valve="av-9"
    )


def test_settings_hold_at_the_pressure_needed_and_not_at_a_higher_residual_head():
    plant = {"sections": parallel(A=201), "valve": "v-exact-ii"}
    assert "9" in notes("network-design", **plant, residual_head=30)["head_to_spare"]
    assert "head_to_spare" not in notes("network-design", **plant, residual_head=10)
