import pytest

from portata.files.table.cells import Figure, Unreadable
from portata.files.table.number_formats import figure_shown


@pytest.mark.parametrize(
    ("number", "number_format", "shown"),
    [
        (1500, "#,##0", Figure(1500)),
        (1500, '#,##0.00" W"', Figure(1500, "W")),
        (1500, '#,##0.0,\\ "kW"', Figure(1.5, "kW")),
        (1500, "0,.0\\k\\W", Figure(1.5, "kW")),
        (2_500_000, '0.0,," MW"', Figure(2.5, "MW")),
        (1500, '0" m, circa"', Figure(1500, "m, circa")),
        (1500, '0" a;b"', Figure(1500, "a;b")),
        (1500, '[<1000]0" W";0.0," kW"', Figure(1.5, "kW")),
        (999, '[Red][<1000]0" W";0.0," kW"', Figure(999, "W")),
        (0, '_-* #,##0_-;-* #,##0_-;_-* "-"_-', Figure(0)),
        (0.07, "0.0%", Figure(7, "%")),
        (7, '0"%"', Figure(7, "%")),
    ],
)
def test_a_figure_is_what_its_format_shows(number, number_format, shown):
    assert figure_shown(number, number_format) == shown


def test_thousands_with_no_unit_could_be_meant_either_way():
    assert isinstance(figure_shown(1500, "#,##0.0,"), Unreadable)
