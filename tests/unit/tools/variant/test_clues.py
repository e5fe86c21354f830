from tests.unit.screen_driver import Screen


def test_a_verdict_that_depends_is_settled_by_what_can_be_seen():
    screen = Screen("variant").set("variant.0.length", "28")
    assert screen.outputs["verdict"] == "depends"
    assert screen.do("reply", "0").outputs["verdict"] == "fail"
    assert screen.fields["radiator_valve"] == "open"
