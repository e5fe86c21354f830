"""Thermal expansion of a run, and the bends that absorb it."""

from math import sqrt

from portata.physics.constants import BAR

STEEL_ARM_CONSTANTS = {"l": 62.9, "z": 49.1, "u": 32.8}
"""Ours: fitted to the six readings that Networks prints from its diagrams, for 4" steel."""
_U_CLEARANCE = 0.150
_RUBBER_LIMITS = (100.0, 8 * BAR)
_LARGEST_HOSE = 0.0603


def elongation(coefficient: float, length: float, warming: float) -> float:
    """ΔL = α L ΔT; negative is shrinkage. Networks."""
    return coefficient * length * warming


def arm_constants(constant: float, *, steel: bool) -> dict[str, float]:
    """Ours, from a maker's constant for an L: a Z takes the same; each leg of a U takes ΔL/2."""
    return STEEL_ARM_CONSTANTS if steel else {"l": constant, "z": constant, "u": constant / sqrt(2)}


def arm(constant: float, outer: float, absorbed: float) -> float:
    """arm = C √(De ΔL), in any one unit of length."""
    return constant * sqrt(outer * absorbed)


def absorbed_by(constant: float, outer: float, arm_length: float) -> float:
    """The inverse of `arm`."""
    return (arm_length / constant) ** 2 / outer


def u_width(arm_length: float, movement: float) -> float:
    """Half its arm (Networks), and at least 2 ΔL + 150 mm (Aquatherm)."""
    return max(arm_length / 2, 2 * movement + _U_CLEARANCE)


def suitable_devices(outer: float, hottest: float, gauge: float | None) -> dict[str, bool | None]:
    """Of the ready-made compensators. None where it depends on a pressure that was not given.

    Networks has figures for rubber only. Ours: its 8 bar also ends "low pressure", and 2" "small".
    """
    low_pressure = None if gauge is None else gauge <= _RUBBER_LIMITS[1]
    rubber, hose = hottest <= _RUBBER_LIMITS[0] and low_pressure, outer <= _LARGEST_HOSE
    return {"bellows": True, "rubber": rubber, "telescopic": low_pressure, "hose": hose}
