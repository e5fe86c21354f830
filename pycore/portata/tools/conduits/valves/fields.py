"""The fields that name a valve or a component, and say how the valve is set."""

import re
from collections.abc import Iterable
from dataclasses import replace

from portata.catalogue.valves import FLOWMETER, OPEN_MARK, Valve, components, part_named, valves
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.measures import Measure
from portata.quantities.units import Unit
from portata.toolkit.fields import Choice, Condition, Measured, Option, as_typed
from portata.toolkit.inputs import Inputs, Raw, Refusal
from portata.tools.conduits.valves.words import KIND_NAMES, kv_range, valve_name, valve_source

_N = Unit(OPEN_MARK, 1.0)
_QUARTERS = {"¼": 0.25, "1/4": 0.25, "½": 0.5, "1/2": 0.5, "¾": 0.75, "3/4": 0.75}
_WITH_QUARTERS = re.compile(r"(?:([0-9])(?: e | |(?=[¼½¾])))?([¼½¾]|[13]/4|1/2) ?([a-z]*)")


class _Setting(Measured[Measure | None]):
    """A position, the N of a dial that has one, or turns such as 1 1/2."""

    def read(self, given: object, lang: str | None, before: Raw) -> Measure:
        text = " ".join(as_typed(given).casefold().split())
        if text == OPEN_MARK.casefold():
            return Measure(0.0, _N)
        if match := _WITH_QUARTERS.fullmatch(text):
            return super().read(
                f"{int(match[1] or 0) + _QUARTERS[match[2]]}{match[3]}", None, before
            )
        return super().read(given, lang, before)


def options_for(parts: Iterable[Valve]) -> list[Option]:
    def option(part: Valve) -> Option:
        facts = {"kind": KIND_NAMES[part.kind], "kv": kv_range(part), "source": valve_source(part)}
        return Option(part.id, valve_name(part), Text("{kind} · {kv} · {source}", **facts))

    return [option(part) for part in parts]


VALVE = Choice(
    "valve",
    _("Valve"),
    options=options_for(valves().values()),
    blank=_("No valve"),
    named=part_named,
    searchable=True,
)
COMPONENT = replace(
    VALVE,
    name="component",
    label=_("Component"),
    options=options_for(components().values()),
    blank=_("No component"),
    advanced=True,
)
SETTING: _Setting = _Setting(
    "setting",
    _("Setting"),
    _("The number on its dial (N counts as 8), or the turns from shut."),
    quantity=units.SETTING,
    maximum=1e4,
    output="setting",
)
HAS_ITS_KV = _("The valve is named, and has its own Kv.")
NO_VALVE = Condition(lambda raw: not VALVE.is_given(raw), HAS_ITS_KV)
NEEDS_A_VALVE = _("Say which valve it is the setting of.")


def can_be_set(raw: Raw) -> bool:
    """Whether to ask for a setting."""
    option = VALVE.option(raw.get(VALVE.name)) if VALVE.is_given(raw) else None
    return bool(valves()[option.id].settings if option else raw.get("valve_table"))


def named_valve(inputs: Inputs) -> Valve | None:
    name = inputs.get(VALVE)
    return (valves().get(name) or components()[name]) if name else None


def setting_on(valve: Valve | None, inputs: Inputs, prefix: str = "") -> float | None:
    """It refuses one that is not on this valve's dial."""
    if (typed := inputs.get(SETTING)) is None:
        return None
    path = prefix + SETTING.name
    if valve is None:
        raise Refusal(path, "conflict", NEEDS_A_VALVE)
    if valve.kind == FLOWMETER:
        raise Refusal(path, "conflict", _("What a flowmeter reads is the flow: enter it as that."))
    if not valve.settings:
        raise Refusal(path, "conflict", _("{valve} has no settings.", valve=valve_name(valve)))
    low, high = valve.settings[0], valve.settings[-1]
    if typed.unit is _N and valve.ends_in_n:
        return high
    if typed.unit is _N or not low <= typed.number <= high:
        raise Refusal(
            path, "out_of_range", _("It must be from {low} to {high}.", low=low, high=high)
        )
    return typed.number
