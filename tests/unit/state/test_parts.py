from tests.unit.screen_driver import Screen


def test_a_pump_is_known_again_in_other_units():
    screen = Screen("pump").do("parts.open", "curve").do("type", "part", "P").do("parts.keep")
    assert "Le mie pompe: P" in screen.do("unit", "curve.*.flow", "l/s").html
