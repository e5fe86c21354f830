import pytest

from portata.tools.registry import SCREENS
from tests.unit.screen_driver import Screen


@pytest.mark.parametrize("tool", SCREENS)
@pytest.mark.parametrize("lang", ["it", "en"])
def test_every_tool_opens_with_an_answer_and_unique_ids(tool, lang):
    screen = Screen(tool, lang=lang)
    assert any(screen.outputs.values()) or "<table" in screen.html
    ids = [found["id"] for _tag, found in screen.elements if "id" in found]
    assert len(ids) == len(set(ids))


def test_an_unknown_screen_says_so():
    assert "una schermata che questa versione non ha" in Screen("teapot").html
