from decimal import Decimal

import pytest

import portata
from tests.support import LITRES_PER_HOUR, copper, errors, values
from tests.unit.screen_driver import Screen
from tests.unit.support import PIPE


@pytest.mark.parametrize(
    ("change", "field", "code"),
    [
        ({"flow": -1}, "flow", "negative"),
        ({"flow": float("nan")}, "flow", "not_a_number"),
        ({"flow": float("inf")}, "flow", "not_a_number"),
        ({"flow": 10**400}, "flow", "not_a_number"),
        ({"flow": True}, "flow", "not_a_number"),
        ({"flow": [800]}, "flow", "not_a_number"),
        ({"flow": 1e-300}, "flow", "out_of_range"),
        ({"flow": 1e300}, "flow", "out_of_range"),
        ({"flow": "3 bar"}, "flow", "wrong_unit"),
        ({"flow": None}, "flow", "required"),
        ({"velocity": 1}, "velocity", "conflict"),
        ({"flwo": 1}, "flwo", "unknown_field"),
        ({"size": "23"}, "size", "unknown_size"),
        ({"size": None}, "size", "required"),
        ({"series": "gold"}, "series", "unknown_choice"),
        ({"inner_diameter": 20}, "inner_diameter", "conflict"),
        ({"roughness": 15}, "roughness", "out_of_range"),
        ({"fittings": {"bend90": 1}}, "fittings.bend90", "unknown_fitting"),
        ({"fittings": {"bend-90": -1}}, "fittings.bend-90", "negative"),
        ({"fittings": {"bend-90": 1.5}}, "fittings.bend-90", "not_a_count"),
        ({"fittings": {"lockshield": 1}, "size": "108"}, "fittings.lockshield", "out_of_range"),
        ({"fittings": 4}, "fittings", "wrong_type"),
        ({"fittings": "{bend-90: 4}"}, "fittings", "not_json"),
        ({"fittings": '{"bend-90": 4, "bend-90": 1}'}, "fittings", "duplicate"),
        ({"fittings": "[" * 100_000}, "fittings", "too_deep"),
    ],
    ids=lambda what: str(what)[:40],
)
def test_nonsense_is_refused_by_field(change, field, code):
    assert errors("pipe", **PIPE | change) == {field: code}


def test_an_ambiguous_number_says_how_it_was_read():
    reply = portata.run("pipe", PIPE | {"flow": "1.500"}, "it")
    assert reply["status"] == "warning"
    assert reply["values"]["flow_m3_s"] == pytest.approx(1.5 / 3600)
    assert reply["notes"] == [
        {"code": "ambiguous_number", "text": "Portata: «1.500» è stato letto come 1500\u00a0l/h."}
    ]


def test_other_kinds_of_number_and_other_letter_cases_are_taken():
    assert values("pipe", series=" Copper", size="22X1", flow=Decimal(800)) == values(
        "pipe", **PIPE
    )


@pytest.mark.parametrize(
    ("temperature", "density"), [(20, 998.21), (80, 971.79), ("90/70", 971.79)]
)
def test_a_mass_flow_goes_by_the_liquids_density(temperature, density):
    """IAPWS-95. The liquid is described after the flow, and outside the rows."""
    rows = [copper("22x1", 5, id=name, flow="500 kg/h") | {"from": "S"} for name in "AB"]
    found = values("network-design", sections=rows, temperature=temperature)
    assert found["total_flow_m3_s"] == pytest.approx(1000 / 3600 / density, rel=2e-4)


def test_a_mass_flow_of_air_and_of_a_situations_water():
    """1.2041 kg/m³ at 20 °C; a radiator's water is at 60 °C, 983.20 kg/m³."""
    assert values("duct", diameter=200, flow="0.12041 kg/s")["flow_m3_s"] == pytest.approx(
        0.1, rel=1e-3
    )
    run = [copper("15x1", 5)]
    found = values("variant", situation="radiator", flow="98.32 kg/h", planned=run, variant=run)
    assert found["design_flow_m3_s"] == pytest.approx(100 * LITRES_PER_HOUR, rel=2e-4)


def test_a_rows_mass_flow_follows_the_temperature_on_the_screen():
    rows = [copper("22x1", 5, id="T", flow="1000 kg/h") | {"from": "S"}]
    screen = Screen("network-design", {"sections": rows, "temperature": 20}).set(
        "temperature", "80"
    )
    assert screen.number("total_flow_m3_s") == pytest.approx(1000 / 3600 / 971.79, rel=2e-4)


def test_a_flow_shown_as_a_mass_is_converted_by_the_density():
    screen = Screen("pipe", copper("22x1", 5, flow=1000, temperature=80))
    assert screen.do("unit", "flow", "kg/h").fields["flow"] == "971,8"
