from tests.support import errors
from tests.unit.screen_driver import Screen
from tests.unit.support import FLAT_DUCT, ROUND_DUCT, fitted


def test_nothing_is_extrapolated_or_assumed():
    assert errors("duct", **fitted(FLAT_DUCT, "bend", radius=2.5)) == {
        "fittings.bend.radius": "out_of_range"
    }
    assert errors("duct", **fitted(ROUND_DUCT, "diaphragm")) == {
        "fittings.diaphragm.free_area": "required"
    }
    assert errors("duct", **fitted(ROUND_DUCT, "inlet", angle=3)) == {
        "fittings.inlet.angle": "unknown_field"
    }
    assert errors("duct", **fitted(FLAT_DUCT, "offset-30")) == {
        "fittings.offset-30": "out_of_range"
    }
    assert errors("duct", **fitted(FLAT_DUCT | {"width": 1000}, "bend")) == {
        "fittings.bend": "out_of_range"
    }
    screen = Screen("duct", fitted(ROUND_DUCT, "diaphragm", free_area=0.1), "en")
    assert "It must be from 0.2 to 0.6." in screen.html
