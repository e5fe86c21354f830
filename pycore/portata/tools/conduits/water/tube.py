"""A pipe seen from outside: a catalogue size, or dimensions of the user's own."""

from dataclasses import replace

from portata.locale import _
from portata.toolkit.fields import Condition, Number
from portata.toolkit.inputs import Raw
from portata.tools.conduits.fields import TEMPERATURE
from portata.tools.conduits.water.fields import BORE, SERIES

OWN_TUBE = Condition(lambda raw: not SERIES.is_given(raw), _("It is for a pipe with no series."))


def is_own_tube(raw: Raw) -> bool:
    return OUTER_DIAMETER.name in raw


TUBE_SERIES = replace(
    SERIES, blank=_("Other: enter its sizes"), required=lambda raw: not is_own_tube(raw)
)


TUBE_BORE = replace(BORE, required=is_own_tube, when=OWN_TUBE)
OUTER_DIAMETER: Number[float | None] = replace(
    TUBE_BORE, name="outer_diameter", label=_("Outer diameter")
)


TUBE_TEMPERATURE = replace(TEMPERATURE, maximum=200, pair_gives="flow")
