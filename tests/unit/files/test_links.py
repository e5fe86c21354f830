from tests.unit.screen_driver import Screen


def test_a_field_given_twice_in_a_link_is_refused():
    screen = Screen("").do("open", value="#/pipe?series=copper&size=28&flow=800&flow=900")
    assert (screen.outputs, screen.fields["flow"]) == ({}, "800 | 900")
