"""The fields for what loses pressure in a segment, and for the medium."""

from portata.catalogue.fittings import Fitted
from portata.locale import Text, _
from portata.physics.local_loss import CV_PER_KV, KV001_PER_KV
from portata.quantities import units
from portata.systems.carrier import Conduit
from portata.systems.segment import Extras, Segment
from portata.toolkit.fields import Choice, Group, Item, Number, OneOf, Option, Values, is_blank
from portata.toolkit.fittings import Fittings
from portata.toolkit.result import Refusal
from portata.tools.conduits.medium import Medium, Units

MAX_FLOW = 1e8
MAX_PRESSURE = 1e5
"""Both in the default unit of either medium."""
_PER_KV = {"kv": 1.0, "kv001": KV001_PER_KV, "cv": CV_PER_KV}


def medium_field(medium: Medium) -> Choice:
    options = (Option("water", _("Water")), Option("air", _("Air")))
    return Choice("medium", _("Medium"), default=medium.id, options=options)


def max_velocity_field(medium: Medium) -> Number:
    return Number(
        "max_velocity",
        _("Velocity limit"),
        quantity=units.VELOCITY,
        default=medium.velocity_limit,
        positive=True,
        maximum=100,
        advanced=True,
    )


def kv_fields(*, advanced: bool) -> OneOf:
    kinds = (
        ("kv", _("Valve's Kv"), units.KV),
        ("kv001", _("Valve's Kv 0.01"), units.KV001),
        ("cv", _("Valve's Cv"), units.NUMBER),
    )
    fields = [
        Number(name, label, quantity=quantity, maximum=1e7, advanced=advanced, output=name)
        for name, label, quantity in kinds
    ]
    return OneOf(fields, required=False)


def kv_of(values: Values) -> float | None:
    for name, per_kv in _PER_KV.items():
        if values.get(name) is not None:
            return float(values[name] / per_kv)
    return None


def segment_in(conduit: Conduit, values: Values) -> Segment:
    fittings: tuple[Fitted, ...] = values["fittings"] or ()
    extras = Extras(
        values["xi"] or 0.0,
        kv_of(values),
        values["extra_length"] or 0.0,
        values["extra_loss"] or 0.0,
        values["extra_loss_flow"],
    )
    return Segment(conduit, values["length"], fittings, extras)


def segment_group(
    title: Text, conduit: Group, fittings: Fittings, kinds: Units, *, valves: bool
) -> Group:
    """Kv is defined for water, so a duct has no valve."""
    items: tuple[Item, ...] = (
        conduit,
        Number(
            "length",
            _("Length"),
            quantity=units.LENGTH,
            default=1,
            maximum=1e6,
            plausible=(0.01, 2000),
        ),
        fittings,
        Number(
            "xi",
            _("Further ξ"),
            _("The sum for what is not in the list."),
            quantity=units.NUMBER,
            maximum=1e6,
            advanced=True,
        ),
        *([kv_fields(advanced=True)] if valves else []),
        Number(
            "extra_length",
            _("Equivalent length to add"),
            quantity=units.LENGTH,
            maximum=1e6,
            advanced=True,
        ),
        Number(
            "extra_loss",
            _("A component's loss"),
            _("A coil, a meter, a filter: from its data sheet."),
            quantity=kinds.pressure,
            maximum=MAX_PRESSURE,
            advanced=True,
            required=lambda raw: not is_blank(raw.get("extra_loss_flow")),
        ),
        Number(
            "extra_loss_flow",
            _("The flow at which it loses that"),
            _("Leave it empty for the design flow."),
            quantity=kinds.flow,
            positive=True,
            maximum=MAX_FLOW,
            advanced=True,
        ),
    )
    return Group(
        items,
        title,
        "segment",
        lambda values: segment_in(values["conduit"], values),
        f"{title.message} fields",
    )


def shut_valve(values: Values, prefix: str = "") -> Refusal:
    name = next(name for name in _PER_KV if values[name] is not None)
    return Refusal(prefix + name, "shut_valve", _("Kv 0 is a shut valve, which no flow can pass."))


def refuse_shut_valve(values: Values, flow: float, prefix: str = "") -> None:
    """`values` are those of a segment."""
    if kv_of(values) == 0 and flow > 0:
        raise shut_valve(values, prefix)
