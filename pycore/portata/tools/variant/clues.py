"""One thing that can be seen on site, whose answer narrows a situation's range.

The bands are ours; docs/methods.md gives the reasons.
"""

from collections.abc import Callable, Mapping
from math import inf
from typing import NamedTuple

from portata.locale import Text, _
from portata.physics.constants import METRE_OF_WATER
from portata.physics.local_loss import kv_loss
from portata.tools.declare.fields import Choice, Condition, Option, Raw, Values, is_blank, word
from portata.tools.variant.situations import SITUATIONS

Band = Callable[[float, float], tuple[float, float]]
"""From the design flow and the planned run's loss to the least and most that the rest loses."""


def _by_kv(widest: float, narrowest: float) -> Band:
    return lambda flow, run: (kv_loss(flow, widest), kv_loss(flow, narrowest) if narrowest else inf)


def _pascals(low: float, high: float) -> Band:
    return lambda flow, run: (low, high)


def _whole_circuit(low: float, high: float) -> Band:
    return lambda flow, run: (low * METRE_OF_WATER - run, high * METRE_OF_WATER - run)


class Clue(NamedTuple):
    name: str
    question: Text
    answers: Mapping[str, Text]
    bands: Mapping[str, tuple[Band, ...]]
    """By situation, one for each answer."""


_DISPLAY = (_whole_circuit(0, 2), _whole_circuit(2, 4), _whole_circuit(4, inf))
_CLUES = (
    Clue(
        "radiator_valve",
        _("What valves has the radiator?"),
        {
            "open": _("Manual, with the lockshield open"),
            "thermostatic": _("Thermostatic"),
            "throttled": _("Lockshield open one turn or less"),
        },
        {"radiator": (_by_kv(inf, 1.0), _by_kv(1.04, 0.45), _by_kv(0.35, 0))},
    ),
    Clue(
        "branch_valve",
        _("How is the branch's valve or damper set?"),
        {"open": _("Open, or there is none"), "throttled": _("Mostly closed")},
        {
            "underfloor": (_by_kv(inf, 0.7), _by_kv(0.7, 0)),
            "fan-coil": (_pascals(0, 25e3), _pascals(20e3, inf)),
            "vent-outlet": (_pascals(0, 25), _pascals(25, inf)),
        },
    ),
    Clue(
        "pump_display",
        _("What head does the pump show, running with every valve open?"),
        {"low": _("Under 2 m"), "medium": _("2 to 4 m"), "high": _("Over 4 m")},
        {"boiler": _DISPLAY, "heat-pump": _DISPLAY},
    ),
    Clue(
        "air_system",
        _("What comes after this duct?"),
        {"short": _("A few grilles, close by"), "long": _("Long runs, a filter or a silencer")},
        {"air-main": (_pascals(0, 120), _pascals(120, inf))},
    ),
)


def clue_for(situation: str) -> Clue:
    return next(clue for clue in _CLUES if situation in clue.bands)


def _field(clue: Clue) -> Choice:
    def applies(raw: Raw) -> bool:
        no_loss = is_blank(raw.get("rest_loss")) and is_blank(raw.get("circuit_loss"))
        return no_loss and word(raw.get("situation")) in clue.bands

    return Choice(
        clue.name,
        clue.question,
        options=[Option(*answer) for answer in clue.answers.items()],
        blank=_("I do not know"),
        advanced=True,
        when=Condition(applies),
    )


def clue_fields(medium: str) -> list[Choice]:
    return [_field(c) for c in _CLUES if any(SITUATIONS[s].medium == medium for s in c.bands)]


def rest_range(inputs: Values, run_loss: Callable[[], float]) -> tuple[float, float]:
    """The situation's range, narrowed if its question was answered."""
    name = inputs["situation"]
    clue, (least, most) = clue_for(name), SITUATIONS[name].rest
    if not (answer := inputs[clue.name]):
        return least, most
    low, high = clue.bands[name][list(clue.answers).index(answer)](inputs["flow"], run_loss())
    return min(max(low, least), most), min(max(high, least), most)
