"""The diaphragm or the damper setting that absorbs a pressure."""

from math import sqrt

from portata.catalogue.air_fittings import curve_of
from portata.locale import Text, _
from portata.physics.local_loss import xi_loss
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.throttles import DEVICES, settings_for
from portata.toolkit.fields import Group, Number, Values
from portata.toolkit.result import Note, Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.air.fields import DRY_AIR, SHAPE, build_duct, dimensions
from portata.tools.conduits.air.medium import AIR
from portata.tools.conduits.fields import MAX_FLOW, MAX_PRESSURE
from portata.tools.conduits.notes import velocity_note
from portata.tools.conduits.working import pascals

_NAMES = {
    "diaphragm": _("Balancing diaphragm"),
    "butterfly": _("Butterfly damper"),
    "slide": _("Slide damper"),
}


def _beyond(device: str, dynamic: float) -> Note:
    figures = curve_of(device).figures
    low, high = (Amount(xi * dynamic, units.AIR_PRESSURE) for xi in (min(figures), max(figures)))
    text = _(
        "{device}: at this flow its table goes from {low} to {high}.",
        device=_NAMES[device],
        low=low,
        high=high,
    )
    return Note("out_of_range", text)


def _calculate(inputs: Values) -> Result:
    duct, model = build_duct(inputs, 0.0), inputs["carrier"].model(inputs["method"])
    velocity = inputs["flow"] / duct.area
    dynamic = xi_loss(1, model.density, velocity)
    xi = inputs["pressure_drop"] / dynamic
    settings = settings_for(xi)
    notes = [_beyond(device, dynamic) for device in DEVICES if settings[device] is None]
    if len(notes) == len(DEVICES):
        notes.insert(0, Note("nothing_fits", _("None of the three can absorb that."), warning=True))
    free = settings["diaphragm"]
    formula = Formula(
        "ξ = 2 Δp / (ρ v²) = 2 × {p} / ({rho} × ({v})²) = {xi}",
        p=pascals(inputs["pressure_drop"]),
        rho=Amount(model.density, units.DENSITY, 4),
        v=Amount(velocity, units.VELOCITY, 4),
        xi=xi,
    )
    read_off = [
        Step(_NAMES[device], Text("ξ {xi} → {setting}", xi=xi, setting=setting), source("air"))
        for device, setting in settings.items()
        if setting is not None
    ]
    return Result(
        {
            "xi": xi,
            "velocity_m_s": velocity,
            "butterfly_angle_deg": settings["butterfly"],
            "diaphragm_free_area": free,
            "diaphragm_diameter_m": duct.diameter * sqrt(free) if free and not duct.sides else None,
            "slide_opening": settings["slide"],
        },
        [*velocity_note(velocity, AIR.velocity_limit), *notes, *AIR.notes([], model)],
        [
            AIR.carrier_step(model),
            Step(_("The ξ needed"), formula, source("air", "eq. 16")),
            *read_off,
        ],
        caption=_(
            "To absorb {pressure}", pressure=given(inputs["pressure_drop"], units.AIR_PRESSURE)
        ),
    )


TOOL = Tool(
    id="damper",
    title=_("Damper and diaphragm"),
    question=_("What angle or opening absorbs this pressure?"),
    cards=(
        Group(
            (
                Number(
                    "pressure_drop",
                    _("Pressure to absorb"),
                    quantity=units.AIR_PRESSURE,
                    maximum=MAX_PRESSURE,
                    required=True,
                ),
                Number(
                    "flow",
                    _("Flow"),
                    quantity=units.AIR_FLOW,
                    positive=True,
                    maximum=MAX_FLOW,
                    required=True,
                ),
                SHAPE,
                *dimensions(),
                DRY_AIR,
            )
        ),
    ),
    outputs=(
        Output(
            "butterfly_angle_deg",
            _("Butterfly, from open"),
            units.ANGLE,
            digits=2,
            when_none=Text("—"),
        ),
        Output(
            "diaphragm_free_area",
            _("Diaphragm, free"),
            units.PERCENT,
            digits=2,
            when_none=Text("—"),
        ),
        Output("diaphragm_diameter_m", _("The diaphragm's hole"), units.DIAMETER),
        Output("slide_opening", _("Slide damper, open"), units.PERCENT, digits=2),
        Output("xi", _("The ξ needed"), units.NUMBER),
        Output("velocity_m_s", _("Velocity"), units.VELOCITY),
    ),
    headline=lambda inputs: ("butterfly_angle_deg", "diaphragm_free_area"),
    example={"pressure_drop": 40, "flow": 300, "diameter": 160},
    calculate=_calculate,
)
