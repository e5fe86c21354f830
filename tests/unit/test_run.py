"""The contract of `portata.run`: errors by field, all together, never an exception."""

import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import portata
from portata.toolkit.fields import Choice
from portata.toolkit.groups import Rows, fields_of
from portata.toolkit.runner import _PART_TOO_EXTREME, answer
from portata.tools.registry import SCREENS, tool_on, tool_taking
from tests.support import errors, values

PIPE = {"series": "copper", "size": "22x1", "flow": 800}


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


def test_all_errors_come_together_in_the_users_language():
    reply = portata.run("pipe", {"flow": "x", "length": -1, "temperature": -5}, "it")
    assert set(reply) == {"tool", "status", "errors"}
    texts = {error["field"]: error["text"] for error in reply["errors"]}
    assert set(texts) == {"flow", "temperature", "series", "length"}
    assert texts["flow"] == "Portata: «x» non è un numero."


def test_a_bad_tool_language_or_mapping_is_an_error_too():
    reply = portata.run("tubo", ["flow"], "fr")
    assert [error["field"] for error in reply["errors"]] == ["lang", "tool", "inputs"]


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


@pytest.mark.parametrize("screen", SCREENS)
def test_every_example_works_and_gives_exactly_the_declared_outputs(screen):
    tool = tool_on(screen)
    assert tool.screen == screen
    assert {output.key for output in tool.outputs} == set(values(tool.id, **tool.example))


junk = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=5), inner, max_size=3)
    ),
    max_leaves=5,
)
extremes = st.sampled_from([0, 1e-9, 1e-4, 0.5, 1, 7, 40, 100, 1e4, 1e6, 1e8, -5, "", "1.500"])


def mutated(data, items, inputs):
    inputs = dict(inputs)
    for field in data.draw(st.lists(st.sampled_from(list(fields_of(items))), max_size=3)):
        rows = inputs.get(field.name)
        if (
            isinstance(field, Rows)
            and isinstance(rows, list)
            and all(type(r) is dict for r in rows)
        ):
            inputs[field.name] = [mutated(data, field.items, row) for row in rows]
        elif isinstance(field, Choice):
            inputs[field.name] = data.draw(st.sampled_from([option.id for option in field.options]))
        else:
            inputs[field.name] = data.draw(st.one_of(extremes, extremes, junk))
    return inputs


@pytest.mark.parametrize("screen", SCREENS)
@settings(max_examples=120)
@given(data=st.data(), lang=st.sampled_from(["it", "en"]))
def test_any_input_gives_finite_values_or_errors(screen, data, lang):
    tool = tool_on(screen)
    inputs = mutated(data, tool.cards, tool.example)
    reply = portata.run(tool.id, inputs, lang)
    if reply["status"] != "error":
        result = answer(tool_taking(tool.id, inputs), inputs, lang).result
        headings = [e.title for e in result.exhibits] + [step.label for step in result.working]
        assert _PART_TOO_EXTREME not in headings
    assert json.loads(json.dumps(reply, allow_nan=False)) == reply
    assert all(
        error["field"] for error in reply.get("errors", []) if error["code"] != "unknown_field"
    )
