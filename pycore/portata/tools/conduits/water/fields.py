"""The groups of fields that describe a liquid and a pipe."""

from dataclasses import replace

from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.physics import liquids
from portata.quantities import units
from portata.quantities.style import Amount, given
from portata.systems.carrier import COLEBROOK, HANDBOOK, STRICKLER
from portata.systems.liquid import Liquid
from portata.systems.pipe import Pipe
from portata.toolkit.fields import (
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
from portata.toolkit.result import Refusal

TEMPERATURE = Number(
    "temperature",
    _("Temperature"),
    quantity=units.TEMPERATURE,
    default=50,
    minimum=-50,
    maximum=liquids.MAX_WATER_TEMPERATURE,
    default_is_a_guess=True,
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
    liquid = Liquid(
        values["fluid"], values["glycol"] or 0.0, values["temperature"], values["method"]
    )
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


def liquid_inputs(liquid: Liquid) -> dict[str, object]:
    """The inverse of `build_liquid`, for a link to another tool."""
    glycol = {"fluid": liquid.fluid, "glycol": round(100 * liquid.glycol, 9)}
    method = {} if liquid.method == HANDBOOK else {"method": liquid.method}
    return {"temperature": liquid.temperature, **(glycol if liquid.has_glycol else {}), **method}


LIQUID = Group(
    (TEMPERATURE, FLUID, GLYCOL, METHOD),
    name="carrier",
    build=build_liquid,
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
ANY_SERIES = replace(SERIES, blank=None, required=True)
"""For tools that go through a series' sizes, and so take no bare bore."""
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
    wall = values["scaling"], values["roughness"], values["strickler"]
    if series := pipe_series().get(values["series"]):
        pipe = Pipe(values["size"].bore, series.friction_class, series, values["size"], *wall)
    else:
        pipe = Pipe(values["inner_diameter"], values["friction_class"], None, None, *wall)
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
    name="conduit",
    build=_build_pipe,
)
