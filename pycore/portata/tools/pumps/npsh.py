"""The suction head available, against what the pump needs."""

from dataclasses import replace

from portata.locale import Text, _
from portata.physics.air import standard_pressure
from portata.physics.constants import GRAVITY
from portata.physics.humid_air import vapour_pressure
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.variant import FAIL, MARGINAL, OK
from portata.toolkit.exhibits import Drawing, Label, Shape, Table
from portata.toolkit.fields import Group, Number, Values
from portata.toolkit.result import Note, Refusal, Result, Step
from portata.toolkit.sources import OURS
from portata.toolkit.tool import VERDICT, Output, Tool
from portata.tools.conduits.air.fields import ALTITUDE
from portata.tools.conduits.drive import head_pressure
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.working import pascals
from portata.tools.pumps.efficiency import head_field

_SAFE_MARGIN = 0.5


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


def _calculate(inputs: Values) -> Result:
    liquid, gauge = inputs["carrier"], inputs["surface_pressure"]
    density = liquid.properties.density
    weight = density * GRAVITY
    atmosphere, vapour = standard_pressure(inputs["altitude"]), vapour_pressure(liquid.temperature)
    if atmosphere + gauge <= 0:
        raise Refusal("surface_pressure", "out_of_range", _("That is less than a full vacuum."))
    loss, required = (
        head_pressure(inputs[n], density) / weight for n in ("suction_loss", "npsh_required")
    )
    terms = [
        (_("Atmosphere, absolute"), atmosphere / weight),
        (_("On the surface, gauge"), gauge / weight),
        (_("Vapour pressure, absolute"), -vapour / weight),
        (_("Level above the pump"), inputs["level"]),
        (_("Suction loss"), -loss),
    ]
    available = sum(head for _label, head in terms)
    margin = available - required
    verdict = OK if margin >= _SAFE_MARGIN else MARGINAL if margin > 0 else FAIL
    notes = []
    if vapour >= atmosphere + gauge:
        notes.append(
            Note("boils", _("At this pressure the liquid boils at its surface."), warning=True)
        )
    if verdict != OK:
        lack = Amount(_SAFE_MARGIN - margin, units.LENGTH, round_up=True)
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
        z=given(inputs["level"], units.LENGTH),
        h=given(loss, units.LENGTH),
        n=Amount(available, units.LENGTH),
    )
    rows = [(label, Amount(head + 0.0, units.LENGTH)) for label, head in terms]
    return Result(
        {"npsh_available_m": available, "margin_m": margin, "verdict": verdict},
        notes,
        [
            Step(_("NPSH available"), formula, Text("ISA, ASHRAE")),
            Step(_("Verdict"), _("It works with 0.5 m of margin; less is marginal."), OURS),
        ],
        [_drawing(inputs["level"]), Table(_("What makes it up"), ("", _("Head")), rows)],
    )


TOOL = Tool(
    id="npsh",
    title=_("Suction and NPSH"),
    question=_("Will the pump cavitate?"),
    cards=(
        Group(
            (
                Number(
                    "level",
                    _("Level above the pump"),
                    _("Negative if the pump lifts the liquid."),
                    quantity=units.LENGTH,
                    minimum=-50,
                    maximum=1000,
                    required=True,
                ),
                replace(
                    head_field("suction_loss", _("Suction loss"), default=0), plausible=(0, 20)
                ),
                head_field("npsh_required", _("NPSH required")),
                Number(
                    "surface_pressure",
                    _("Gauge pressure on the surface"),
                    _("Zero for an open tank."),
                    quantity=units.GAUGE_PRESSURE,
                    default=0,
                    minimum=-110,
                    plausible=(4, 1e4),
                    maximum=1e4,
                ),
                LIQUID,
                ALTITUDE,
            )
        ),
    ),
    outputs=(
        VERDICT,
        Output("margin_m", _("Margin"), units.LENGTH),
        Output("npsh_available_m", _("NPSH available"), units.LENGTH),
    ),
    headline=lambda inputs: ("verdict", "margin_m"),
    example={"level": -3, "suction_loss": 0.8, "npsh_required": 3, "temperature": 15},
    calculate=_calculate,
)
