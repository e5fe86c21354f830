"""The contract of `portata.run`: errors by field, all together, never an exception."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import portata
from portata.toolkit.fields import Choice
from portata.toolkit.groups import Rows, fields_of
from portata.toolkit.runner import _PART_TOO_EXTREME, answer
from portata.tools.registry import SCREENS, tool_on, tool_taking


def test_all_errors_come_together_in_the_users_language():
    reply = portata.run("pipe", {"flow": "x", "length": -1, "temperature": -5}, "it")
    assert set(reply) == {"tool", "status", "errors"}
    texts = {error["field"]: error["text"] for error in reply["errors"]}
    assert set(texts) == {"flow", "temperature", "series", "length"}
    assert texts["flow"] == "Portata: «x» non è un numero."


def test_a_bad_tool_language_or_mapping_is_an_error_too():
    reply = portata.run("tubo", ["flow"], "fr")
    assert [error["field"] for error in reply["errors"]] == ["lang", "tool", "inputs"]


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
