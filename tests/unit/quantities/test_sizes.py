import pytest
from hypothesis import given
from hypothesis import strategies as st

from portata.catalogue.pipes import pipe_series
from portata.quantities.errors import InputError
from portata.quantities.sizes import SizeName, read_size
from portata.quantities.style import Style
from tests.support import errors, values


@pytest.mark.parametrize(
    ("series", "size", "spellings"),
    [
        ("copper", "22x1", ["22x1", "22 × 1", "22X1,0", "Ø22x1 mm", "22*1"]),
        ("copper", "28x1.5", ["28", "28.0", "ø 28", "28mm", "D28"]),
        ("multilayer", "16x2.25", ["16x2,25", "16"]),
        ("steel-threaded", "1-1/4", ["1-1/4", '1 1/4"', '1"1/4', "1¼", "DN32", "dn 32", "1.1/4"]),
        ("steel-threaded", "1-1/4", ["1” 1/4", "1''1/4", "1,25"]),
        ("steel-threaded", "1/2", ["1/2", "½″", "0.5", "DN15", "1/2 pollice"]),
        ("steel-threaded", "1", ["1", '1"', "1 in"]),
    ],
)
def test_spellings(series, size, spellings):
    for typed in spellings:
        assert read_size(typed, pipe_series()[series]).name == size, typed


@pytest.mark.parametrize(
    ("series", "typed", "code", "offered"),
    [
        ("copper", "22", "ambiguous_size", "22×1, 22×1.5"),
        ("copper", "20", "unknown_size", "18×1, 22×1"),
        ("multilayer", "16x7", "unknown_size", "16×2.25"),
        ("steel-threaded", "DN30", "unknown_size", '1 1/4"'),
        ("steel-threaded", "11/4", "unknown_size", '1 1/4"'),
        ("steel-threaded", "42", "unknown_size", '1 1/4"'),
        ("copper", "3/4", "unknown_size", "28×1.5"),
    ],
)
def test_a_doubtful_size_is_refused_with_the_nearest_choices(series, typed, code, offered):
    with pytest.raises(InputError) as refusal:
        read_size(typed, pipe_series()[series])
    assert refusal.value.code == code
    assert offered in Style.usual("en").say(refusal.value.text)


def test_every_size_can_be_typed_back_as_it_is_printed():
    for series in pipe_series().values():
        for size in series.sizes:
            for typed in (size.name, SizeName(size.name).label("it")):
                assert read_size(typed, series) == size


def bore(series, size):
    return values("pipe", series=series, size=size, flow=100)["inner_diameter_m"] * 1000


@given(
    series=st.sampled_from(
        [name for name, series in pipe_series().items() if not series.in_inches]
    ),
    outer=st.integers(12, 110),
    sdr=st.integers(6, 17),
)
def test_any_outer_diameter_and_wall_give_the_bore(series, outer, sdr):
    wall = round(outer / sdr, 1)
    assert bore(series, f"{outer}x{wall}") == pytest.approx(outer - 2 * wall)


@pytest.mark.parametrize("size", ["16x7", "16x8", "22x15", "16x0", "16x0.2", "32x1", "2x16"])
def test_a_wall_that_nobody_makes_is_refused(size):
    assert errors("pipe", series="multilayer", size=size, flow=100) == {"size": "unknown_size"}


@pytest.mark.parametrize(
    ("series", "typed", "size"),
    [
        ("steel-threaded", "DN 2”1/2", "2-1/2"),
        ("steel-threaded", 'DN 3/4"', "3/4"),
        ("steel-welded", "DN50", "60.3x2.9"),
        ("steel-welded", '1"1/4', "42.4x2.6"),
        ("steel-welded", "4", "114.3x3.6"),
        ("pe100-pn16", '1"', "32x3"),
        ("pe100-pn16", "DN 80", "90x8.2"),
        ("pe100-pn16", "DN 110", "110x10"),
        ("pe100-pn16", "DN25", "32x3"),
        ("multilayer", "DN 16x2", "16x2"),
    ],
)
def test_inches_and_nominal_sizes(series, typed, size):
    assert read_size(typed, pipe_series()[series]).name == size


def test_copper_has_no_nominal_size():
    assert errors("pipe", series="copper", size="DN20", flow=1) == {"size": "unknown_size"}
