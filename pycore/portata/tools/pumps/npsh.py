"""The suction head available, against what the pump needs."""

from dataclasses import replace

from portata.locale import Text, _
from portata.physics.air import standard_pressure
from portata.physics.constants import GRAVITY
from portata.physics.humid_air import vapour_pressure
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.suction import SAFE_MARGIN, Suction, suction_verdict
from portata.systems.variant import OK
from portata.toolkit.exhibits import Drawing, Label, Shape, Table
from portata.toolkit.fields import Measured, Number
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs, Refusal
from portata.toolkit.result import Note, Result, Step
from portata.toolkit.sources import OURS
from portata.toolkit.tool import VERDICT, Output, Tool
from portata.tools.conduits.air.fields import ALTITUDE
from portata.tools.conduits.drive import HEAD, head_pressure
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.working import pascals

_LEVEL = Number(
    "level",
    _("Level above the pump"),
    _("Negative if the pump lifts the liquid."),
    quantity=units.LENGTH,
    minimum=-50,
    maximum=1000,
    required=True,
)
_NPSH_REQUIRED = replace(HEAD, name="npsh_required", label=_("NPSH required"))
_SUCTION_LOSS = replace(
    HEAD, name="suction_loss", label=_("Suction loss"), default=0, required=False, plausible=(0, 20)
)
_SURFACE_PRESSURE = Measured(
    "surface_pressure",
    _("Gauge pressure on the surface"),
    _("Zero for an open tank."),
    quantity=units.GAUGE_PRESSURE,
    default=0,
    minimum=-110,
    plausible=(4, 1e4),
    maximum=1e4,
)
_TERMS = (
    _("Atmosphere, absolute"),
    _("On the surface, gauge"),
    _("Vapour pressure, absolute"),
    _LEVEL.label,
    _SUCTION_LOSS.label,
)


def _drawing(level: float) -> Drawing:
    """Not to scale: it shows which way the level counts."""
    surface, pump = (28, 104) if level > 0 else (88, 28) if level < 0 else (66, 66)
    pipe = f"M110 {surface + 26}H150V{pump}H236" if level >= 0 else f"M70 {surface + 22}V{pump}H236"
    shapes = [
        Shape(f"M30 {surface - 12}V{surface + 36}H110V{surface - 12}"),
        Shape(f"M30 {surface}H110", "main"),
        Shape(f"{pipe}a14 14 0 1 0 28 0a14 14 0 1 0-28 0M264 {pump}H290", "thick"),
        Shape(f"M110 {surface}H196M188 {surface}V{pump}", "guide"),
    ]
    height = Label(196, (surface + pump) / 2 - 4, given(level, units.LENGTH), "start", "main")
    return Drawing(_("Level above the pump"), 132, shapes, [height])


def _calculate(inputs: Inputs) -> Result:
    liquid, surface = inputs[LIQUID], inputs[_SURFACE_PRESSURE]
    density = liquid.properties.density
    atmosphere, vapour = standard_pressure(inputs[ALTITUDE]), vapour_pressure(liquid.temperature)
    # An absolute pressure is the same at any altitude.
    gauge = surface.number * surface.unit.factor - atmosphere if surface.unit.offset else surface.si
    if atmosphere + gauge <= 0:
        raise Refusal(_SURFACE_PRESSURE, "out_of_range", _("That is less than a full vacuum."))
    loss, required = (head_pressure(inputs[f], density) for f in (_SUCTION_LOSS, _NPSH_REQUIRED))
    heads = Suction(atmosphere, gauge, vapour, density, inputs[_LEVEL], loss).heads()
    available = sum(heads)
    margin = available - required / (density * GRAVITY)
    verdict = suction_verdict(margin)
    notes = []
    if surface.unit is units.ATMOSPHERE and surface.number:
        text = _("It was taken as above the atmosphere. An open tank is 0, or 1 atm abs.")
        notes.append(Note("gauge_assumed", text, warning=True, field=_SURFACE_PRESSURE.name))
    if vapour >= atmosphere + gauge:
        notes.append(
            Note("boils", _("At this pressure the liquid boils at its surface."), warning=True)
        )
    if verdict != OK:
        lack = Amount(SAFE_MARGIN - margin, units.LENGTH, round_up=True)
        text = _(
            "Risk of cavitation. Raise the level, or cut the suction loss, by {lack}.", lack=lack
        )
        notes.append(Note("cavitation", text, warning=True))
    formula = Formula(
        "({pa} + {pg} − {pv}) / ({rho} × 9.807 m/s²) + {z} − {h} = {n}",
        pa=pascals(atmosphere),
        pg=pascals(gauge),
        pv=pascals(vapour),
        rho=Amount(density, units.DENSITY, 4),
        z=given(inputs[_LEVEL], units.LENGTH),
        h=given(-heads[-1], units.LENGTH),
        n=Amount(available, units.LENGTH),
    )
    rows = [(term, Amount(h + 0.0, units.LENGTH)) for term, h in zip(_TERMS, heads, strict=True)]
    return Result(
        {"npsh_available_m": available, "margin_m": margin, "verdict": verdict},
        notes,
        [
            Step(_("NPSH available"), formula, Text("ISA, ASHRAE")),
            Step(_("Verdict"), _("It works with 0.5 m of margin; less is marginal."), OURS),
        ],
        [_drawing(inputs[_LEVEL]), Table(_("What makes it up"), ("", _("Head")), rows)],
    )


TOOL = Tool(
    id="npsh",
    title=_("Suction and NPSH"),
    question=_("Will the pump cavitate?"),
    cards=(Group((_LEVEL, _SUCTION_LOSS, _NPSH_REQUIRED, _SURFACE_PRESSURE, LIQUID, ALTITUDE)),),
    outputs=(
        VERDICT,
        Output("margin_m", _("Margin"), units.LENGTH),
        Output("npsh_available_m", _("NPSH available"), units.LENGTH),
    ),
    headline=lambda inputs: ("verdict", "margin_m"),
    example={"level": -3, "suction_loss": 0.8, "npsh_required": 3, "temperature": 15},
    calculate=_calculate,
)
