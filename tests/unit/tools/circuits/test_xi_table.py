import pytest
from CoolProp.CoolProp import PropsSI

from tests.support import values


@pytest.mark.parametrize("medium", ["water", "air"])
def test_a_sum_that_is_not_whole_gets_its_own_column(medium):
    cells = values("xi-table", medium=medium, temperature=20, xi=2.5)["cells"]
    (cell,) = (c for c in cells if (c["velocity_m_s"], c["sum_xi"]) == (2, 2.5))
    density = PropsSI("D", "T", 293.15, "P", 101_325, medium.title())
    assert cell["local_pa"] == pytest.approx(2.5 * density * 2**2 / 2, rel=0.003)
