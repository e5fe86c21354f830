from tests.unit.support import restoring


def test_a_long_list_of_jobs_shows_the_latest_and_finds_the_rest():
    screen, first = restoring()
    assert "Lavori meno recenti: 30" in screen.send(first).html
    assert ">Casa 7<" not in screen.html
    assert ">Casa 7<" in screen.do("type", "search", "casa 7").html
