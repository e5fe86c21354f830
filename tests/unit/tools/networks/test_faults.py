import pytest

import portata
from tests.networks import ladder
from tests.support import copper, errors, values
from tests.unit.support import RISER, changed_section, valve_section


@pytest.mark.parametrize(
    ("sections", "more", "field", "code", "named"),
    [
        (changed_section(RISER, "T3", id="T2"), {}, "sections.T2.id", "duplicate", "T2"),
        (changed_section(RISER, "T3", length=-1), {}, "sections.T3.length", "negative", "T3"),
        (changed_section(RISER, "M3", **{"from": "X"}), {}, "supply", "several_sources", "S, X"),
        (
            changed_section(RISER, "M3", **{"from": "X"}),
            {"supply": "S"},
            "sections.M3.from",
            "disconnected",
            "M3, T3, M4, T4",
        ),
        (RISER, {"supply": "Q"}, "supply", "unknown_supply", "Q"),
        (
            [valve_section("a", "A", "B", 1), valve_section("b", "B", "A", 1)],
            {},
            "supply",
            "no_source",
            "supply",
        ),
        ([*RISER, valve_section("ring", "N1", "N3", 1)], {}, "sections", "ring", "ring"),
        (
            [*RISER, valve_section("by", "N4", "", 1)],
            {},
            "sections.by.flow",
            "open_leaf",
            "network-flows",
        ),
        (
            changed_section(RISER, "M2", flow=500),
            {},
            "sections.M2.flow",
            "wrong_sum",
            "add up to 600",
        ),
        (changed_section(RISER, "T1", flow=1e7), {}, "sections.M1.size", "nothing_fits", "M1"),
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
    network["sections"].append(valve_section("by", "a1", "b1", 1))
    assert errors("network-design", **network) == {"sections": "bypass"}
    assert values("network-flows", **network, available=10)["sections"]["by"]["flow_m3_s"] > 0
    assert errors(
        "network-flows", sections=[copper("28", 0, id="x") | {"from": "S"}], available=1
    ) == {"sections": "short_circuit"}
