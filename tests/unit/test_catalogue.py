from itertools import pairwise
from math import pi

import pytest

from portata.catalogue.air_fittings import air_fittings
from portata.catalogue.fittings import Section
from portata.catalogue.pipes import pipe_series
from portata.catalogue.water_fittings import water_fittings
from portata.quantities.style import Style
from portata.toolkit.groups import field_named
from portata.toolkit.sources import source
from portata.tools.conduits.air.medium import AIR
from portata.tools.conduits.water.medium import WATER
from portata.tools.registry import SCREENS
from portata.views.pictograms import DRAWINGS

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


def test_no_fitting_of_the_handbook_loses_more_in_a_wider_pipe():
    for fitting in water_fittings().values():
        by_bore = (fitting.usual_resistance(Section(bore)) for bore in (0.01, 0.02, 0.04, 0.1))
        known = [each.xi for each in by_bore if each]
        assert known == sorted(known, reverse=True)


def test_every_fitting_has_a_drawing_a_source_and_a_family():
    for medium in (WATER, AIR):
        field = field_named([medium.segment], "fittings")
        for fitting in field.catalogue().values():
            assert field.pictogram_prefix + fitting.id in DRAWINGS
            assert Style.usual("it").say(source(fitting.source))
            assert fitting.family in field.families


def test_every_duct_fitting_works_with_its_usual_parameters_in_a_shape_that_it_suits():
    for fitting in air_fittings().values():
        shapes = (Section(0.25), Section(0.25, sides=(0.3, 0.2)))
        assert any(each and each.xi > 0 for each in map(fitting.usual_resistance, shapes))


def test_every_screen_has_a_drawing():
    assert set(SCREENS) <= set(DRAWINGS)
