"""The groups of fields that describe air and a duct."""

from collections.abc import Callable
from dataclasses import replace

from portata.catalogue import ducts
from portata.catalogue.tables import plain
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.air import Air
from portata.systems.carrier import COLEBROOK
from portata.systems.duct import Duct
from portata.toolkit.fields import Choice, Condition, Number, Option
from portata.toolkit.fittings import CONDUIT
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs, Raw
from portata.tools.conduits.fields import CARRIER, METHOD, ROUGHNESS, TEMPERATURE

ROUND, RECTANGULAR, OVAL, SEMI_RIGID = "round", "rectangular", "oval", "semi-rigid"

ALTITUDE = Number(
    "altitude",
    _("Altitude"),
    quantity=units.LENGTH,
    default=0,
    minimum=-450,
    maximum=6000,
    advanced=True,
)


def air_name(air: Air) -> Text:
    temperature = given(air.temperature, units.TEMPERATURE)
    altitude = given(air.altitude, units.LENGTH)
    return _(
        "Air at {temperature}, {altitude} above the sea", temperature=temperature, altitude=altitude
    )


DRY_AIR = Group(
    (replace(TEMPERATURE, default=20, maximum=400), ALTITUDE, METHOD),
    name=CARRIER.name,
    build=lambda inputs: Air(inputs[TEMPERATURE], inputs[ALTITUDE], inputs[METHOD]),
    shared_as="Air fields",
    density=lambda inputs: (
        Air(inputs[TEMPERATURE], inputs[ALTITUDE], COLEBROOK).model(COLEBROOK).density
    ),
)
_MATERIAL = Choice(
    "surface",
    _("Material"),
    default="smooth",
    options=(
        Option("very-smooth", _("PVC, aluminium: very smooth")),
        Option("smooth", _("Galvanised, stainless: smooth")),
        Option("rough", _("Lined, smoothed concrete: rough")),
        Option("very-rough", _("Flexible, raw concrete: very rough")),
    ),
)
SURFACE = (_MATERIAL, replace(ROUGHNESS, hint=_("In place of the material's."), maximum=15))


def roughness_of(inputs: Inputs) -> float:
    own = inputs[ROUGHNESS]
    return ducts.ROUGHNESS[inputs[_MATERIAL]] if own is None else own


def _implied_shape(raw: Raw) -> str:
    if SOLD_AS.is_given(raw):
        return SEMI_RIGID
    has_sides = WIDTH.is_given(raw) or HEIGHT.is_given(raw)
    return RECTANGULAR if has_sides and not DIAMETER.is_given(raw) else ROUND


SHAPE: Choice[str | None] = Choice(
    "shape",
    _("Shape"),
    implied=_implied_shape,
    options=(
        Option(ROUND, _("Round")),
        Option(RECTANGULAR, _("Rectangular")),
        Option(SEMI_RIGID, _("Semi-rigid")),
        Option(OVAL, _("Flat oval")),
    ),
)


DIAMETER = Number(
    "diameter",
    _("Diameter"),
    quantity=units.DUCT_DIAMETER,
    minimum=40,
    maximum=10_000,
    steps=ducts.DIAMETERS_MM,
)
WIDTH = replace(
    DIAMETER, name="width", label=_("Width"), quantity=units.DIAMETER, steps=ducts.SIDES_MM
)
HEIGHT = replace(
    WIDTH,
    name="height",
    label=_("Height"),
    minimum=20,
    steps=(*ducts.LOW_HEIGHTS_MM, *ducts.SIDES_MM),
)
SOLD_AS: Choice[str | None] = Choice(
    "semi_rigid",
    _("Sold as"),
    options=[
        Option(str(outer), _("Ø{outer}, bore {bore}", outer=outer, bore=bore))
        for outer, bore in ducts.SEMI_RIGID_BORES_MM.items()
    ],
    named=lambda name: plain(name.partition(",")[0]).removesuffix("mm").lstrip("øφdne"),
    required=True,
    when=Condition(lambda raw: SHAPE.chosen(raw) == SEMI_RIGID, _("It is for a semi-rigid duct.")),
)
_IS_ROUND = Condition(lambda raw: SHAPE.chosen(raw) == ROUND, _("It is for a round duct."))
_IS_RECTANGULAR = Condition(
    lambda raw: SHAPE.chosen(raw) in (RECTANGULAR, OVAL),
    _("It is for a rectangular duct, which has no diameter."),
)
DIMENSIONS = (
    replace(DIAMETER, required=True, when=_IS_ROUND),
    *(replace(side, required=True, when=_IS_RECTANGULAR) for side in (WIDTH, HEIGHT)),
    SOLD_AS,
)


def with_sides(inputs: Inputs) -> Callable[[float, float, float], Duct]:
    return Duct.oval if inputs[SHAPE] == OVAL else Duct.rectangular


def build_duct(inputs: Inputs, roughness: float) -> Duct:
    if diameter := inputs[DIAMETER]:
        return Duct(diameter, roughness)
    if sold_as := inputs[SOLD_AS]:
        return Duct.semi_rigid(int(sold_as), roughness)
    return with_sides(inputs)(inputs.needed(WIDTH), inputs.needed(HEIGHT), roughness)


DUCT = Group(
    (SHAPE, *DIMENSIONS, *SURFACE),
    name=CONDUIT.name,
    build=lambda inputs: build_duct(inputs, roughness_of(inputs)),
)
