from tests.unit.screen_driver import Screen


def test_rows_are_added_removed_and_brought_back():
    screen = Screen("circuit").do("add-row", "segments")
    assert (screen.fields["segments.2.size"], screen.fields["segments.2.length"]) == ("22x1", "1")
    before = screen.fields
    assert screen.do("remove-row", "segments.0").fields["segments.0.length"] == "16"
    assert screen.do("undo").fields == before
