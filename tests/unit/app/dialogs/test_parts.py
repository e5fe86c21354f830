from math import pi

import pytest

from tests.support import values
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


def offered(screen):
    return [a["data-name"] for _tag, a in screen.elements if a.get("class") == "part"]


def test_a_valve_is_searched_for_and_replaces_the_kv_until_it_is_taken_off():
    screen = Screen("pipe", {"inner_diameter": 20, "length": 0, "flow": 800, "kv": 4})
    screen.do("parts.open", "valve").do("type", "wanted", "stad pn20 15")
    assert offered(screen) == ["valve:stad-pn20-15"]
    assert "dati IMI TA, da due copie concordi" in screen.html
    screen.do("parts.pick", "valve:stad-pn20-15").set("setting", "3")
    assert screen.reopened().number("total_pa") == pytest.approx(1e5 * (0.8 / 1.38) ** 2)
    screen.do("parts.open", "valve").do("type", "wanted", "detentore").do(
        "parts.pick", "valve:regulux"
    )
    assert screen.fields["setting"] == ""
    assert screen.do("parts.open", "valve").do("parts.pick", "valve:").number(
        "total_pa"
    ) == pytest.approx(4000)


def test_the_users_own_pump_is_listed_beside_the_typical_ones():
    screen = Screen("pump").do("parts.open", "curve").do("type", "part", "La mia").do("parts.keep")
    own = screen.outputs
    assert offered(screen.do("parts.open", "circulator"))[1:] == [
        f"circulator:typical-{n}m" for n in (4, 6, 8)
    ]
    typical = values("pump", design_flow=2000, design_head=3.5, circulator="typical-8m")
    assert (
        screen.do("parts.pick", "circulator:typical-8m").number("flow_m3_s") == typical["flow_m3_s"]
    )
    assert screen.do("parts.use", offered(screen.do("parts.open", "circulator"))[0]).outputs == own


def test_the_valve_tool_turns_from_the_setting_to_the_loss():
    screen = Screen("valve", {"flow": 100, "pressure_drop": 10})
    assert (
        screen.do("parts.open", "valve").do("parts.pick", "valve:v-exact-ii").outputs["dial"] == "5"
    )
    screen.do("solve-for", value="pressure_drop")
    assert (screen.fields["setting"], screen.number("pressure_drop_pa")) == (
        "5",
        pytest.approx(1e5 * (0.1 / 0.33) ** 2),
    )
