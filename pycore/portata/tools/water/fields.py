"""The groups of fields that describe a liquid, a pipe and what else loses pressure in it."""

from portata.catalogue.fittings import water_fittings
from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.physics import liquids
from portata.quantities import units
from portata.quantities.style import Amount, given
from portata.systems.liquid import COLEBROOK, HANDBOOK, STRICKLER, Liquid
from portata.systems.method import Medium
from portata.systems.pipe import Pipe
from portata.systems.segment import Segment
from portata.tools.declare.fields import (
    Choice,
    Condition,
    Group,
    Number,
    Option,
    Raw,
    Size,
    Values,
    is_blank,
    word,
)
from portata.tools.declare.fittings import Fittings
from portata.tools.declare.result import Refusal

MAX_FLOW = 1e8
"""l/h"""
MAX_PRESSURE = 1e5
"""kPa"""

TEMPERATURE = Number(
    "temperature",
    _("Temperature"),
    quantity=units.TEMPERATURE,
    default=50,
    minimum=-50,
    maximum=liquids.MAX_WATER_TEMPERATURE,
)
FLUID = Choice(
    "fluid",
    _("Liquid"),
    default=liquids.WATER,
    advanced=True,
    options=(
        Option(liquids.WATER, _("Water")),
        Option(liquids.ETHYLENE_GLYCOL, _("Ethylene glycol")),
        Option(liquids.PROPYLENE_GLYCOL, _("Propylene glycol")),
    ),
)
GLYCOL = Number(
    "glycol",
    _("Glycol by volume"),
    quantity=units.PERCENT,
    maximum=100,
    required=True,
    advanced=True,
    when=Condition(
        lambda raw: word(raw.get("fluid")) not in ("", liquids.WATER),
        _("Say which glycol it is, in the liquid's field."),
    ),
)
METHOD = Choice(
    "method",
    _("Method"),
    default=HANDBOOK,
    advanced=True,
    options=(
        Option(HANDBOOK, _("Handbook")),
        Option(COLEBROOK, Text("Colebrook")),
        Option(STRICKLER, Text("Strickler")),
    ),
)


def build_liquid(values: Values) -> Liquid:
    liquid = Liquid(values["fluid"], values["glycol"] or 0.0, values["temperature"])
    freezing = 0.0
    if liquid.has_glycol:
        most = liquids.volume_fraction(liquid.fluid, liquids.MAX_MASS_FRACTION)
        if liquid.glycol >= most:
            limit = Amount(int(most * 1000) / 1000, units.PERCENT)
            text = _("The data end at {limit} by volume, which is 60 % by mass.", limit=limit)
            raise Refusal("glycol", "out_of_range", text)
        if liquid.temperature > liquids.MAX_GLYCOL_TEMPERATURE:
            limit = given(liquids.MAX_GLYCOL_TEMPERATURE, units.TEMPERATURE)
            raise Refusal(
                "temperature", "out_of_range", _("Glycol data end at {limit}.", limit=limit)
            )
        freezing = liquids.freezing_point(liquid.fluid, liquid.glycol)
    if liquid.temperature < freezing:
        point = Amount(freezing, units.TEMPERATURE)
        raise Refusal("temperature", "frozen", _("This liquid freezes at {point}.", point=point))
    return liquid


LIQUID = Group(
    (TEMPERATURE, FLUID, GLYCOL, METHOD),
    name="carrier",
    build=lambda values: Medium(build_liquid(values), values["method"]),
    shared_as="Liquid fields",
)


def _has_series(raw: Raw) -> bool:
    return not is_blank(raw.get("series"))


_BARE_BORE = Condition(
    lambda raw: not _has_series(raw), _("It is for a pipe given by its bore, with no series.")
)

SERIES = Choice(
    "series",
    _("Material"),
    options=[Option(series.id, Text(series.name)) for series in pipe_series().values()],
    blank=_("Other: enter the bore"),
    required=lambda raw: "inner_diameter" not in raw,
)
SIZE = Size("size", _("Size"), required=True, when=Condition(_has_series, _("It needs a series.")))
SCALING = Choice(
    "scaling",
    _("Scale in the pipe"),
    default="none",
    advanced=True,
    options=(
        Option("none", _("None")),
        Option("light", _("Light (0.2 mm)")),
        Option("medium", _("Medium (0.5 mm)")),
        Option("heavy", _("Heavy (1 mm)")),
    ),
)


def _build_pipe(values: Values) -> Pipe:
    if values["series"]:
        pipe = Pipe.of(pipe_series()[values["series"]], values["size"])
    else:
        pipe = Pipe(values["inner_diameter"], values["friction_class"])
    pipe = pipe._replace(
        scaling=values["scaling"],
        own_roughness=values["roughness"],
        own_strickler=values["strickler"],
    )
    if pipe.roughness >= pipe.diameter / 2:
        field = "roughness" if pipe.scaling == "none" else "scaling"
        raise Refusal(field, "out_of_range", _("It would close the bore."))
    return pipe


PIPE = Group(
    (
        SERIES,
        SIZE,
        Number(
            "inner_diameter",
            _("Bore"),
            quantity=units.DIAMETER,
            minimum=1,
            maximum=5000,
            required=lambda raw: "inner_diameter" in raw,
            when=_BARE_BORE,
        ),
        Choice(
            "friction_class",
            _("Wall"),
            default="low",
            when=_BARE_BORE,
            options=(
                Option("low", _("Smooth: copper, stainless, plastic")),
                Option("medium", _("Medium: black or galvanised steel")),
            ),
        ),
        SCALING,
        Number(
            "roughness",
            _("Roughness"),
            _("For Colebrook, in place of the material's."),
            quantity=units.DIAMETER,
            maximum=50,
            advanced=True,
        ),
        Number(
            "strickler",
            _("Strickler's Ks"),
            quantity=units.NUMBER,
            minimum=10,
            maximum=200,
            advanced=True,
            when=Condition(lambda raw: word(raw.get("method")) == STRICKLER),
        ),
    ),
    name="pipe",
    build=_build_pipe,
)

LOSSES = (
    Number("length", _("Length"), quantity=units.LENGTH, default=1, maximum=1e6),
    Fittings(
        "fittings",
        _("Fittings"),
        catalogue=water_fittings,
        usual=("bend-90",),
        families={
            "bends": _("Bends"),
            "junctions": _("Tees and changes of section"),
            "valves": _("Valves"),
            "terminals": _("Radiators and boilers"),
        },
    ),
    Number(
        "xi",
        _("Further ξ"),
        _("The sum for what is not in the list."),
        quantity=units.NUMBER,
        maximum=1e6,
        advanced=True,
    ),
    Number("kv", _("Valve's Kv"), quantity=units.KV, maximum=1e6, advanced=True),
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
        _("A boiler, a coil, a meter: from its data sheet."),
        quantity=units.PRESSURE,
        maximum=MAX_PRESSURE,
        advanced=True,
        required=lambda raw: not is_blank(raw.get("extra_loss_flow")),
    ),
    Number(
        "extra_loss_flow",
        _("The flow at which it loses that"),
        _("Leave it empty for the design flow."),
        quantity=units.FLOW,
        positive=True,
        maximum=MAX_FLOW,
        advanced=True,
    ),
)


def _build_segment(values: Values) -> Segment:
    return Segment(
        values["pipe"],
        values["length"],
        values["fittings"] or (),
        values["xi"] or 0.0,
        values["kv"],
        values["extra_length"] or 0.0,
        values["extra_loss"] or 0.0,
        values["extra_loss_flow"],
    )


SEGMENT = Group((PIPE, *LOSSES), _("Pipe"), "segment", _build_segment, "Pipe fields")


def refuse_shut_valve(segment: Segment, flow: float, prefix: str = "") -> None:
    if segment.kv == 0 and flow > 0:
        text = _("Kv 0 is a shut valve, which no flow can pass.")
        raise Refusal(prefix + "kv", "shut_valve", text)
