"""The variant's form. It opens with the question that decides the verdict."""

from portata.locale import _
from portata.quantities import units
from portata.tools.declare.fields import (
    Choice,
    Condition,
    Group,
    Item,
    Number,
    OneOf,
    Option,
    Raw,
    is_blank,
    word,
)
from portata.tools.flow.curve import curve_field
from portata.tools.flow.fields import MAX_PRESSURE, medium_field
from portata.tools.flow.kit import Kit
from portata.tools.flow.runs import design_flow_field, run_field
from portata.tools.variant.heat import EMITTER_FIELDS

PIECE, WHOLE, UNKNOWN = "piece", "whole", "unknown"


def _implied_scope(raw: Raw) -> str | None:
    return None if is_blank(raw.get("rest_loss")) and is_blank(raw.get("circuit_loss")) else PIECE


_IN_A_PIECE = Condition(
    lambda raw: (word(raw.get("scope")) or _implied_scope(raw)) == PIECE,
    _("It applies only to a piece of a circuit."),
)


def _scope_card(kit: Kit) -> Group:
    if kit.is_air:
        extent, total = _("from intake to outlet"), _("Total loss or fan pressure")
    else:
        extent, total = _("from the pump and back"), _("Total loss or pump head")
    scope = Choice(
        "scope",
        _("What are you describing?"),
        implied=_implied_scope,
        options=(
            Option(PIECE, _("Only a piece"), _("the part that changes"), "scope-piece"),
            Option(WHOLE, _("The whole circuit"), extent, "scope-whole"),
            Option(UNKNOWN, _("Not said yet")),
        ),
    )
    rest = [
        Number(
            name,
            label,
            hint,
            quantity=kit.units.circuit_pressure,
            maximum=MAX_PRESSURE,
            when=_IN_A_PIECE,
        )
        for name, label, hint in (
            (
                "circuit_loss",
                total,
                _("Of the whole planned circuit, at the design flow. Not the nameplate's maximum."),
            ),
            (
                "rest_loss",
                _("Loss of the rest alone"),
                _("All that does not change, at the design flow."),
            ),
        )
    ]
    return Group((scope, OneOf(rest, required=False)))


def cards(kit: Kit) -> tuple[Group, ...]:
    available = Number(
        "available",
        _("Pressure available"),
        _("For the whole circuit. Leave it empty if it is just what the plan needs."),
        quantity=kit.units.circuit_pressure,
        maximum=MAX_PRESSURE,
        advanced=True,
    )
    max_velocity = Number(
        "max_velocity",
        _("Velocity limit"),
        quantity=units.VELOCITY,
        default=kit.velocity_limit,
        positive=True,
        maximum=100,
        advanced=True,
    )
    duty: tuple[Item, ...] = (
        medium_field(kit),
        design_flow_field(kit),
        kit.carrier,
        max_velocity,
        OneOf((available, curve_field(kit)), required=False),
        *(() if kit.is_air else EMITTER_FIELDS),
    )
    return (
        _scope_card(kit),
        Group(duty),
        Group((run_field(kit, "planned", _("As planned")),)),
        Group((run_field(kit, "variant", _("Variant"), copy_of="planned"),)),
    )
