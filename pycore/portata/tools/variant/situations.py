"""What the run feeds. It stands in for the pressures that nobody on site knows.

Every figure here is ours; docs/methods.md gives the reasons.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from portata.locale import Text, _
from portata.physics.local_loss import kv_loss
from portata.toolkit.fields import Raw, is_blank, word


class Situation(NamedTuple):
    medium: str
    label: Text
    is_branch: bool
    rest: tuple[float, float]
    """What the rest of the branch or circuit loses, in Pa."""
    rest_is: Text
    flows: tuple[float, float]
    """Outside this, in the medium's default unit, the design flow is queried."""
    usual: Mapping[str, object]
    """Defaults for other inputs."""
    example: Mapping[str, object]
    widest_kv: float | None = None
    """The rest with every valve open. At a small flow it loses less than the range's low end."""

    def rest_at(self, flow: float) -> tuple[float, float]:
        low, high = self.rest
        return min(low, kv_loss(flow, self.widest_kv)) if self.widest_kv else low, high


def _water(temperature: int, delta_t: int, emitter: str, velocity: float) -> dict[str, object]:
    return {
        "temperature": temperature,
        "delta_t": delta_t,
        "emitter": emitter,
        "max_velocity": velocity,
    }


def _example(duty: Mapping[str, object], **row: object) -> dict[str, object]:
    return {**duty, "planned": [row], "variant": [row]}


SITUATIONS = {
    "radiator": Situation(
        "water",
        _("A radiator"),
        True,
        (1e3, 15e3),
        _("the radiator and its valves"),
        (10, 600),
        _water(60, 10, "radiator", 1.0),
        _example({"power": 1.5}, series="multilayer-thin", size="16x2", length=20),
        widest_kv=1.2,
    ),
    "underfloor": Situation(
        "water",
        _("A floor loop"),
        True,
        (0.5e3, 15e3),
        _("the loop's valves"),
        (15, 500),
        _water(35, 5, "floor", 1.0),
        _example({"power": 0.8}, series="multilayer-thin", size="16x2", length=80),
        widest_kv=1.7,
    ),
    "fan-coil": Situation(
        "water",
        _("A fan coil"),
        True,
        (8e3, 40e3),
        _("the fan coil and its valves"),
        (50, 4000),
        _water(45, 5, "fan-coil", 1.5),
        _example({"power": 2.5}, series="multilayer-thin", size="20x2", length=20),
    ),
    "boiler": Situation(
        "water",
        _("A boiler's main"),
        False,
        (10e3, 40e3),
        _("the boiler and the branches"),
        (120, 30000),
        _water(60, 15, "radiator", 1.5),
        _example({"power": 15}, series="copper", size="22x1", length=12),
        widest_kv=2.0,
    ),
    "heat-pump": Situation(
        "water",
        _("A heat pump's main"),
        False,
        (15e3, 60e3),
        _("the heat pump and the branches"),
        (250, 30000),
        _water(45, 5, "radiator", 1.5),
        _example({"power": 8}, series="copper", size="28x1.5", length=16),
    ),
    "vent-outlet": Situation(
        "air",
        _("An outlet's branch"),
        True,
        (8.0, 60.0),
        _("the outlet and its damper"),
        (5, 1500),
        {"max_velocity": 5.0},
        _example({"flow": 60}, diameter=100, length=6),
    ),
    "air-main": Situation(
        "air",
        _("A main duct"),
        False,
        (50.0, 250.0),
        _("the other ducts and the outlets"),
        (50, 50000),
        {"max_velocity": 7.0},
        _example({"flow": 800}, diameter=250, length=6),
    ),
}


def situation_of(raw: Raw) -> Situation | None:
    return SITUATIONS.get(word(raw.get("situation")))


def has_situation(raw: Raw) -> bool:
    return situation_of(raw) is not None


def knows_rest(raw: Raw) -> bool:
    """Whether a loss was typed, which replaces the situation's range."""
    return not (is_blank(raw.get("rest_loss")) and is_blank(raw.get("circuit_loss")))


def is_main(raw: Raw) -> bool:
    situation = situation_of(raw)
    return bool(situation and not situation.is_branch)


def of_emitter(raw: Raw) -> Situation | None:
    """A main that feeds floors or fan coils runs at their ΔT, not at the radiators'."""
    name = {"floor": "underfloor", "fan-coil": "fan-coil"}.get(word(raw.get("emitter")))
    return SITUATIONS[name] if name and is_main(raw) else None


def usual(name: str) -> Callable[[Raw], object]:
    """For a field's `default_by`."""

    def default(raw: Raw) -> object:
        situation = (name == "delta_t" and of_emitter(raw)) or situation_of(raw)
        return situation.usual.get(name) if situation else None

    return default
