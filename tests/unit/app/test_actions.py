from tests.unit.screen_driver import Screen
from tests.unit.support import SMALLER_VARIANT


def test_a_network_goes_whole_into_the_other_tools():
    screen = Screen("network-design").do("template", "sections.1")
    route = screen.do("onward", "1").effects["goto"]
    assert screen.do("open", value=route).outputs["verdict"] == "ok"


def test_a_remedy_can_be_applied():
    screen = Screen("variant", SMALLER_VARIANT | {"circuit_loss": 20}).do("apply", "0")
    assert (screen.fields["variant.0.size"], screen.outputs["verdict"]) == ("22x1", "ok")


def test_a_networks_remedies_can_each_be_applied():
    screen = Screen("network-variant")
    count = screen.html.count('data-do="apply"')
    assert (screen.outputs["verdict"], count > 0) == ("fail", True)
    for index in range(count):
        assert screen.do("apply", str(index)).outputs["verdict"] in ("ok", "marginal")
        assert screen.do("undo").outputs["verdict"] == "fail"
