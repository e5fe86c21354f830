from math import sqrt

import pytest

from portata.catalogue.air_fittings import air_fittings
from portata.catalogue.fittings import Section
from tests.support import values
from tests.unit.support import FLAT_DUCT, ROUND_DUCT, fitted


@pytest.mark.parametrize(
    ("duct", "fitting", "parameters", "xi"),
    [
        (ROUND_DUCT, "bend", {}, 0.22),
        (ROUND_DUCT, "bend", {"radius": "1,25", "angle": "45°"}, 0.185 * 0.60),
        (FLAT_DUCT, "bend", {"radius": 0.75}, 0.52),
        (FLAT_DUCT, "bend-vertical", {"radius": 0.75, "angle": 45}, 0.39 * 0.5),
        (FLAT_DUCT, "bend-sharp-vertical", {"angle": 75}, (0.49 + 1.1) / 2),
        (ROUND_DUCT, "bend-3-piece", {"radius": 2}, 0.33),
        (ROUND_DUCT, "inlet", {}, 0.8),
        (FLAT_DUCT, "inlet", {}, 1.0),
        (FLAT_DUCT, "branch", {"angle": 45}, 0.7),
        (ROUND_DUCT, "butterfly-damper", {"angle": 35}, sqrt(4.4 * 11)),
        (ROUND_DUCT, "perforated-plate", {"free_area": "40 %"}, 9.0),
        (FLAT_DUCT, "offset-z", {"spacing": 3}, 3.65),
    ],
)
def test_fittings_are_read_from_their_tables(duct, fitting, parameters, xi):
    assert values("duct", **fitted(duct, fitting, **parameters))["sum_xi"] == pytest.approx(xi)


def test_every_duct_fitting_works_with_its_usual_parameters_in_a_shape_that_it_suits():
    for fitting in air_fittings().values():
        shapes = (Section(0.25), Section(0.25, sides=(0.3, 0.2)))
        assert any(each and each.xi > 0 for each in map(fitting.usual_resistance, shapes))
