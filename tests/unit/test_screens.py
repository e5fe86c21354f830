import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from portata.locale import Text
from portata.quantities import units
from portata.quantities.style import Style
from portata.state.draft import Draft
from portata.toolkit.fields import Condition, Flag, Number
from portata.toolkit.groups import Group, Rows
from portata.toolkit.result import Result
from portata.tools.registry import SCREENS, tool_on
from tests.support import LITRES_PER_HOUR, copper, values
from tests.unit.screen_driver import Screen

PIPE = {"series": "copper", "size": "22x1", "flow": 800}


@pytest.mark.parametrize("tool", SCREENS)
@pytest.mark.parametrize("lang", ["it", "en"])
def test_every_tool_opens_with_an_answer_and_unique_ids(tool, lang):
    screen = Screen(tool, lang=lang)
    assert any(screen.outputs.values()) or "<table" in screen.html
    ids = [found["id"] for _tag, found in screen.elements if "id" in found]
    assert len(ids) == len(set(ids))


def test_a_link_gives_what_run_gives_in_either_language():
    inputs = PIPE | {"length": "1.500"}
    for lang, shown in (("it", "1,5"), ("en", "1.5")):
        screen = Screen("pipe", inputs, lang)
        assert screen.fields["length"] == shown
        assert screen.number("total_pa") == values("pipe", **PIPE, length=1.5)["total_pa"]


def test_what_is_typed_goes_into_the_link_in_one_form():
    screen = Screen("pipe", PIPE).set("flow", "1.500").set("length", "2,5").set("kv", "1,234")
    assert screen.route == "#/pipe?flow=1500&series=copper&size=22x1&length=2.5&kv=1.234"
    assert screen.reopened("en").outputs == screen.outputs


@pytest.mark.parametrize("typed", ["", "1,", "-", "3 bar"])
def test_a_half_typed_value_leaves_no_current_figure_and_is_kept(typed):
    screen = Screen("pipe").set("length", typed)
    assert "headline stale" in screen.html
    assert set(screen.outputs.values()) == {None}
    assert screen.reopened().fields["length"] == typed


@given(st.lists(st.sampled_from(units.FLOW.offered), min_size=1, max_size=4), st.integers(1, 99999))
@settings(max_examples=25)
def test_the_display_unit_never_changes_the_result(shown_in, flow):
    screen = Screen("pipe").set("flow", str(flow))
    before = screen.outputs
    for unit in shown_in:
        assert screen.do("unit", "flow", unit.symbol).outputs == before
    assert screen.send({"do": "style", "lang": "en", "units": "si"}).outputs == before


def test_a_bare_number_is_in_the_unit_beside_it():
    screen = Screen("pipe").do("unit", "flow", "m3/h")
    assert screen.fields["flow"] == "0,8"
    assert screen.set("flow", "1,8").number("flow_m3_s") == pytest.approx(0.0005)
    assert screen.set("flow", "2 l/s").fields["f-flow-unit"] == "l/s"


def test_changing_the_language_keeps_the_meaning_of_what_was_typed():
    screen = Screen("pipe").set("flow", "1.500").send({"do": "style", "lang": "en", "units": "si"})
    assert screen.fields["flow"] == "1500"
    assert screen.number("flow_m3_s") == pytest.approx(1500 * LITRES_PER_HOUR)


def test_turning_to_another_known_quantity_starts_from_the_answer():
    screen = Screen("pipe", PIPE).do("choose", value="velocity")
    assert (screen.fields["velocity"], "flow" in screen.fields) == ("0,7074", False)


def test_another_material_keeps_the_nearest_bore():
    assert Screen("pipe", PIPE).set("series", "multilayer").fields["size"] == "26x3"


def test_a_field_that_stops_applying_stops_counting_and_comes_back():
    screen = Screen("pipe", PIPE)
    plain = screen.outputs
    mixed = screen.set("fluid", "ethylene-glycol").set("glycol", "30").outputs
    assert "Glicole in volume: 30" in screen.html
    assert screen.set("fluid", "water").outputs == plain != mixed
    assert screen.set("fluid", "ethylene-glycol").outputs == mixed


def test_a_bore_of_ones_own():
    screen = Screen("pipe", PIPE)
    plain = screen.number("total_pa")
    assert "size" not in screen.set("series", "").fields
    assert screen.set("inner_diameter", "20").number("total_pa") == plain
    assert screen.reopened().outputs == screen.outputs
    assert screen.set("series", "copper").fields["size"] == "22x1"


def test_a_link_with_a_rest_loss_shows_it_as_a_piece():
    side = [copper("22x1", 2)]
    screen = Screen("variant", {"flow": 800, "planned": side, "variant": side, "rest_loss": 25})
    shown = [screen.fields[name] for name in ("scope", "rest_loss", "f-rest-loss-unit")]
    assert shown == ["piece", "25", "kPa"]


def test_rows_are_added_removed_and_brought_back():
    screen = Screen("circuit").do("add-row", "segments")
    assert (screen.fields["segments.2.size"], screen.fields["segments.2.length"]) == ("22x1", "1")
    before = screen.fields
    assert screen.do("remove-row", "segments.0").fields["segments.0.length"] == "16"
    assert screen.do("undo").fields == before


@pytest.mark.parametrize(
    ("stray", "path"),
    [
        ({"lenght": 9}, "lenght"),
        ({"fittings": "{"}, "fittings"),
        ({"fittings": {"elbow": 2}}, "fittings.elbow"),
    ],
)
def test_what_a_link_brings_wrongly_blocks_the_answer_until_it_is_dropped(stray, path):
    screen = Screen("pipe", PIPE | stray)
    assert screen.outputs == {}
    assert f'data-do="drop" data-name="{path}"' in screen.html
    assert screen.do("drop", path).outputs == Screen("pipe", PIPE).outputs


def test_a_field_given_twice_in_a_link_is_refused():
    screen = Screen("").do("open", value="#/pipe?series=copper&size=28&flow=800&flow=900")
    assert (screen.outputs, screen.fields["flow"]) == ({}, "800 | 900")


def test_markup_in_a_link_stays_text():
    markup = '"><img src=x>'
    inputs = {"flow": markup, "series": markup, markup: 1, "fittings": {markup: markup}}
    assert "img" not in [tag for tag, _found in Screen("pipe", inputs).elements]


def test_an_unknown_screen_says_so():
    assert "una schermata che questa versione non ha" in Screen("teapot").html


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


def test_details_that_cannot_be_worked_out_say_so_beside_the_answer(monkeypatch):
    for part in ("segment_steps", "loss_shares"):
        monkeypatch.setattr(f"portata.tools.conduits.one_conduit.{part}", lambda *_: 1 / 0)
    screen = Screen("pipe", lang="en").do("working", value="shown")
    assert screen.html.count("The details cannot be shown") == 2
    assert screen.number("total_pa") > 0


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


def test_rows_left_alone_are_read_again_once_a_choice_around_them_asks_more_of_them():
    counting = Condition(lambda raw: raw.get("counted") == "true")
    count = Number("count", Text("Count"), quantity=units.LENGTH, required=True, when=counting)
    rows = Rows("rows", Text("Rows"), items=[count], row_label=Text("Row"), add_label=Text("Add"))
    tool = tool_on("pipe")._replace(
        cards=[Group([Flag("counted", Text("Counted")), rows])],
        calculate=lambda inputs: Result({"rows": len(inputs[rows])}),
    )
    draft = Draft(tool, {"counted": "false", "rows": [{}]}, Style.usual("en"))
    assert draft.answer().result.values == {"rows": 1}
    draft.form.cells["counted"] = "true"
    draft.form.forget()
    assert [problem.field for problem in draft.answer().problems] == ["rows.0.count"]


def test_a_doubt_about_a_row_is_still_told_after_a_key_elsewhere():
    screen = Screen("circuit").set("segments.0.length", "1.500").set("flow", "700")
    assert "è stato letto come" in screen.html


def test_a_link_opened_just_after_a_key_is_not_overwritten_by_it():
    screen = Screen("pipe", PIPE)
    screen.app.handle([{"do": "set", "name": "flow", "value": "900", "typed": True}])
    screen.do("open", value="#/pipe?series=copper&size=15x1&flow=100")
    assert (screen.effects["edited"], screen.fields["flow"]) == ({}, "100")
