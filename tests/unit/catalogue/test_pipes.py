from itertools import pairwise
from math import pi

import pytest

import portata
from portata.catalogue.pipes import pipe_series, series_named
from portata.catalogue.water_fittings import water_fittings
from portata.locale import Text
from portata.quantities.style import Style
from tests.support import values
from tests.unit.screen_driver import Screen

SERIES = pipe_series().values()
# The handbook's weights for press-fit steel imply 8,400 kg/m³, 7 % over steel's density.
DENSITIES = {"steel": 7850, "carbon-steel": 8400, "stainless": 7800, "copper": 8930}
# DIN 8077 weighs a pipe at its mean wall, which is thicker than the least one that names it.
PPR_DENSITY, PPR_WALL_TOLERANCE = 900, (1.0, 1.12)


def test_the_handbooks_series_and_fittings_are_all_there():
    sizes = [(s.id, size) for s in SERIES for size in s.sizes if size.source == "water"]
    assert (len({name for name, _ in sizes}), len(sizes)) == (13, 164)
    assert sum(fitting.source == "water" for fitting in water_fittings().values()) == 32


@pytest.mark.parametrize("series", SERIES, ids=lambda series: series.id)
def test_sizes_agree_with_their_names_and_weights(series):
    assert all(a.outer <= b.outer for a, b in pairwise(series.sizes))
    assert len({size.name for size in series.sizes}) == len(series.sizes)
    for size in series.listed:
        assert 0 < size.bore < size.outer
        if not series.in_inches:
            outer, wall = (float(part) / 1000 for part in size.name.split("x"))
            assert (size.outer, size.bore) == pytest.approx((outer, outer - 2 * wall))
        if size.weight:
            metal = pi / 4 * (size.outer**2 - size.bore**2)
            if series.material == "ppr":
                low, high = PPR_WALL_TOLERANCE
                assert low <= size.weight / (metal * PPR_DENSITY) <= high
            else:
                assert size.weight == pytest.approx(metal * DENSITIES[series.material], rel=0.015)


@pytest.mark.parametrize(
    ("name", "series"),
    [
        ("rame", "copper"),
        ("Multistrato", "multilayer-thin"),
        ("multilayer", "multilayer"),
        ("INOX", "stainless-press"),
        ("PE-RT", "pe-rt"),
        ("pert", "pe-rt"),
        ("PE-Xa", "pex"),
        ("PP-R SDR 7,4", "ppr-sdr7.4"),
        ("PE 100 PN 16", "pe100-pn16"),
    ],
)
def test_a_series_is_known_by_its_trade_name(name, series):
    assert values("pipe-data", series=name) == values("pipe-data", series=series)
    assert Screen("pipe-data", {"series": name}).fields["series"] == series


@pytest.mark.parametrize("series", SERIES, ids=lambda series: series.id)
def test_the_italian_name_of_each_series_can_be_typed_back(series):
    assert series_named(Style.usual("it").say(Text(series.name))) == series.id


def test_a_name_that_fits_several_series_is_refused_with_them():
    (error,) = portata.run("pipe-data", {"series": "PE100"})["errors"]
    assert "pe100-pn10, pe100-pn16, pe100-pn25" in error["text"]


def test_automatic_sizing_leaves_out_the_further_sizes():
    tried = values("pipe-size", series="copper", flow=1400)["candidates"]
    assert "28x1" not in [size["size"] for size in tried]
    assert "28x1" in [size["size"] for size in values("pipe-data", series="copper")["sizes"]]
