import pytest

from portata.quantities import units
from portata.quantities.errors import InputError
from portata.quantities.measures import read_measure
from tests.support import MM_OF_WATER
from tests.unit.screen_driver import Screen


@pytest.mark.parametrize(
    ("typed", "quantity", "si"),
    [
        ("3 m", units.PRESSURE, 3000 * MM_OF_WATER),
        ("3 metri", units.CIRCUIT_PRESSURE, 3000 * MM_OF_WATER),
        ("3 metri di colonna d'acqua", units.PRESSURE, 3000 * MM_OF_WATER),
        ("2 mWS", units.HEAD, 2000 * MM_OF_WATER),
        ("1 atm", units.PRESSURE, 101_325),
        ("2 ate", units.GAUGE_PRESSURE, 196_133),
        ("1,5 kg/cm²", units.GAUGE_PRESSURE, 147_099.75),
        ("2 barg", units.GAUGE_PRESSURE, 2e5),
        ("2 bar(g)", units.GAUGE_PRESSURE, 2e5),
        ("3 bar abs", units.GAUGE_PRESSURE, 3e5 - 101_325),
        ("3 bar(a)", units.GAUGE_PRESSURE, 3e5 - 101_325),
        ("2 ata", units.GAUGE_PRESSURE, 196_133 - 101_325),
        ("1 inH2O", units.AIR_PRESSURE, 25.4 * MM_OF_WATER),
        ("2 mca/100m", units.GRADIENT, 20 * MM_OF_WATER),
        ("2 m c.a. / 100 m", units.GRADIENT, 20 * MM_OF_WATER),
        ("20 m/km", units.GRADIENT, 20 * MM_OF_WATER),
        ("20 mm/m", units.GRADIENT, 20 * MM_OF_WATER),
        ("25000 Kcal", units.POWER, 25_000 * 4186.8 / 3600),
        ("20 litri al minuto", units.FLOW, 0.02 / 60),
        ("2 metri cubi all'ora", units.AIR_FLOW, 2 / 3600),
        ("3 litres per second", units.FLOW, 0.003),
        ("2x18m", units.LENGTH, 36),
        ("18,5 m x 2", units.LENGTH, 37),
        ("12+6,5", units.LENGTH, 18.5),
        ("2 × 4 + 3 m", units.LENGTH, 11),
        ("1 m + 50 cm", units.LENGTH, 1.5),
        ("1e+1", units.LENGTH, 10),
        ("Ø125", units.DUCT_DIAMETER, 0.125),
        ("DN 160", units.DUCT_DIAMETER, 0.16),
        ("80/60", units.TEMPERATURE, 70),
        ("7/12 °C", units.TEMPERATURE_DIFFERENCE, 5),
    ],
)
def test_the_trades_spellings(typed, quantity, si):
    assert read_measure(typed, quantity, "it").si == pytest.approx(si, rel=1e-9)


@pytest.mark.parametrize(
    ("typed", "quantity"),
    [
        ("12+50 cm", units.LENGTH),
        ("2,5x3,5", units.LENGTH),
        ("2 m x 3 m", units.LENGTH),
        ("2x3x4", units.LENGTH),
        ("12+", units.LENGTH),
        ("5+-2", units.LENGTH),
        ("3 bar abs", units.PRESSURE),
        ("3 m", units.AIR_PRESSURE),
        ("20 l/m", units.FLOW),
        ("DN 20", units.DIAMETER),
        ("75/65/20", units.TEMPERATURE),
        ("80 C/60 F", units.TEMPERATURE),
    ],
)
def test_what_is_ambiguous_is_refused(typed, quantity):
    with pytest.raises(InputError):
        read_measure(typed, quantity, "it")


def test_a_sum_in_a_link_keeps_its_plus():
    screen = Screen("").do("open", value="#/pipe?series=rame&size=22x1&flow=1+l/s&length=12+6,5")
    assert screen.fields["length"] == "18,5"
    assert screen.number("flow_m3_s") == 0.001
