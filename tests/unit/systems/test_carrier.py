from tests.support import copper, values


def test_one_slow_segment_switches_both_sides_of_a_variant():
    inputs = {
        "flow": 480,
        "temperature": 5,
        "fluid": "ethylene-glycol",
        "glycol": 30,
        "planned": [copper("22x1", 10)],
        "variant": [copper("15x1", 1)],
    }
    assert values("variant", **inputs) == values("variant", **inputs, method="colebrook")
