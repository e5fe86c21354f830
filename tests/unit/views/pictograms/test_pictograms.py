from portata.quantities.style import Style
from portata.toolkit.groups import field_named
from portata.toolkit.sources import source
from portata.tools.conduits.air.medium import AIR
from portata.tools.conduits.water.medium import WATER
from portata.tools.registry import SCREENS
from portata.views.pictograms import DRAWINGS


def test_every_fitting_has_a_drawing_a_source_and_a_family():
    for medium in (WATER, AIR):
        field = field_named([medium.segment], "fittings")
        for fitting in field.catalogue().values():
            assert field.pictogram_prefix + fitting.id in DRAWINGS
            assert Style.usual("it").say(source(fitting.source))
            assert fitting.family in field.families


def test_every_screen_has_a_drawing():
    assert set(SCREENS) <= set(DRAWINGS)
