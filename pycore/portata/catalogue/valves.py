"""Valves and components by name. The Kv are the makers', second-hand: see docs/parts.md."""

from bisect import bisect_left
from functools import cache
from typing import NamedTuple

from portata.catalogue.tables import plain, rows
from portata.physics.interpolation import linear

THERMOSTATIC, LOCKSHIELD, FLOWMETER, OWN_TABLE = "thermostatic", "lockshield", "flowmeter", "table"
_FLOWMETER_NAMES = ("flussimetro", "flussimetro del collettore", "manifold's flowmeter")
_ROUNDING = 1e-9
OPEN_MARK = "N"
"""Some dials have it in place of their last number."""


class Valve(NamedTuple):
    """A thermostatic one has numbered positions, and its Kv are with the head on (2 K band)."""

    kvs: tuple[float, ...]
    """Rising."""
    settings: tuple[float, ...] = ()
    kind: str = OWN_TABLE
    id: str = ""
    maker: str = ""
    model: str = ""
    version: str = ""
    copies: int = 0
    """How many transcriptions of the maker's table agree."""
    ends_in_n: bool = False

    @property
    def is_adjustable(self) -> bool:
        return bool(self.settings) or self.kind == FLOWMETER

    def at(self, setting: float | None) -> "SetValve":
        """Wide open if there is none. The setting must be on its dial."""
        kv = self.kvs[-1] if setting is None else linear(self.settings, self.kvs, setting)
        return SetValve(self, setting, kv)

    def is_too_wide_for(self, kv: float) -> bool:
        return self.kind != FLOWMETER and kv * (1 + _ROUNDING) < self.kvs[0]

    def is_too_narrow_for(self, kv: float) -> bool:
        return kv * (1 - _ROUNDING) > self.kvs[-1]

    def dialled(self, needed: float) -> "SetValve":
        """As near to a Kv as it goes. The user's own table has no setting beyond its ends."""
        nearest = min(max(needed, self.kvs[0]), self.kvs[-1])
        if self.kind == FLOWMETER:
            return SetValve(self, None, min(needed, self.kvs[-1]))
        if not self.settings:
            return self.at(None)
        if self.kind == THERMOSTATIC:
            position = bisect_left(self.kvs, nearest * (1 - _ROUNDING))
            return SetValve(self, self.settings[position], self.kvs[position])
        setting = linear(self.kvs, self.settings, nearest)
        if not (self.is_too_wide_for(needed) or self.is_too_narrow_for(needed)):
            return SetValve(self, setting, needed)
        return SetValve(self, setting, nearest) if self.id else SetValve(self, None, needed)


class SetValve(NamedTuple):
    valve: Valve
    setting: float | None
    kv: float

    def next_down(self) -> float | None:
        """The Kv of the numbered position below this one."""
        lower = [kv for kv in self.valve.kvs if kv < self.kv]
        return lower[-1] if lower and self.valve.kind == THERMOSTATIC else None


def _valve(row: dict[str, str]) -> Valve:
    marks = row["settings"].split()
    settings = tuple(float(len(marks) if mark == OPEN_MARK else mark) for mark in marks)
    names = (row[column] for column in ("kind", "id", "maker", "model", "version"))
    kind, own_id, maker, model, version = names
    kvs, copies = tuple(map(float, row["kvs"].split())), int(row["copies"])
    return Valve(kvs, settings, kind, own_id, maker, model, version, copies, OPEN_MARK in marks)


@cache
def valves() -> dict[str, Valve]:
    return {row["id"]: _valve(row) for row in rows("valves")}


@cache
def components() -> dict[str, Valve]:
    """Each is known only wide open."""
    return {row["id"]: _valve(row) for row in rows("components")}


@cache
def _ids_by_name() -> dict[str, str]:
    return {
        plain(name): part.id
        for part in (*valves().values(), *components().values())
        for name in (part.id, part.model, part.maker + part.model)
    } | dict.fromkeys(map(plain, _FLOWMETER_NAMES), FLOWMETER)


def part_named(name: str) -> str | None:
    return _ids_by_name().get(plain(name))
