from decimal import Decimal

import pytest

import portata
from tests.support import errors, values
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
