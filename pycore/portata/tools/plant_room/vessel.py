"""A closed expansion vessel."""

from dataclasses import replace

from portata.locale import Text, _
from portata.physics.air import STANDARD_PRESSURE
from portata.physics.vessel import expansion_share, next_size, vessel_volume
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.toolkit.fields import Number
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs, Refusal
from portata.toolkit.result import Note, Result, Step
from portata.toolkit.tool import NONE_FITS, Output, Tool
from portata.tools.conduits.fields import VOLUME

_SOURCE = Text("Raccolta R 2009, R.3.B")
_VOLUME = replace(VOLUME, positive=True, required=True)
_PRECHARGE = Number(
    "precharge", _("Pre-charge, gauge"), quantity=units.GAUGE_PRESSURE, maximum=4000, required=True
)
_RELIEF = replace(_PRECHARGE, name="relief_pressure", label=_("Safety valve, gauge"))
_MAX_TEMPERATURE = Number(
    "max_temperature",
    _("Highest temperature"),
    _("At which the safety devices act."),
    quantity=units.TEMPERATURE,
    maximum=110,
    required=True,
)


def _calculate(inputs: Inputs) -> Result:
    if inputs[_RELIEF] <= inputs[_PRECHARGE]:
        raise Refusal(_RELIEF, "too_small", _("It must be more than the pre-charge."))
    low, high = (inputs[field] + STANDARD_PRESSURE for field in (_PRECHARGE, _RELIEF))
    expansion = inputs.needed(_VOLUME) * expansion_share(inputs[_MAX_TEMPERATURE])
    required = vessel_volume(expansion, low, high)
    size = next_size(required)
    figures = {
        "V": given(inputs.needed(_VOLUME), units.VOLUME),
        "t": inputs[_MAX_TEMPERATURE],
        "Ve": Amount(expansion, units.VOLUME),
        "P1": Amount(low, units.GAUGE_PRESSURE, 4),
        "P2": Amount(high, units.GAUGE_PRESSURE, 4),
        "Vn": Amount(required, units.VOLUME),
    }
    several = _("It is more than the largest usual vessel: use several.")
    growth = Formula("{V} × (0.31 + 3.9e-4 × {t}²) / 100 = {Ve}", **figures)
    least = Formula("{Ve} / (1 − {P1} / {P2}) = {Vn}", **figures)
    return Result(
        {"size_l": size, "required_m3": required, "expansion_m3": expansion},
        [] if size else [Note("nothing_fits", several, warning=True)],
        [
            Step(_("Water's expansion"), growth, _SOURCE),
            Step(_("Least volume, by absolute pressures"), least, _SOURCE),
        ],
        caption=_("For plain water: glycol expands more"),
    )


TOOL = Tool(
    id="vessel",
    title=_("Expansion vessel"),
    question=_("What size does this system need?"),
    cards=(Group((_VOLUME, _MAX_TEMPERATURE, _PRECHARGE, _RELIEF)),),
    outputs=(
        Output(
            "size_l",
            _("Vessel"),
            lambda size: given(size / 1000, units.VOLUME),
            when_none=NONE_FITS,
        ),
        Output("required_m3", _("Least volume"), units.VOLUME),
        Output("expansion_m3", _("Water's expansion"), units.VOLUME),
    ),
    headline=lambda inputs: ("size_l", "required_m3"),
    example={
        "volume": 200,
        "max_temperature": 95,
        "precharge": "1.5 bar",
        "relief_pressure": "3 bar",
    },
    calculate=_calculate,
)
