from math import pi

import pytest

from tests.support import values


def test_a_height_that_is_not_a_standard_side_gets_its_own_column():
    cells = values("duct-table", height=180)["cells"]
    (cell,) = (c for c in cells if (c["width_m"], c["height_m"]) == (0.4, 0.18))
    # Huebscher's formula.
    diameter = 1.30 * (0.4 * 0.18) ** 0.625 / (0.4 + 0.18) ** 0.25
    assert cell["equivalent_diameter_m"] == pytest.approx(diameter)
    assert cell["velocity_factor"] == pytest.approx(pi / 4 * diameter**2 / (0.4 * 0.18))
