import pytest

from portata.catalogue.pipes import pipe_series
from portata.quantities.errors import InputError
from portata.quantities.sizes import SizeName, read_size
from portata.quantities.style import Style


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
        ("multilayer", "16x2", "unknown_size", "16×2.25"),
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
