"""The thickness of insulation that meets a goal."""

from collections.abc import Callable

from portata.catalogue import dpr412
from portata.catalogue.materials import insulants
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.insulation import DEW_MARGIN, Balance, InsulatedPipe
from portata.toolkit.fields import (
    GIVEN,
    Choice,
    Condition,
    Group,
    Measured,
    Number,
    Option,
    Rows,
    Values,
    word,
)
from portata.toolkit.result import Later, Note, Refusal, Result, Step
from portata.toolkit.tool import Output, Tool
from portata.tools.insulation import fields as lagging

_TOUCH, _LOSS = "surface-temperature", "heat-loss"
_LIMIT_FIELDS = {
    _TOUCH: ("max_surface_temperature", units.TEMPERATURE),
    _LOSS: ("max_heat_loss", units.HEAT_PER_METRE),
}
_LAW = Text("DPR 412/93, all. B, tab. 1")


def _for_goal(goal: str) -> Condition:
    return Condition(lambda raw: word(raw.get("goal")) == goal)


def _limit(inputs: Values) -> float:
    """From the goal's own field, or from `limit`, whose unit follows the goal."""
    name, quantity = _LIMIT_FIELDS[inputs["goal"]]
    general = inputs["limit"]
    if inputs[name] is not None and general is not None:
        raise Refusal("limit", "conflict", _("The limit is given twice."))
    if general is None:
        if inputs[name] is None:
            raise Refusal(
                "limit",
                "required",
                _("A value is needed."),
            )
        return float(inputs[name])
    if general.unit.symbol and general.unit not in quantity.units:
        raise Refusal("limit", "wrong_unit", _("For this goal it is {kind}.", kind=quantity.name))
    return float(general.si)


def _slack(inputs: Values, dew_margin: float = 0.0) -> Callable[[Balance], float]:
    if inputs["goal"] == "condensation":
        dew = lagging.dew_point_of(inputs)
        if dew is None:
            raise Refusal("humidity", "required", _("A value is needed."))
        return lambda balance: balance.surface_temperature - dew - dew_margin
    limit = _limit(inputs)
    if inputs["goal"] == _TOUCH:
        return lambda balance: limit - balance.surface_temperature
    return lambda balance: limit - abs(balance.loss)


def _by_law(inputs: Values, pipe: InsulatedPipe) -> tuple[float, Step]:
    low, high = dpr412.CONDUCTIVITIES
    if not low <= pipe.conductivity <= high:
        text = _(
            "The decree's table goes from {low} to {high}.",
            low=low,
            high=given(high, units.CONDUCTIVITY),
        )
        raise Refusal("conductivity", "out_of_range", text)
    outer = (
        dpr412.NOMINAL_OUTER.get(inputs["size"].dn, pipe.outer) if inputs["size"] else pipe.outer
    )
    table, factor = (
        dpr412.table_thickness(outer, pipe.conductivity),
        dpr412.LOCATION_FACTORS[inputs["location"]],
    )
    formula = Formula(
        "De = {De}; λ = {k}: {table} × {factor} = {s}",
        De=given(outer, units.DIAMETER),
        k=given(pipe.conductivity, units.CONDUCTIVITY),
        table=given(table, units.DIAMETER),
        factor=factor,
        s=given(table * factor, units.DIAMETER),
    )
    return table * factor, Step(_("Least thickness"), formula, _LAW)


def _next_sold(inputs: Values, required: float) -> float | None:
    chosen = insulants().get(inputs["insulant"])
    usual = [size for kind in ([chosen] if chosen else insulants().values()) for size in kind.sold]
    sold = [row["thickness"] for row in inputs["sold"] or ()] or usual
    return min((size for size in (0.0, *sold) if size >= required - 1e-9), default=None)


def _calculate(inputs: Values) -> Result:
    pipe, working = lagging.build_insulated_pipe(inputs, needs_insulant=True), []
    required: float | None
    advised: float | None
    if inputs["goal"] == "dpr412":
        required, step = _by_law(inputs, pipe)
        working.append(step)
    else:
        required = pipe.least_thickness(_slack(inputs))
    values: dict[str, object] = dict.fromkeys(output.key for output in TOOL.outputs)
    values["dew_point_c"] = lagging.dew_point_of(inputs)
    if required is None:
        text = _("Even half a metre of this insulant would not do it.")
        return Result(values, [Note("nothing_fits", text, warning=True)])
    advised = required
    if inputs["goal"] == "condensation":
        advised = pipe.least_thickness(_slack(inputs, DEW_MARGIN))
    sold = None if advised is None else _next_sold(inputs, advised)
    laid = (advised or required) if sold is None else sold
    balance = pipe.balance(laid)
    notes = lagging.range_notes(inputs, pipe, balance) + lagging.damp_notes(inputs, pipe, balance)
    if inputs["goal"] == "condensation" and advised == 0:
        text = _("Bare, it stays dry at these temperatures. Check that both are the real ones.")
        notes.append(Note("stays_dry", text, warning="temperature" not in inputs[GIVEN]))
    elif advised is None:
        text = _("In air this damp no thickness keeps the surface 1 K above the dew point.")
        notes.append(Note("nothing_fits", text, warning=True))
    elif sold is None:
        text = _(
            "It is more than is sold in one layer: lay two, at least {thickness} in all.",
            thickness=Amount(advised, units.DIAMETER, round_up=True),
        )
        notes.append(Note("nothing_fits", text, warning=True))
    values |= {"thickness_m": sold, "required_thickness_m": required}
    values |= {"heat_loss_w_m": balance.loss, "surface_temperature_c": balance.surface_temperature}
    chart = Later(lambda: [lagging.thickness_chart(pipe, laid)] if balance.loss else [])
    caption = _("The one to buy keeps 1 K above the dew point") if advised != required else None
    working += lagging.balance_steps(pipe, balance)
    return Result(values, notes, working, chart, caption if sold else None)


_GOAL = (
    Choice(
        "goal",
        _("Goal"),
        required=True,
        options=(
            Option("dpr412", _("The law: DPR 412/93")),
            Option("condensation", _("No condensation")),
            Option(_TOUCH, _("Safe to touch")),
            Option(_LOSS, _("A limit on the loss")),
        ),
    ),
    Choice(
        "location",
        _("The pipe runs"),
        default="unheated",
        when=_for_goal("dpr412"),
        options=(
            Option("unheated", _("Outdoors or in unheated rooms")),
            Option("riser", _("As a riser, inside the wall's insulation")),
            Option("inside", _("In structures between heated rooms")),
        ),
    ),
    Number(
        "max_surface_temperature",
        _("Hottest surface"),
        quantity=units.TEMPERATURE,
        maximum=200,
        when=_for_goal(_TOUCH),
        required=lambda raw: "max_surface_temperature" in raw and "limit" not in raw,
    ),
    Number(
        "max_heat_loss",
        _("Most heat lost"),
        quantity=units.HEAT_PER_METRE,
        positive=True,
        when=_for_goal(_LOSS),
        required=lambda raw: "max_heat_loss" in raw and "limit" not in raw,
    ),
    Measured(
        "limit",
        _("Limit"),
        _("°C for the surface, W/m for the loss."),
        quantity=units.THERMAL_LIMIT,
        when=Condition(lambda raw: "limit" in raw),
    ),
)
_SOLD = Rows(
    "sold",
    _("Thicknesses you can buy"),
    _("If there are none here, the usual ones."),
    advanced=True,
    row_label=_("Thickness"),
    add_label=_("Add a thickness"),
    least=0,
    most=50,
    compact=True,
    items=(
        Number(
            "thickness",
            _("Thickness"),
            quantity=units.DIAMETER,
            positive=True,
            maximum=500,
            required=True,
        ),
    ),
)

TOOL: Tool = Tool(
    id="insulation-size",
    title=_("Insulation thickness"),
    question=_("How thick, by law or against condensation?"),
    cards=(Group((*_GOAL, lagging.INSULANT, _SOLD)), lagging.PIPE_CARD, lagging.AIR_CARD),
    outputs=(
        Output(
            "thickness_m",
            _("Thickness to buy"),
            lambda s: given(s, units.DIAMETER),
            when_none=_("None fits"),
        ),
        Output(
            "required_thickness_m",
            _("Least thickness"),
            lambda s: Amount(s, units.DIAMETER, round_up=True),
        ),
        Output("heat_loss_w_m", _("Heat lost per metre"), units.HEAT_PER_METRE),
        Output("surface_temperature_c", _("On the surface"), units.TEMPERATURE),
        Output("dew_point_c", _("Dew point"), units.TEMPERATURE),
    ),
    headline=lambda inputs: ("thickness_m", "required_thickness_m"),
    example={
        "goal": "dpr412",
        "insulant": "rubber",
        "series": "copper",
        "size": "22x1",
        "humidity": 60,
    },
    calculate=_calculate,
)
