import pytest
from hypothesis import given

from tests.support import copper, values, with_changes
from tests.unit.support import SMALLER_VARIANT, variant_cases


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"diameter": 250, "surface": "very-rough"}, "diameter"),
        ({"width": 250, "height": 150}, "width"),
    ],
)
def test_a_duct_variants_remedy_holds_when_it_is_entered(change, key):
    case = {
        "medium": "air",
        "flow": 800,
        "rest_loss": 20,
        "planned": [{"diameter": 250, "length": 10}],
    }
    found = values("variant", **case, variant=[change | {"length": 10}])
    assert found["verdict"] == "fail"
    wider = change | {"length": 10, key: found["remedies"][0][f"{key}_m"] * 1000}
    assert values("variant", **case, variant=[wider])["verdict"] == "ok"


def test_too_fast_is_marginal_at_best_and_only_a_wider_pipe_mends_it():
    inputs = SMALLER_VARIANT | {"variant": [copper("12x1", 0.05)], "rest_loss": 50}
    found = values("variant", **inputs)
    assert (found["verdict"], found["flow_change_pct"] > -5) == ("marginal", True)
    assert [(remedy["kind"], remedy["size"]) for remedy in found["remedies"]] == [
        ("enlarge", "14x1")
    ]
    assert values("variant", **inputs, max_velocity=3)["verdict"] == "ok"


def test_the_remedy_is_for_the_segment_at_fault():
    inputs = {
        "flow": 800,
        "planned": [copper("28", 10), copper("22x1", 10)],
        "variant": [copper("28", 10), copper("15x1", 10)],
    }
    enlarge = values("variant", **inputs)["remedies"][0]
    assert (enlarge["kind"], enlarge["segment"], enlarge["size"]) == ("enlarge", 1, "22x1")


@given(variant_cases)
def test_every_remedy_holds_when_it_is_entered(case):
    found = values("variant", **case)
    assert found["verdict"] != "ok" or not found["remedies"]
    for remedy in found["remedies"]:
        again = values("variant", **with_changes(case, remedy["changes"]))
        assert again["verdict"] == remedy["verdict"]
        assert remedy["verdict"] == "ok" or remedy["kind"] == "extra_head"
        assert again["flow_change_pct"] == pytest.approx(remedy["flow_change_pct"], abs=1e-6)
        if remedy["kind"] == "shorten":
            longer = {path: length + 0.1 for path, length in remedy["changes"].items()}
            assert values("variant", **with_changes(case, longer))["verdict"] != "ok"
        elif remedy["kind"] == "extra_head":
            by_pressure = values("variant", **case, available=remedy["available_pa"] / 1000)
            assert by_pressure["flow_m3_s"] == pytest.approx(again["flow_m3_s"])


def test_a_named_valve_is_opened_to_a_position():
    valve = {"inner_diameter": 30, "length": 0, "valve": "v-exact-ii", "setting": 4}
    # 10 kPa as planned. Kv 0.46 in series leaves 6.68 kPa, which needs Kv 0.324.
    inputs = {
        "scope": "branch",
        "flow": 83.8,
        "planned": [valve],
        "variant": [valve, {"inner_diameter": 30, "length": 0, "kv": 0.46}],
    }
    remedy = values("variant", **inputs)["remedies"][0]
    assert (remedy["kind"], remedy["changes"]) == ("set_valve", {"variant.0.setting": 5})
    assert values("variant", **with_changes(inputs, remedy["changes"]))["verdict"] == "ok"
