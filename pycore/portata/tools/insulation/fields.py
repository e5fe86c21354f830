"""What `insulation` and `insulation-size` share: their fields, their pipe, their explanations."""

from portata.catalogue.materials import insulants, materials
from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.physics import heat_transfer as heat
from portata.physics.friction import LAMINAR_BELOW, circle_area, reynolds
from portata.physics.humid_air import dew_point
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.carrier import COLEBROOK
from portata.systems.insulation import DEW_MARGIN, Balance, InsulatedPipe, Surroundings
from portata.systems.liquid import Liquid
from portata.systems.variant import FAIL, MARGINAL, OK
from portata.toolkit.exhibits import Axis, Chart, Line
from portata.toolkit.fields import Choice, Condition, Group, Number, Option, Values, is_blank
from portata.toolkit.result import Note, Refusal, Step
from portata.toolkit.sources import source
from portata.tools.conduits.fields import MAX_FLOW
from portata.tools.conduits.too_hot import too_hot_notes
from portata.tools.conduits.water.fields import FLUID, GLYCOL, SIZE, build_liquid
from portata.tools.conduits.water.tube import (
    OUTER_DIAMETER,
    OWN_TUBE,
    TUBE_SERIES,
    is_own_tube,
    temperature_field,
    tube_diameter,
)

_EMISSIVITIES = {"ordinary": 0.88, "bright": 0.1}


def _conductivity(name: str, label: Text, when: Condition, most: float, *, of_wall: bool) -> Number:
    required = is_own_tube if of_wall else False
    return Number(
        name,
        label,
        quantity=units.CONDUCTIVITY,
        minimum=0.005,
        maximum=most,
        when=when,
        required=required,
    )


PIPE_CARD = Group(
    (
        TUBE_SERIES,
        SIZE,
        OUTER_DIAMETER,
        tube_diameter("inner_diameter", _("Bore")),
        _conductivity("wall_conductivity", _("The wall's λ"), OWN_TUBE, 500, of_wall=True),
        temperature_field("temperature", _("Liquid's temperature"), 50),
        Number("length", _("Length"), quantity=units.LENGTH, default=1, positive=True, maximum=1e6),
        Choice(
            "orientation",
            _("It runs"),
            default="horizontal",
            advanced=True,
            options=(Option("horizontal", _("Horizontally")), Option("vertical", _("Vertically"))),
        ),
        Number(
            "flow",
            _("Flow"),
            _("To get the temperature at the far end."),
            quantity=units.FLOW,
            maximum=MAX_FLOW,
            advanced=True,
        ),
        FLUID,
        GLYCOL,
    ),
    _("Pipe"),
    shared_as="Insulated pipe fields",
)
AIR_CARD = Group(
    (
        temperature_field("air_temperature", _("Air's temperature"), 20, hottest=80),
        Number("humidity", _("Relative humidity"), quantity=units.PERCENT, minimum=1, maximum=100),
        Number(
            "surface_coefficient",
            _("Surface coefficient"),
            _("In place of the one worked out for still air."),
            quantity=units.SURFACE_COEFFICIENT,
            minimum=0.5,
            maximum=1000,
            advanced=True,
        ),
    ),
    _("The air around"),
    shared_as="Surrounding air fields",
)
INSULANT = Group(
    (
        Choice(
            "insulant",
            _("Insulant"),
            options=[
                Option(
                    kind.id,
                    Text("{name}, λ {k}", name=Text(kind.name), k=round(kind.conductivity, 4)),
                )
                for kind in insulants().values()
            ],
            blank=_("Other: enter its λ"),
        ),
        _conductivity(
            "conductivity",
            _("Its λ"),
            Condition(lambda raw: is_blank(raw.get("insulant"))),
            2,
            of_wall=False,
        ),
        Choice(
            "finish",
            _("Outer surface"),
            default="ordinary",
            options=(Option("ordinary", _("Dull or painted")), Option("bright", _("Bright metal"))),
        ),
        Number(
            "emissivity",
            _("Its emissivity"),
            _("If empty, 0.88 when dull and 0.1 when bright."),
            quantity=units.RATIO,
            minimum=0.02,
            maximum=1,
            advanced=True,
        ),
    ),
    shared_as="Insulant fields",
)


def flowing_liquid(inputs: Values) -> Liquid | None:
    """Its properties count only if it flows, so only then must it be within their range."""
    return None if inputs["flow"] is None else build_liquid(inputs | {"method": COLEBROOK})


def build_insulated_pipe(inputs: Values, *, needs_insulant: bool) -> InsulatedPipe:
    if series := inputs["series"]:
        bore, outer = inputs["size"].bore, inputs["size"].outer
        wall = materials()[pipe_series()[series].material].wall_conductivity
    else:
        bore, outer, wall = (
            inputs[n] for n in ("inner_diameter", "outer_diameter", "wall_conductivity")
        )
        if bore >= outer:
            raise Refusal(
                "inner_diameter", "too_large", _("It must be less than the outer diameter.")
            )
    preset = insulants().get(inputs["insulant"])
    conductivity = inputs["conductivity"] or (preset.conductivity if preset else 0.0)
    if needs_insulant and not conductivity:
        raise Refusal("conductivity", "required", _("A value is needed."))
    velocity = None
    if liquid := flowing_liquid(inputs):
        speed = inputs["flow"] / circle_area(bore)
        velocity = (
            speed if reynolds(speed, bore, liquid.properties.viscosity) >= LAMINAR_BELOW else None
        )
    around = Surroundings(
        inputs["air_temperature"],
        inputs["emissivity"] or _EMISSIVITIES[inputs["finish"]],
        inputs["length"] if inputs["orientation"] == "vertical" else None,
        inputs["surface_coefficient"],
    )
    film = heat.inner_coefficient(inputs["temperature"], bore, velocity)
    return InsulatedPipe(bore, outer, wall, conductivity, inputs["temperature"], film, around)


def dew_point_of(inputs: Values) -> float | None:
    humidity = inputs["humidity"]
    return None if humidity is None else dew_point(inputs["air_temperature"], humidity)


def dew_verdict(balance: Balance, dew: float) -> str:
    margin = round(balance.surface_temperature - dew, 9)
    return FAIL if margin < 0 else MARGINAL if margin < DEW_MARGIN else OK


def damp_notes(inputs: Values, pipe: InsulatedPipe, balance: Balance) -> list[Note]:
    """On a pipe colder than the air: water on the surface, or inside the insulant."""
    notes, dew = [], dew_point_of(inputs)
    cold, preset = pipe.temperature < pipe.around.air, insulants().get(inputs["insulant"])
    if dew is None and cold:
        text = _("Enter the humidity to know if this cold pipe will sweat.")
        notes.append(Note("humidity_needed", text, field="humidity"))
    elif dew is not None and dew_verdict(balance, dew) != OK:
        dew_text = Amount(dew, units.TEMPERATURE)
        text = _("The dew point is {dew}: the surface should be well above it.", dew=dew_text)
        notes.append(Note("condensation", text, warning=True))
    if cold and preset and preset.open_cell and balance.diameter > pipe.outer:
        text = _("Vapour passes through this insulant: on a cold pipe it needs a vapour barrier.")
        notes.append(Note("vapour_barrier", text, warning=True))
    return notes


def range_notes(inputs: Values, pipe: InsulatedPipe, balance: Balance) -> list[Note]:
    preset, around = insulants().get(inputs["insulant"]), pipe.around
    series = pipe_series().get(inputs["series"])
    notes = too_hot_notes(inputs, [series.material] if series else [])
    if (
        preset
        and balance.diameter > pipe.outer
        and not preset.coldest <= pipe.temperature <= preset.hottest
    ):
        low, high = (given(t, units.TEMPERATURE) for t in (preset.coldest, preset.hottest))
        text = _("This insulant is made for {low} to {high}.", low=low, high=high)
        notes.append(Note("out_of_range", text, warning=True, field="insulant"))
    rayleigh_like = balance.diameter**3 * abs(balance.surface_temperature - around.air)
    if not (around.height or around.coefficient) and rayleigh_like > heat.LAMINAR_CONVECTION_LIMIT:
        text = _("Around so large and hot a pipe the air is turbulent: the loss may be higher.")
        notes.append(Note("out_of_range", text))
    return notes


def balance_steps(pipe: InsulatedPipe, balance: Balance) -> list[Step]:
    coefficients = Formula(
        "α1 = {a1}; α2 = {a2} (ε = {e}; ts = {ts})",
        a1=Amount(pipe.inner_coefficient, units.SURFACE_COEFFICIENT),
        a2=Amount(balance.surface_coefficient, units.SURFACE_COEFFICIENT),
        e=pipe.around.emissivity,
        ts=Amount(balance.surface_temperature, units.TEMPERATURE),
    )
    resistance = Formula(
        "R = 1/(π α1 d1) + ln(d2/d1)/(2π λ1) + ln(d3/d2)/(2π λ2) + 1/(π α2 d3)"
        " = {a} + {b} + {c} + {d} = {R} m·K/W",
        R=sum(balance.resistances),
        **dict(zip("abcd", balance.resistances, strict=True)),
    )
    loss = Formula(
        "(t1 − t2) / R = {dt} / {R} m·K/W = {q}",
        dt=given(pipe.temperature - pipe.around.air, units.TEMPERATURE_DIFFERENCE),
        R=sum(balance.resistances),
        q=Amount(balance.loss, units.HEAT_PER_METRE),
    )
    layers = Formula(
        "d1 = {d1}; d2 = {d2}; d3 = {d3}; λ1 = {k1}; λ2 = {k2}",
        d1=given(pipe.bore, units.DIAMETER),
        d2=given(pipe.outer, units.DIAMETER),
        d3=given(balance.diameter, units.DIAMETER),
        k1=given(pipe.wall_conductivity, units.CONDUCTIVITY),
        k2=given(pipe.conductivity, units.CONDUCTIVITY),
    )
    return [
        Step(_("Layers"), layers),
        Step(_("Surface coefficients"), coefficients, source("networks")),
        Step(_("Resistance of a metre"), resistance, source("networks")),
        Step(_("Heat lost per metre"), loss, source("networks")),
    ]


def thickness_chart(pipe: InsulatedPipe, thickness: float) -> Chart:
    widest = max(2 * thickness, 0.06)
    steps = [widest * (index / 14) ** 2 for index in range(15)]
    points = [(step, abs(pipe.balance(step).loss)) for step in steps]
    gains = pipe.temperature < pipe.around.air
    return Chart(
        _("Against thickness"),
        Axis(_("Thickness"), units.DIAMETER, 0, widest),
        Axis(
            _("Heat gained") if gains else _("Heat lost"),
            units.HEAT_PER_METRE,
            0,
            1.08 * max(q for _t, q in points),
        ),
        [Line(points, "main"), Line([(thickness, abs(pipe.balance(thickness).loss))], "point")],
        height=220,
    )
