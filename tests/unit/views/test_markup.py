from tests.unit.screen_driver import Screen
from tests.unit.support import handed_over, listed, saved

MARKUP = '</title><img src=x onerror="alert(1)"> {name}'


def test_markup_in_names_and_notes_stays_text_everywhere():
    screen = saved(Screen("pipe"), MARKUP, MARKUP)
    job = listed(screen, "jobs")[0]["id"]
    pages = [screen.html]
    for route in ("#/", "#/jobs", f"#/job?id={job}", f"#/report/job?id={job}"):
        pages.append(screen.do("open", value=route).html)
    pages.append(handed_over(screen.do("report-file")).decode())
    assert all("&lt;img" in page and "<img" not in page for page in pages)
    assert screen.effects["file"]["name"].replace("-", "").removesuffix(".html").isalnum()


def test_markup_in_a_link_stays_text():
    markup = '"><img src=x>'
    inputs = {"flow": markup, "series": markup, markup: 1, "fittings": {markup: markup}}
    assert "img" not in [tag for tag, _found in Screen("pipe", inputs).elements]
