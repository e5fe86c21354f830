import pytest

from portata.catalogue.fittings import Section
from portata.catalogue.water_fittings import water_fittings
from tests.support import MM_OF_WATER, copper, errors, notes, values


def test_no_fitting_of_the_handbook_loses_more_in_a_wider_pipe():
    for fitting in water_fittings().values():
        by_bore = (fitting.usual_resistance(Section(bore)) for bore in (0.01, 0.02, 0.04, 0.1))
        known = [each.xi for each in by_bore if each]
        assert known == sorted(known, reverse=True)


def test_fanizzis_example_by_his_coefficients_and_by_equivalent_lengths():
    pipe = {"inner_diameter": 57, "flow": "10 m3/h", "temperature": 20, "length": 11.5}
    pipe |= {"method": "strickler", "strickler": 140}
    ends = {"inlet-sharp": 1, "outlet-sharp": 1}
    direct = {"bend-90-r1": 3, "equal-tee-split-run": 1, "ball-valve-open": 1}
    indirect = {"le-elbow-90": 3, "le-tee-run": 1, "le-ball-valve": 1}
    for fittings, metres in ((direct, 0.379), (indirect, 0.403)):
        total = values("pipe", **pipe, fittings=ends | fittings)["total_pa"]
        assert total / (1000 * MM_OF_WATER) == pytest.approx(metres, abs=0.001)


def test_lengths_by_dn():
    def metres(**pipe):
        return values("pipe", **pipe, flow=5000, fittings={"dn-tee-branch": 1})[
            "equivalent_length_m"
        ]

    assert metres(series="steel-threaded", size="DN32") == pytest.approx(1.8)
    assert metres(series="copper", size="54") == pytest.approx(3.0)
    assert errors("pipe", **copper("22x1", 1) | {"flow": 1, "fittings": {"dn-bend-90": 1}}) == {
        "fittings.dn-bend-90": "out_of_range"
    }


def test_press_and_ppr_fittings():
    ppr = {"ppr-socket": 5, "ppr-elbow": 3, "ppr-tee-threaded": 4}
    assert values("pipe", series="ppr", size=32, flow=1, fittings=ppr)["sum_xi"] == pytest.approx(
        8.05
    )
    press = {"series": "multilayer-thin", "flow": 500, "fittings": {"press-elbow-90": 1}}
    assert [values("pipe", **press, size=size)["sum_xi"] for size in (16, 26)] == [3.4, 2.4]
    assert "indicative" in notes("pipe", **press, size=16)
    assert "press_fittings" in notes("pipe", **press | {"fittings": {"bend-90": 1}}, size=16)
    assert "handbook_xi" not in notes("pipe", **press, size=16)


@pytest.mark.parametrize(
    ("series", "size", "fitting", "handbook_xi"),
    [
        ("pex", "17x2", "press-elbow-90", 2.0),
        ("multilayer-thin", "16x2", "press-elbow-45", 1.5),
        ("multilayer", "90x8.5", "press-tee-dividing", 3.0),
    ],
)
def test_a_press_fitting_off_its_table_takes_the_handbooks_figure(
    series, size, fitting, handbook_xi
):
    pipe = {"series": series, "size": size, "flow": 200, "fittings": {fitting: 1}}
    assert values("pipe", **pipe)["sum_xi"] == handbook_xi
    assert "handbook_xi" in notes("pipe", **pipe)
