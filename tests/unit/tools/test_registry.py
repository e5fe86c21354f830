import pytest

from portata.tools.registry import SCREENS, tool_on
from tests.support import values


@pytest.mark.parametrize("screen", SCREENS)
def test_every_example_works_and_gives_exactly_the_declared_outputs(screen):
    tool = tool_on(screen)
    assert tool.screen == screen
    assert {output.key for output in tool.outputs} == set(values(tool.id, **tool.example))
