from itertools import pairwise
from math import pi

import pytest

from portata.catalogue.pipes import pipe_series
from portata.catalogue.water_fittings import water_fittings

SERIES = pipe_series().values()
# The handbook's weights for press-fit steel imply 8,400 kg/m³, 7 % over steel's density.
DENSITIES = {"steel": 7850, "carbon-steel": 8400, "stainless": 7800, "copper": 8930}


def test_the_handbooks_series_and_fittings_are_all_there():
    sizes = [(s.id, size) for s in SERIES for size in s.sizes if size.source == "water"]
    assert (len({name for name, _ in sizes}), len(sizes)) == (13, 164)
    assert sum(fitting.source == "water" for fitting in water_fittings().values()) == 32


@pytest.mark.parametrize("series", SERIES, ids=lambda series: series.id)
def test_sizes_agree_with_their_names_and_weights(series):
    assert all(a.outer <= b.outer for a, b in pairwise(series.sizes))
    assert len({size.name for size in series.sizes}) == len(series.sizes)
    for size in series.sizes:
        assert 0 < size.bore < size.outer
        if not series.in_inches:
            outer, wall = (float(part) / 1000 for part in size.name.split("x"))
            assert (size.outer, size.bore) == pytest.approx((outer, outer - 2 * wall))
        if size.weight:
            metal = pi / 4 * (size.outer**2 - size.bore**2)
            assert size.weight == pytest.approx(metal * DENSITIES[series.material], rel=0.015)
