"""Editing a network without naming a node."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from portata.state import work
from tests.networks import ladder
from tests.support import LITRES_PER_HOUR
from tests.unit.screen_driver import Screen


def names(screen):
    return [row.cells["id"] for row in screen.app.drafts["network-design"].sheet.cells["sections"]]


def litres(screen):
    return round(screen.number("total_flow_m3_s") / LITRES_PER_HOUR)


def test_a_main_is_duplicated_and_removed_with_all_that_hangs_from_it():
    screen = Screen("network-design").do("duplicate", "sections.4")
    assert (names(screen)[8:], litres(screen)) == (["M5", "T5", "M6", "T6"], 1200)
    assert (names(screen.do("remove-row", "sections.2")), litres(screen)) == (["M1", "T1"], 200)
    assert litres(screen.do("undo")) == 1200


@pytest.mark.parametrize(("template", "row"), [(0, 2), (1, 4)])
def test_a_riser_gains_a_floor(template, row):
    screen = Screen("network-design").do("template", f"sections.{template}")
    head = screen.number("required_pa")
    assert litres(screen.do("extend", f"sections.{row}")) == 1000
    assert screen.number("required_pa") != head
    assert screen.fields[next(name for name in screen.fields if name.endswith(".id"))] == "T5"


@settings(max_examples=30)
@given(
    st.integers(0, 2),
    st.lists(
        st.tuples(st.sampled_from(["extend", "duplicate", "add-row"]), st.integers(0, 99)),
        max_size=5,
    ),
)
def test_adding_terminals_always_leaves_a_network_that_can_be_designed(template, edits):
    screen = Screen("network-design").do("template", f"sections.{template}")
    for what, row in edits:
        path, before = f"sections.{row % len(names(screen))}", litres(screen)
        offered = {
            e.get("data-do")
            for _tag, e in screen.do("unfold", path).elements
            if e.get("data-name") == path
        }
        if what in offered:
            assert litres(screen.do(what, path)) > before


def test_a_network_goes_whole_into_the_other_tools():
    screen = Screen("network-design").do("template", "sections.1")
    route = screen.do("onward", "1").effects["goto"]
    assert screen.do("open", value=route).outputs["verdict"] == "ok"


def test_an_error_in_a_folded_row_leads_to_it():
    screen = (
        Screen("network-design")
        .do("unfold", "sections.3")
        .set("sections.3.length", "x")
        .do("unfold")
    )
    assert 'data-do="unfold" data-name="sections.3"' in screen.html.partition('id="form"')[0]
    assert "Tratti › T2 › Lunghezza" in screen.html


def test_long_work_comes_in_slices_and_can_be_stopped(monkeypatch):
    clock = iter(range(10**6))
    screen = Screen("network-flows", ladder(100) | {"available": 30})
    monkeypatch.setattr(work, "monotonic", lambda: next(clock))
    page = screen.app.handle([{"do": "set", "name": "available", "value": "40"}])
    assert (page["busy"], "data-si=" in page["html"], "<progress" in page["html"]) == (
        True,
        False,
        True,
    )
    progress = [screen.app.handle([{"do": "work"}])["progress"] for _ in range(3)]
    assert 0 < progress[0] < progress[1] < progress[2] < 1
    assert screen.app.handle([{"do": "cancel"}])["busy"] is False
    assert screen.do("resume").number("head_pa") == 40_000
