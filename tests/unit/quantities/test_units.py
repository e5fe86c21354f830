import pytest
from scipy import constants

from portata.quantities import units
from portata.quantities.errors import InputError
from portata.quantities.measures import read_measure

QUANTITIES = [value for value in vars(units).values() if isinstance(value, units.Quantity)]


@pytest.mark.parametrize(
    ("quantity", "spellings", "si"),
    [
        (units.FLOW, ["", "l/h", "L/H", "lt/h", "litri/ora"], constants.liter / constants.hour),
        (units.FLOW, ["m3/h", "mc/h", "m³/h", "M3/H", "m^3 / h"], 1 / constants.hour),
        (units.FLOW, ["l/s"], constants.liter),
        (units.FLOW, ["l/min"], constants.liter / constants.minute),
        (units.FLOW, ["m³/s"], 1),
        (units.FLOW, ["GPM"], constants.gallon / constants.minute),
        (units.FLOW, ["cfm"], constants.foot**3 / constants.minute),
        (units.PRESSURE, ["", "kpa", "KPA"], 1000),
        (units.PRESSURE, ["mm c.a.", "mmca", "mm H2O", "mmH₂O", "MM C.A."], constants.g),
        (units.PRESSURE, ["m c.a.", "mca", "mH2O"], 1000 * constants.g),
        (units.PRESSURE, ["mbar"], constants.bar / 1000),
        (units.PRESSURE, ["Bar"], constants.bar),
        (units.PRESSURE, ["psi"], constants.psi),
        (units.GRADIENT, ["", "Pa/m"], 1),
        (units.GRADIENT, ["mm c.a./m", "mmH2O/m"], constants.g),
        (units.GRADIENT, ["psi/m"], constants.psi),
        (units.POWER, ["kcal/h"], 1000 * constants.calorie_IT / constants.hour),
        (units.DIAMETER, ["", "mm"], 0.001),
        (units.DIAMETER, ['"', "in"], constants.inch),
        (units.TEMPERATURE, ["", "°C", "ºC", "℃", "c", "°"], 1),
        (units.TEMPERATURE, ["°F"], constants.convert_temperature(1, "F", "C")),
    ],
)
def test_spellings(quantity, spellings, si):
    for spelling in spellings:
        for typed in (f"1 {spelling}", f"1{spelling}"):
            assert read_measure(typed, quantity, "it").si == pytest.approx(si, rel=1e-9), typed


@pytest.mark.parametrize("quantity", QUANTITIES, ids=lambda quantity: quantity.name.message)
def test_every_unit_is_found_by_what_is_printed_for_it(quantity):
    for unit in quantity.units:
        for spelling in (unit.symbol, unit.label("it"), unit.label("en"), *unit.spellings.split()):
            assert read_measure(f"2 {spelling}", quantity, "en").unit == unit, spelling


@pytest.mark.parametrize("typed", ["3 bar", "3 m", "3 l", "3 l/h l/h", "3/4", "3½", "3³", "3."])
def test_the_wrong_kind_of_unit_is_refused(typed):
    with pytest.raises(InputError):
        read_measure(typed, units.FLOW, "en")
