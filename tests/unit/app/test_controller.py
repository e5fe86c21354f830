import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from portata.tools.registry import SCREENS
from tests.support import values
from tests.unit.screen_driver import Screen
from tests.unit.support import PIPE


def test_a_link_gives_what_run_gives_in_either_language():
    inputs = PIPE | {"length": "1.500"}
    for lang, shown in (("it", "1,5"), ("en", "1.5")):
        screen = Screen("pipe", inputs, lang)
        assert screen.fields["length"] == shown
        assert screen.number("total_pa") == values("pipe", **PIPE, length=1.5)["total_pa"]


@pytest.mark.parametrize("tool", SCREENS)
@settings(max_examples=6)
@given(data=st.data())
def test_after_any_taps_the_link_reopens_the_same_answer(tool, data):
    screen = Screen(tool)
    for _ in range(8):
        usable = [
            (index, tag, found)
            for index, (tag, found) in enumerate(screen.elements)
            if tag in ("input", "select") or "data-do" in found
        ]
        index, tag, found = data.draw(st.sampled_from(usable))
        value = found.get("value", "")
        if tag == "select":
            following = [*screen.elements[index + 1 :], ("", {})]
            count = next(n for n, (name, _found) in enumerate(following) if name != "option")
            value = data.draw(st.sampled_from(following[:count]))[1]["value"]
        elif found.get("type") == "text":
            value = data.draw(st.sampled_from(["", "0", "3", "1,5", "1.500", "40", "x"]))
        if found.get("name") == "medium":
            continue
        screen.do(found.get("data-do", "set"), found.get("data-name", found.get("name", "")), value)
    current = {key: value for key, value in screen.outputs.items() if value}
    assert {key: value for key, value in screen.reopened().outputs.items() if value} == current


@pytest.mark.parametrize("name", ["variant", "variant.air", "pipe-size", "pipe", "insulation"])
def test_the_bar_that_a_key_brings_first_is_the_bar_of_the_whole_screen(name):
    screen, dice = Screen(name), random.Random(name)
    if name.startswith("variant"):
        screen.set("scope", "whole")
    boxes = [a["name"] for _tag, a in screen.elements if a.get("inputmode") and a.get("value")]
    start = dict(screen.fields)
    for box in dice.choices(boxes, k=25):
        far = float(start[box].replace(",", ".")) * 10 ** dice.uniform(-2, 3)
        for typed in (f"{far:.3f}", start[box]):
            screen.send({"do": "set", "name": box, "value": typed, "typed": True})
            assert screen.effects["bar"] in screen.html, (box, typed)


def test_a_link_opened_just_after_a_key_is_not_overwritten_by_it():
    screen = Screen("pipe", PIPE)
    screen.app.handle([{"do": "set", "name": "flow", "value": "900", "typed": True}])
    screen.do("open", value="#/pipe?series=copper&size=15x1&flow=100")
    assert (screen.effects["edited"], screen.fields["flow"]) == ({}, "100")
