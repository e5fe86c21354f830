from math import pi

import pytest

from tests.unit.screen_driver import Screen
from tests.unit.support import handed_over, listed, restored, saved


def test_own_parts_are_used_elsewhere_and_travel_with_the_job():
    own = {"inner_diameter": 20, "kv": 2, "fittings": [{"id": "own", "parameters": {"xi": 7}}]}
    screen = Screen("pipe", {**own, "flow": 900, "length": 5})
    for path, name in (
        ("inner_diameter", "Tubo"),
        ("kv", "Valvola"),
        ("fittings.own.xi", "Filtro"),
    ):
        screen.do("parts.open", path).do("type", "part", name).do("parts.keep")
    pipe, valve, fitting = (part["id"] for part in listed(screen, "parts"))

    screen.do("open", value="#/pipe?series=copper&size=28x1.5&flow=900&length=5")
    screen.do("parts.open", "series").do("parts.use", pipe)
    screen.do("picker", "fittings").do("parts.add-fitting", fitting)
    velocity = 900 / 3.6e6 / (pi * 0.01**2)
    assert screen.number("local_pa") == pytest.approx(7 * 988 * velocity**2 / 2, rel=1e-3)

    saved(screen).do("job-file", listed(screen, "jobs")[0]["id"])
    assert {part["name"] for part in listed(restored(handed_over(screen)), "parts")} == {
        "Tubo",
        "Filtro",
    }
    assert "Le mie valvole: Valvola" in screen.do("parts.open", "kv").do("parts.use", valve).html
    assert "Le mie valvole: Valvola" not in screen.set("kv", "2,5").html
