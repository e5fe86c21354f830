import pytest

from portata.tools.registry import SCREENS
from tests.unit.screen_driver import Screen
from tests.unit.support import handed_over, listed, restored, saved


def test_jobs_are_searched_renamed_duplicated_and_deleted_with_undo():
    screen = restored().do("duplicate-job", "j1").do("edit-record", "name.j1", "Università")
    assert len(listed(screen, "calculations")) == 4
    assert "(copia)" not in screen.do("type", "search", "UNIVERSITA bagno").html
    assert "Università" in screen.html
    assert "Università" not in screen.do("delete-record", "j1").html
    assert "Università" in screen.do("open", value="#/jobs").do("undo").html


@pytest.mark.parametrize("name", SCREENS)
def test_any_screen_saved_and_sent_gives_the_same_figures_on_another_phone(name):
    screen = saved(Screen(name))
    figures = screen.outputs
    other = restored(handed_over(screen.do("job-file", listed(screen, "jobs")[0]["id"])))
    other.do("open", value=f"#/job?id={listed(other, 'jobs')[0]['id']}")
    link = next(
        found["href"] for _tag, found in other.elements if found.get("class") == "tool-link"
    )
    assert other.do("open", value=link).outputs == figures
