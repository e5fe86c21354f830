from tests.support import errors, notes


def test_what_is_too_large_for_a_manifold_or_a_vessel_is_said():
    assert "nothing_fits" in notes(
        "manifold", branches=[{"series": "steel-threaded", "size": 6, "count": 9}]
    )
    vessel = {"volume": 1e5, "max_temperature": 90, "precharge": 150}
    assert "nothing_fits" in notes("vessel", **vessel, relief_pressure=300)
    assert errors("vessel", **vessel, relief_pressure=150) == {"relief_pressure": "too_small"}
