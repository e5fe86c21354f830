from tests.unit.screen_driver import Screen


def test_an_error_in_a_folded_row_leads_to_it():
    screen = (
        Screen("network-design")
        .do("unfold", "sections.3")
        .set("sections.3.length", "x")
        .do("unfold")
    )
    assert 'data-do="unfold" data-name="sections.3"' in screen.html.partition('id="form"')[0]
    assert "Tratti › T2 › Lunghezza" in screen.html
