"""The variant's form. It opens with the question that decides the verdict."""

from portata.locale import _
from portata.quantities import units
from portata.tools.declare.fields import (
    Choice,
    Condition,
    Group,
    Number,
    OneOf,
    Option,
    Raw,
    is_blank,
    word,
)
from portata.tools.water.curve import CURVE
from portata.tools.water.fields import LIQUID, MAX_PRESSURE
from portata.tools.water.notes import VELOCITY_LIMIT
from portata.tools.water.runs import DESIGN_FLOW, MEDIUM, run_field

PIECE, WHOLE, UNKNOWN = "piece", "whole", "unknown"


def _implied_scope(raw: Raw) -> str | None:
    return None if is_blank(raw.get("rest_loss")) and is_blank(raw.get("circuit_loss")) else PIECE


_SCOPE = Choice(
    "scope",
    _("What are you describing?"),
    implied=_implied_scope,
    options=(
        Option(PIECE, _("Only a piece"), _("the part that changes"), "scope-piece"),
        Option(WHOLE, _("The whole circuit"), _("from the pump and back"), "scope-whole"),
        Option(UNKNOWN, _("Not said yet")),
    ),
)
_IN_A_PIECE = Condition(
    lambda raw: (word(raw.get("scope")) or _implied_scope(raw)) == PIECE,
    _("It applies only to a piece of a circuit."),
)
_REST = OneOf(
    (
        Number(
            "circuit_loss",
            _("Total loss or pump head"),
            _("Of the whole planned circuit, at the design flow. Not the maximum on the pump."),
            quantity=units.CIRCUIT_PRESSURE,
            maximum=MAX_PRESSURE,
            when=_IN_A_PIECE,
        ),
        Number(
            "rest_loss",
            _("Loss of the rest alone"),
            _("All that does not change, at the design flow."),
            quantity=units.CIRCUIT_PRESSURE,
            maximum=MAX_PRESSURE,
            when=_IN_A_PIECE,
        ),
    ),
    required=False,
)
_DRIVE = OneOf(
    (
        Number(
            "available",
            _("Pressure available"),
            _("For the whole circuit. Leave it empty if it is just what the plan needs."),
            quantity=units.CIRCUIT_PRESSURE,
            maximum=MAX_PRESSURE,
            advanced=True,
        ),
        CURVE,
    ),
    required=False,
)
_MAX_VELOCITY = Number(
    "max_velocity",
    _("Velocity limit"),
    quantity=units.VELOCITY,
    default=VELOCITY_LIMIT,
    positive=True,
    maximum=100,
    advanced=True,
)

CARDS = (
    Group((_SCOPE, _REST)),
    Group((MEDIUM, DESIGN_FLOW, LIQUID, _MAX_VELOCITY, _DRIVE)),
    Group((run_field("planned", _("As planned")),)),
    Group((run_field("variant", _("Variant"), copy_of="planned"),)),
)
