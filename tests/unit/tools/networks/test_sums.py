import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from portata.tools.networks.templates import templates_for
from tests.support import copper, errors, notes, values
from tests.unit.support import RISER, changed_section

SUMS = {"M1": 800, "M2": 600, "M3": 400, "M4": 200}


def with_sums(rows, sums):
    return [row | {"flow": sums[row["id"]]} if row["id"] in sums else row for row in rows]


@pytest.mark.parametrize(
    ("tool", "more"), [("network-design", {}), ("network-flows", {"available": 9})]
)
def test_sums_on_the_mains_change_nothing(tool, more):
    summed = with_sums(RISER, SUMS)
    assert values(tool, sections=summed, **more) == values(tool, sections=RISER, **more)
    assert "M1, M2, M3, M4" in notes(tool, sections=summed, **more)["summed_mains"]


def test_the_return_pipes_may_have_them_too():
    plant = templates_for("water")[1].inputs
    summed = with_sums(plant["sections"], SUMS | {f"R{n}": 200 * n for n in range(1, 5)})
    assert values("network-design", **plant | {"sections": summed}) == values(
        "network-design", **plant
    )


@given(seed=st.integers(0, 10**6))
def test_any_tree_with_rounded_sums_is_read_and_a_wrong_sum_is_refused_at_its_main(seed):
    draw = random.Random(seed)
    parents = [draw.randrange(n) for n in range(1, draw.randint(4, 12))]
    loads = [0.0] * (len(parents) + 1)
    for node in reversed(range(1, len(loads))):
        loads[node] = loads[node] or draw.uniform(1.2, 3)
        loads[parents[node - 1]] += loads[node]
    rows = [
        copper("28x1.5", 4, id=f"S{node}", to=f"N{node}", power=round(loads[node], 1))
        | {"from": f"N{parent}"}
        for node, parent in enumerate(parents, 1)
    ]
    leaves = [row for node, row in enumerate(rows, 1) if node not in parents]
    total = values("heat-flow", power=sum(row["power"] for row in leaves), delta_t=10)["flow_m3_s"]
    assert values("network-design", sections=rows, delta_t=10)["total_flow_m3_s"] == pytest.approx(
        total
    )
    for main in [row for row in rows if row not in leaves][:1]:
        wrong = changed_section(rows, main["id"], power=round(1.12 * main["power"], 1))
        assert errors("network-design", sections=wrong, delta_t=10) == {
            f"sections.{main['id']}.power": "wrong_sum"
        }


def test_a_sum_that_is_off_by_more_than_its_last_digits_is_refused():
    assert "summed_mains" in notes("network-design", sections=with_sums(RISER, {"M2": 602}))
    assert errors("network-design", sections=with_sums(RISER, {"M2": 610})) == {
        "sections.M2.flow": "wrong_sum"
    }


def test_a_variant_may_keep_the_plans_old_sums():
    def variant(rows):
        return values(
            "network-variant",
            sections=rows,
            variant=changed_section(rows, "T4", flow=260),
            balanced=True,
        )

    assert variant(with_sums(RISER, SUMS)) == variant(RISER)


def test_a_wrong_sum_is_refused_where_it_would_put_a_valve_on_the_main():
    wrong = with_sums([row | {"size": "22x1"} for row in RISER], {"M2": 700})
    assert errors("network-flows", sections=wrong, available=9, valve="av-9") == {
        "sections.M2.flow": "wrong_sum"
    }


def test_equal_radiators_on_one_pipe_are_not_silently_taken_for_one():
    ring = [
        copper("18x1", 4, id=f"R{n}", to=f"N{n}", power=1, kv=2) | {"from": f"N{n - 1}"}
        for n in (1, 2, 3)
    ]
    assert notes("network-design", sections=ring, delta_t=10)["in_series"].endswith(": R1, R2.")
    assert "in_series" not in notes("network-design", sections=with_sums(RISER, SUMS))
