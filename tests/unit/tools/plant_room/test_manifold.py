from math import pi

import pytest

from tests.support import values


# Four bores of 20 mm ask for one of 50.6 mm if simple, and 47.3 mm if compensated.
@pytest.mark.parametrize(("layout", "factor"), [("simple", 1.6), ("compensated", 1.4)])
def test_it_is_the_first_size_with_the_handbooks_multiple_of_its_branches(layout, factor):
    branches = [{"series": "copper", "size": "22x1", "count": 4}]
    found = values("manifold", layout=layout, series="copper", branches=branches)
    assert found["area_m2"] == pytest.approx(factor * 4 * pi * 0.01**2)
    assert (found["size"], found["size_area_m2"]) == ("54x1.5", pytest.approx(pi * 0.0255**2))
