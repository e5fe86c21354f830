"""The groups of fields that describe air and a duct."""

from portata.catalogue import ducts
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.air import Air
from portata.systems.carrier import COLEBROOK, HANDBOOK
from portata.systems.duct import Duct
from portata.toolkit.fields import (
    Choice,
    Condition,
    Group,
    Number,
    Option,
    Raw,
    Values,
    is_blank,
    word,
)

ROUND, RECTANGULAR = "round", "rectangular"

ALTITUDE = Number(
    "altitude",
    _("Altitude"),
    quantity=units.LENGTH,
    default=0,
    minimum=-450,
    maximum=6000,
    advanced=True,
)
AIR_TEMPERATURE = Number(
    "temperature",
    _("Temperature"),
    quantity=units.TEMPERATURE,
    default=20,
    minimum=-50,
    maximum=400,
)
AIR_METHOD = Choice(
    "method",
    _("Method"),
    default=HANDBOOK,
    advanced=True,
    options=(Option(HANDBOOK, _("Handbook")), Option(COLEBROOK, Text("Colebrook"))),
)


def build_air(values: Values) -> Air:
    return Air(values["temperature"], values["altitude"], values["method"])


def air_name(air: Air) -> Text:
    temperature, altitude = (
        given(air.temperature, units.TEMPERATURE),
        given(air.altitude, units.LENGTH),
    )
    return _(
        "Air at {temperature}, {altitude} above the sea", temperature=temperature, altitude=altitude
    )


DRY_AIR = Group(
    (AIR_TEMPERATURE, ALTITUDE, AIR_METHOD), name="carrier", build=build_air, shared_as="Air fields"
)

SURFACE = (
    Choice(
        "surface",
        _("Material"),
        default="smooth",
        options=(
            Option("very-smooth", _("PVC, aluminium: very smooth")),
            Option("smooth", _("Galvanised, stainless: smooth")),
            Option("rough", _("Lined, smoothed concrete: rough")),
            Option("very-rough", _("Flexible, raw concrete: very rough")),
        ),
    ),
    Number(
        "roughness",
        _("Roughness"),
        _("In place of the material's."),
        quantity=units.DIAMETER,
        maximum=15,
        advanced=True,
    ),
)


def roughness_of(values: Values) -> float:
    own: float | None = values["roughness"]
    return ducts.ROUGHNESS[values["surface"]] if own is None else own


def _implied_shape(raw: Raw) -> str:
    has_sides = not (is_blank(raw.get("width")) and is_blank(raw.get("height")))
    return RECTANGULAR if has_sides and is_blank(raw.get("diameter")) else ROUND


def _shape_is(shape: str, refusal: Text) -> Condition:
    return Condition(lambda raw: (word(raw.get("shape")) or _implied_shape(raw)) == shape, refusal)


_IS_ROUND = _shape_is(ROUND, _("It is for a round duct."))
_IS_RECTANGULAR = _shape_is(RECTANGULAR, _("It is for a rectangular duct, which has no diameter."))

SHAPE = Choice(
    "shape",
    _("Shape"),
    implied=_implied_shape,
    options=(Option(ROUND, _("Round")), Option(RECTANGULAR, _("Rectangular"))),
)


def dimension(name: str, label: Text, when: Condition | None, *, required: bool = True) -> Number:
    return Number(
        name,
        label,
        quantity=units.DIAMETER,
        minimum=40,
        maximum=10_000,
        required=required,
        when=when,
        steps=ducts.DIAMETERS_MM if name == "diameter" else ducts.SIDES_MM,
    )


def dimensions(*, required: bool = True) -> tuple[Number, ...]:
    return (
        dimension("diameter", _("Diameter"), _IS_ROUND, required=required),
        dimension("width", _("Width"), _IS_RECTANGULAR, required=required),
        dimension("height", _("Height"), _IS_RECTANGULAR),
    )


def build_duct(values: Values, roughness: float) -> Duct:
    if values["diameter"]:
        return Duct(values["diameter"], roughness)
    return Duct.rectangular(values["width"], values["height"], roughness)


DUCT = Group(
    (SHAPE, *dimensions(), *SURFACE),
    name="conduit",
    build=lambda values: build_duct(values, roughness_of(values)),
)
