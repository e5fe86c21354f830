"""The table of sections, and the fields that go with it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from portata.catalogue import ducts
from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.quantities import units
from portata.systems.carrier import Conduit
from portata.systems.duct import Duct
from portata.systems.sizing import pipes_of, round_ducts
from portata.toolkit.fields import (
    Field,
    Flag,
    Group,
    Item,
    Name,
    Number,
    OneOf,
    Rows,
    Values,
    fields_of,
    groups_of,
)
from portata.tools.conduits import drive
from portata.tools.conduits.air.fields import roughness_of
from portata.tools.conduits.fields import MAX_FLOW, medium_field
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.sizing import limit_fields
from portata.tools.conduits.valve_table import VALVE_TABLE
from portata.tools.conduits.water.heat import DELTA_T, POWER
from portata.tools.networks.templates import templates_for

MOST_SECTIONS = 20_000
_MAY_BE_BLANK = ("size", "diameter", "width")
_SIZES = (*_MAY_BE_BLANK, "inner_diameter")


@lru_cache(maxsize=32)
def _pipe_options(
    series: str, scaling: str, roughness: float | None, ks: float | None
) -> Sequence[Conduit]:
    pipes = pipes_of(pipe_series()[series], scaling)
    return [pipe._replace(own_roughness=roughness, own_strickler=ks) for pipe in pipes]


def size_options(values: Values) -> Sequence[Conduit]:
    """What a section with a blank size may be made of."""
    if "series" in values:
        return _pipe_options(
            values["series"], values["scaling"], values["roughness"], values["strickler"]
        )
    if values["height"]:
        return [Duct.rectangular(w, values["height"], roughness_of(values)) for w in ducts.SIDES]
    return round_ducts(roughness_of(values))


def _open_segment(medium: Medium) -> Group:
    """The kit's segment, whose size may be blank; it then has no conduit, and no segment yet."""
    conduit = next(
        g for g in groups_of([medium.segment]) if isinstance(g, Group) and g.name == "conduit"
    )

    def build_conduit(values: Values) -> object:
        sized = any(map(values.get, _SIZES))
        return conduit.build(values) if sized and conduit.build else None

    fields = [
        replace(field, required=False, blank=_("Automatic"))
        if field.name in _MAY_BE_BLANK
        else field
        for field in fields_of([conduit])
    ]
    items = [conduit._replace(items=fields, build=build_conduit), *medium.segment.items[1:]]
    return medium.segment._replace(items=items, name="", build=None)


def sections_field(medium: Medium, name: str, label: Text, copy_of: str = "") -> Rows:
    flow = Number(
        "flow",
        _("Design flow"),
        _("Only for a terminal."),
        quantity=medium.units.flow,
        maximum=MAX_FLOW,
    )
    balancing: Field
    if medium.is_air:
        balancing = Number(
            "balancing_xi", _("Balancing ξ"), quantity=units.NUMBER, maximum=1e9, advanced=True
        )
    else:
        balancing = Number(
            "balancing_kv", _("Balancing Kv"), quantity=units.KV, maximum=1e9, advanced=True
        )
    items: tuple[Item, ...] = (
        Name("id", _("Name"), required=True),
        flow if medium.is_air else OneOf((flow, replace(POWER, output="")), required=False),
        _open_segment(medium),
        Flag("closed", _("Shut")),
        balancing,
        Name("from", _("From node"), required=True, advanced=True),
        Name("to", _("To node"), _("If empty, the common return."), advanced=True),
    )
    return Rows(
        name,
        label,
        required=True,
        items=items,
        row_label=_("Section of the network"),
        add_label=_("Add a terminal"),
        most=MOST_SECTIONS,
        key="id",
        outline=True,
        templates=() if copy_of else templates_for(medium.id),
        copy_of=copy_of,
    )


def common_card(medium: Medium, *first: Item) -> Group:
    limits = limit_fields(medium)
    items: tuple[Item, ...] = (
        medium_field(medium),
        *first,
        medium.carrier,
        *(
            ()
            if medium.is_air
            else (replace(DELTA_T, hint=_("For terminals given by power."), advanced=True),)
        ),
        limits._replace(items=[replace(field, advanced=True) for field in fields_of([limits])]),
        Name("supply", _("Supply node"), _("If empty, the one that nothing feeds."), advanced=True),
        Name(
            "return", _("Return node"), _("Only if the return pipes are listed too."), advanced=True
        ),
        *(() if medium.is_air else (VALVE_TABLE,)),
    )
    return Group(items, shared_as="Air network fields" if medium.is_air else "Water network fields")


def drive_fields(medium: Medium, *, required: bool) -> tuple[Item, ...]:
    hint = None if required else _("Leave it empty if it is just what the plan needs.")
    ways = drive.available_field(medium, hint), drive.curve_field(medium)
    return (
        *drive.mode_fields(medium),
        OneOf(ways, drive.is_fixed if required else False),
        Flag("balanced", _("Balanced as designed")),
    )
