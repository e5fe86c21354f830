"""The fields that tools of several subjects ask for, each declared once."""

from collections.abc import Iterable
from dataclasses import replace

from portata.catalogue.ducts import DOMESTIC_VELOCITY
from portata.locale import Text, _
from portata.quantities import units
from portata.systems.carrier import COLEBROOK, HANDBOOK, Carrier, Conduit
from portata.systems.sizing import is_semi_rigid
from portata.toolkit.fields import Choice, Number, Option
from portata.toolkit.inputs import Inputs, Key
from portata.tools.conduits.medium import Medium

MAX_FLOW = 1e8
MAX_PRESSURE = 1e5
"""Both in the default unit of either medium."""

CARRIER = Key[Carrier]("carrier")
FLOW = Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW, output="flow_m3_s")
REQUIRED_FLOW = Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW, required=True)
DESIGN_FLOW = replace(REQUIRED_FLOW, label=_("Design flow"))
VOLUME = Number("volume", _("System's content"), quantity=units.VOLUME)
TEMPERATURE = Number(
    "temperature", _("Temperature"), quantity=units.TEMPERATURE, default=50, minimum=-50
)
ROUGHNESS = Number("roughness", _("Roughness"), quantity=units.DIAMETER, advanced=True)
_METHODS = (Option(HANDBOOK, _("Handbook")), Option(COLEBROOK, Text("Colebrook")))
METHOD = Choice("method", _("Method"), default=HANDBOOK, advanced=True, options=_METHODS)
MAX_VELOCITY = Number(
    "max_velocity", _("Velocity limit"), quantity=units.VELOCITY, positive=True, maximum=100
)


def medium_field(medium: Medium) -> Choice:
    options = (Option("water", _("Water")), Option("air", _("Air")))
    return Choice("medium", _("Medium"), default=medium.id, options=options)


def max_velocity_field(medium: Medium) -> Number:
    return replace(MAX_VELOCITY, default=medium.velocity_limit, advanced=True)


def velocity_limit(inputs: Inputs, conduits: Iterable[Conduit]) -> float:
    """Semi-rigid ducts are a home's, so by default they have its limit."""
    if not inputs.was_given(MAX_VELOCITY) and any(map(is_semi_rigid, conduits)):
        return DOMESTIC_VELOCITY
    return inputs.needed(MAX_VELOCITY)
