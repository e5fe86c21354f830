"""The heat that a bare or insulated pipe loses or gains, and whether it sweats."""

from math import exp, pi

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.insulation import Balance, InsulatedPipe
from portata.systems.variant import FAIL, MARGINAL, OK
from portata.toolkit.fields import Group, Number, Values
from portata.toolkit.result import Later, Result, Step
from portata.toolkit.tool import Output, Tool, yes_or_no
from portata.tools.conduits.water.heat import heat_capacity
from portata.tools.insulation import fields as lagging
from portata.tools.pumps.efficiency import watts

_VERDICTS = {OK: _("It stays dry"), MARGINAL: _("Barely dry"), FAIL: _("It sweats")}


def _far_end(inputs: Values, pipe: InsulatedPipe, balance: Balance) -> tuple[float | None, float]:
    """The outlet temperature, which decays toward the air's, and the heat lost on the way."""
    liquid, length = lagging.flowing_liquid(inputs), inputs["length"]
    if not (liquid and inputs["flow"]):
        return pipe.around.air if liquid else None, balance.loss * length
    capacity = heat_capacity(liquid) * inputs["flow"]
    left = exp(-length / (sum(balance.resistances) * capacity))
    outlet = pipe.around.air + (pipe.temperature - pipe.around.air) * left
    return outlet, capacity * (pipe.temperature - outlet)


def _caption(inputs: Values, balance: Balance) -> Text | None:
    if balance.loss >= 0:
        return None
    if inputs["humidity"] is None:
        return _("A negative loss is heat gained")
    air, humidity = (
        given(inputs["air_temperature"], units.TEMPERATURE),
        given(inputs["humidity"], units.PERCENT),
    )
    return _("In air at {air} and {humidity}", air=air, humidity=humidity)


def _calculate(inputs: Values) -> Result:
    thickness = inputs["thickness"]
    pipe = lagging.build_insulated_pipe(inputs, needs_insulant=thickness > 0)
    balance, dew = pipe.balance(thickness), lagging.dew_point_of(inputs)
    outlet, total = _far_end(inputs, pipe, balance)
    notes, working = (
        lagging.range_notes(inputs, pipe, balance) + lagging.damp_notes(inputs, pipe, balance),
        lagging.balance_steps(pipe, balance),
    )
    verdict = None
    if dew is not None:
        verdict, dew_text = lagging.dew_verdict(balance, dew), Amount(dew, units.TEMPERATURE)
        working.append(Step(_("Dew point"), Formula("td = {td}", td=dew_text), Text("ASHRAE")))
    has_chart = pipe.conductivity and balance.loss
    return Result(
        {
            "verdict": verdict,
            "heat_loss_w_m": balance.loss,
            "heat_loss_w": total,
            "surface_temperature_c": balance.surface_temperature,
            "dew_point_c": dew,
            "condensation": None if verdict is None else verdict == FAIL,
            "outlet_temperature_c": outlet,
            "surface_coefficient_w_m2_k": balance.surface_coefficient,
            "surface_m2_per_m": pi * balance.diameter,
            "surface_m2": pi * balance.diameter * inputs["length"],
        },
        notes,
        working,
        Later(lambda: [lagging.thickness_chart(pipe, thickness)] if has_chart else []),
        _caption(inputs, balance),
    )


def _headline(inputs: Values) -> tuple[str, ...]:
    may_sweat = inputs["temperature"] < inputs["air_temperature"] and inputs["humidity"]
    return "verdict" if may_sweat else "heat_loss_w_m", "surface_temperature_c"


_THICKNESS = Number(
    "thickness",
    _("Thickness"),
    _("Zero for a bare pipe."),
    quantity=units.DIAMETER,
    default=0,
    maximum=500,
    plausible=(1, 500),
    steps=(0, 6, 9, 13, 19, 25, 32, 40, 50, 60, 70, 80, 100),
)

TOOL = Tool(
    id="insulation",
    title=_("Heat loss and condensation"),
    question=_("How much heat does it lose, and will it sweat?"),
    cards=(
        lagging.PIPE_CARD,
        Group((_THICKNESS, lagging.INSULANT), _("Insulation")),
        lagging.AIR_CARD,
    ),
    outputs=(
        Output("verdict", _("Verdict"), _VERDICTS.__getitem__, listed=False),
        Output("heat_loss_w_m", _("Heat lost per metre"), units.HEAT_PER_METRE),
        Output("heat_loss_w", _("Heat lost in all"), watts),
        Output("surface_temperature_c", _("On the surface"), units.TEMPERATURE),
        Output("dew_point_c", _("Dew point"), units.TEMPERATURE),
        Output("condensation", _("Condensation"), yes_or_no),
        Output("outlet_temperature_c", _("At the far end"), units.TEMPERATURE, digits=4),
        Output("surface_coefficient_w_m2_k", _("Surface coefficient"), units.SURFACE_COEFFICIENT),
        Output("surface_m2_per_m", _("Cladding per metre"), units.AREA_PER_METRE),
        Output(
            "surface_m2", _("Cladding in all"), lambda area: Amount(area, units.AREA, unit="m2")
        ),
    ),
    headline=_headline,
    example={
        "series": "steel-threaded",
        "size": "1",
        "temperature": 70,
        "length": 10,
        "thickness": 19,
        "insulant": "rubber",
        "humidity": 60,
    },
    calculate=_calculate,
)
