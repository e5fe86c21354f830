"""A pipe seen from outside: a catalogue size, or dimensions of the user's own."""

from dataclasses import replace

from portata.locale import Text, _
from portata.quantities import units
from portata.toolkit.fields import Condition, Number, Raw, is_blank
from portata.tools.conduits.water.fields import SERIES

OWN_TUBE = Condition(lambda raw: is_blank(raw.get("series")), _("It is for a pipe with no series."))


def is_own_tube(raw: Raw) -> bool:
    return "outer_diameter" in raw


TUBE_SERIES = replace(
    SERIES, blank=_("Other: enter its sizes"), required=lambda raw: not is_own_tube(raw)
)


def tube_diameter(name: str, label: Text) -> Number:
    return Number(
        name,
        label,
        quantity=units.DIAMETER,
        minimum=1,
        maximum=5000,
        required=is_own_tube,
        when=OWN_TUBE,
    )


OUTER_DIAMETER = tube_diameter("outer_diameter", _("Outer diameter"))


def temperature_field(name: str, label: Text, default: float, hottest: float = 200) -> Number:
    return Number(
        name, label, quantity=units.TEMPERATURE, default=default, minimum=-50, maximum=hottest
    )
