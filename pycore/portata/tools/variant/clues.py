"""One thing that can be seen on site, whose answer narrows a situation's range.

The bands are ours; docs/methods.md gives the reasons.
"""

from collections.abc import Callable, Mapping
from math import inf
from typing import NamedTuple

from portata.locale import Text, _
from portata.physics.constants import METRE_OF_WATER
from portata.physics.local_loss import kv_loss
from portata.toolkit.fields import Choice, Condition, Option, Raw, Values, is_blank, word
from portata.tools.conduits.drive import has_pump
from portata.tools.variant.situations import SITUATIONS, knows_rest


class Planned(NamedTuple):
    """At the design flow."""

    flow: float
    run_loss: float
    head: float | None
    """What the pump gives, if it is known."""


Band = Callable[[Planned], tuple[float, float]]
"""The least and the most that the rest loses."""


def _by_kv(widest: float, narrowest: float) -> Band:
    return lambda p: (kv_loss(p.flow, widest), kv_loss(p.flow, narrowest) if narrowest else inf)


def _pascals(low: float, high: float) -> Band:
    return lambda planned: (low, high)


def _whole_circuit(low: float, high: float) -> Band:
    return lambda p: (low * METRE_OF_WATER - p.run_loss, high * METRE_OF_WATER - p.run_loss)


def _head_suffices(planned: Planned) -> tuple[float, float]:
    return 0.0, inf if planned.head is None else planned.head - planned.run_loss


def _head_falls_short(planned: Planned) -> tuple[float, float]:
    return (planned.head or 0.0) - planned.run_loss, inf


def _knows_head(raw: Raw) -> bool:
    return has_pump(raw) or not is_blank(raw.get("available"))


class Clue(NamedTuple):
    name: str
    question: Text
    answers: Mapping[str, Text]
    bands: Mapping[str, tuple[Band, ...]]
    """By situation, one for each answer."""
    suits: Callable[[Raw], bool] = lambda raw: True


_DISPLAY = (_whole_circuit(1, 2), _whole_circuit(2, 4), _whole_circuit(4, inf))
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
        lambda raw: not _knows_head(raw),
    ),
    # The head of a pump that is known tells nothing new; its flow does.
    Clue(
        "pump_flow",
        _("What flow does the pump show, as planned and with every valve open?"),
        {"design": _("The design flow, or more"), "less": _("Less than the design flow")},
        dict.fromkeys(("boiler", "heat-pump"), (_head_suffices, _head_falls_short)),
        _knows_head,
    ),
    Clue(
        "air_system",
        _("What comes after this duct?"),
        {"short": _("A few grilles, close by"), "long": _("Long runs, a filter or a silencer")},
        {"air-main": (_pascals(0, 120), _pascals(120, inf))},
    ),
)


def clue_for(inputs: Values) -> Clue:
    return next(c for c in _CLUES if inputs["situation"] in c.bands and c.suits(inputs))


def _field(clue: Clue) -> Choice:
    def applies(raw: Raw) -> bool:
        return not knows_rest(raw) and word(raw.get("situation")) in clue.bands and clue.suits(raw)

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


def rest_range(inputs: Values, planned: Callable[[], Planned]) -> tuple[float, float]:
    """The situation's range, narrowed if its question was answered."""
    name = inputs["situation"]
    situation, clue = SITUATIONS[name], clue_for(inputs)
    least, most = situation.rest_at(inputs["flow"])
    if situation.is_branch and inputs["available"]:
        # If it was balanced on that pressure, its valve takes all that the pipe leaves.
        most = max(most, inputs["available"] - planned().run_loss)
    if not (answer := inputs[clue.name]):
        return least, most
    low, high = clue.bands[name][list(clue.answers).index(answer)](planned())
    # What a pump shows outweighs the usual range, where that is the more cautious.
    if (clue.name, answer) == ("pump_display", "low") or high < least:
        least = min(least, max(low, high / 4, 0.0))
    if clue.name == "pump_flow" and low > most:
        most = 2 * low
    return min(max(low, least), most), min(max(high, least), most)


def valve_is_open(inputs: Values) -> bool:
    return "open" in (inputs.get("radiator_valve"), inputs.get("branch_valve"))
