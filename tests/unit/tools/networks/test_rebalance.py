import pytest

from tests.support import values
from tests.unit.support import RISER


def test_the_solver_agrees_with_the_handbooks_rule_on_its_own_kind_of_case():
    design = values("network-design", sections=RISER)
    head = design["required_pa"] / 1000
    real = values("network-flows", sections=RISER, balanced=True, available=1.4 * head)
    rule = values(
        "rebalance", circuits=[{"id": "A", "head": head, "flows": [800]}], target=1.4 * head
    )
    assert real["total_flow_m3_s"] == pytest.approx(rule["total_flow_m3_s"], rel=0.02)
