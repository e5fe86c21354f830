import pytest
from hypothesis import given
from hypothesis import strategies as st

from portata.quantities.errors import InputError
from portata.quantities.numbers import link_number, read_number, write_number


@pytest.mark.parametrize("lang", ["it", "en", None])
@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("1,5", 1.5),
        ("1.5", 1.5),
        (",5", 0.5),
        ("0.500", 0.5),
        ("0,125", 0.125),
        ("1.5000", 1.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1 234,5", 1234.5),
        ("1\u00a0234", 1234),
        ("1'234.5", 1234.5),
        ("1.234.567", 1234567),
        ("1,234,567", 1234567),
        ("−5", -5),
        ("- 5", -5),
        ("+5", 5),
        ("  12 ", 12),
        ("1.5e-3", 0.0015),
    ],
)
def test_plain_numbers_read_the_same_in_every_language(typed, value, lang):
    assert read_number(typed, lang) == (value, False, "")


@pytest.mark.parametrize(
    ("typed", "italian", "english"),
    [("1.500", 1500, 1.5), ("1,500", 1.5, 1500), ("-12.345", -12345, -12.345)],
)
def test_one_mark_before_three_digits_follows_the_language(typed, italian, english):
    assert read_number(typed, "it") == (italian, True, "")
    assert read_number(typed, "en") == (english, True, "")


def test_four_digits_before_the_mark_cannot_be_a_thousands_group():
    assert read_number("1234.567", "it") == (1234.567, True, "")


def test_a_link_has_a_decimal_point_and_does_not_guess_at_a_comma():
    assert read_number("1.500", None) == (1.5, False, "")
    with pytest.raises(InputError):
        read_number("1,500", None)


@pytest.mark.parametrize(
    "typed", ["", "-", "1,", ".", "1..5", "1,2,3", "1.23.456", "12 34", "nan", "inf", "1e999", "٣"]
)
def test_what_is_not_a_number_is_refused(typed):
    with pytest.raises(InputError) as refusal:
        read_number(typed, "it")
    assert refusal.value.code == "not_a_number"


@pytest.mark.parametrize(
    ("value", "written"),
    [(0.99996, "1,00"), (12345.6, "12\u202f346"), (-0.05, "−0,0500"), (999.7, "1000"), (0, "0")],
)
def test_figures_keep_three_digits_and_every_whole_one(value, written):
    assert write_number(value, "it") == written


@given(
    st.floats(-1e20, 1e20, allow_subnormal=False), st.sampled_from(["it", "en"]), st.integers(3, 6)
)
def test_what_is_printed_can_be_typed_back(value, lang, digits):
    read = read_number(write_number(value, lang, digits), lang).value
    assert read == pytest.approx(value, rel=0.5 * 10 ** (1 - digits), abs=0)


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_link_loses_nothing(value):
    assert read_number(link_number(value), None) == (value, False, "")
