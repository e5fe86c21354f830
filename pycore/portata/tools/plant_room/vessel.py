"""A closed expansion vessel."""

from portata.locale import Text, _
from portata.physics.air import STANDARD_PRESSURE
from portata.physics.vessel import SIZES_IN_LITRES, expansion_share, vessel_volume
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.toolkit.fields import Group, Number, Values
from portata.toolkit.result import Note, Refusal, Result, Step
from portata.toolkit.tool import Output, Tool

_SOURCE = Text("Raccolta R 2009, R.3.B")


def _calculate(inputs: Values) -> Result:
    if inputs["relief_pressure"] <= inputs["precharge"]:
        raise Refusal("relief_pressure", "too_small", _("It must be more than the pre-charge."))
    low, high = (inputs[name] + STANDARD_PRESSURE for name in ("precharge", "relief_pressure"))
    expansion = inputs["volume"] * expansion_share(inputs["max_temperature"])
    required = vessel_volume(expansion, low, high)
    size = next((litres for litres in SIZES_IN_LITRES if litres / 1000 >= required), None)
    figures = {
        "V": given(inputs["volume"], units.VOLUME),
        "t": inputs["max_temperature"],
        "Ve": Amount(expansion, units.VOLUME),
        "P1": Amount(low, units.GAUGE_PRESSURE, 4),
        "P2": Amount(high, units.GAUGE_PRESSURE, 4),
        "Vn": Amount(required, units.VOLUME),
    }
    several = _("It is more than the largest usual vessel: use several.")
    return Result(
        {"size_l": size, "required_m3": required, "expansion_m3": expansion},
        [] if size else [Note("nothing_fits", several, warning=True)],
        [
            Step(
                _("Water's expansion"),
                Formula("{V} × (0.31 + 3.9e-4 × {t}²) / 100 = {Ve}", **figures),
                _SOURCE,
            ),
            Step(
                _("Least volume, by absolute pressures"),
                Formula("{Ve} / (1 − {P1} / {P2}) = {Vn}", **figures),
                _SOURCE,
            ),
        ],
        caption=_("For plain water: glycol expands more"),
    )


def _gauge(name: str, label: Text, hint: Text | None = None) -> Number:
    return Number(name, label, hint, quantity=units.GAUGE_PRESSURE, maximum=4000, required=True)


TOOL = Tool(
    id="vessel",
    title=_("Expansion vessel"),
    question=_("What size does this system need?"),
    cards=(
        Group(
            (
                Number(
                    "volume",
                    _("System's content"),
                    quantity=units.VOLUME,
                    positive=True,
                    required=True,
                ),
                Number(
                    "max_temperature",
                    _("Highest temperature"),
                    _("At which the safety devices act."),
                    quantity=units.TEMPERATURE,
                    maximum=110,
                    required=True,
                ),
                _gauge("precharge", _("Pre-charge, gauge")),
                _gauge("relief_pressure", _("Safety valve, gauge")),
            )
        ),
    ),
    outputs=(
        Output(
            "size_l",
            _("Vessel"),
            lambda size: given(size / 1000, units.VOLUME),
            when_none=_("None fits"),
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
