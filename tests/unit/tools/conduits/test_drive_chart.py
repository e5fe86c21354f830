import pytest

from tests.unit.screen_driver import Screen
from tests.unit.support import PROPORTIONAL, circuit_losing


@pytest.mark.parametrize("tool", ["variant", "network-flows", "network-variant", "pump"])
def test_a_mode_is_drawn_with_no_curve(tool):
    run, table = [circuit_losing(30)], [circuit_losing(30) | {"id": "T", "from": "S", "flow": 1000}]
    inputs = {
        "pump": {"design_flow": 1000, "design_head": 3},
        "variant": {"flow": 1000, "scope": "whole", "planned": run, "variant": run},
        "network-flows": {"sections": table},
        "network-variant": {"sections": table, "variant": table},
    }[tool]
    assert "Linea spessa" in Screen(tool, inputs | PROPORTIONAL | {"set_flow": 2000}).html
