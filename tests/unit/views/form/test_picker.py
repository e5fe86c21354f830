import pytest

from tests.unit.screen_driver import Screen


@pytest.mark.parametrize(
    ("series", "first"),
    [("multilayer", "press-elbow-90"), ("ppr", "ppr-elbow"), ("copper", "bend-90-tight")],
)
def test_the_fittings_made_for_the_material_are_offered_first(series, first):
    screen = Screen("pipe").set("series", series).do("picker", "fittings")
    offered = [e["data-name"] for _tag, e in screen.elements if e.get("data-do") == "add-fitting"]
    assert offered[0] == f"fittings.{first}"
