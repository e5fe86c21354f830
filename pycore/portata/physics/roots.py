"""Root finding that survives the jump in the friction law at Re 2000."""

from collections.abc import Callable
from math import log

_TOLERANCE = 1e-12
_MAX_STEPS = 600
_MAX_WIDENINGS = 200


def crossing(excess: Callable[[float], float], low: float, high: float) -> float:
    """Where `excess` passes from negative at `low` to zero or more at `high`.

    If it jumps over zero, the result is the upper side of the jump. False position with the
    Illinois correction (Dowell and Jarratt, 1971); every fourth step bisects, which bounds the
    work at a jump.
    """
    below, above = excess(low), excess(high)
    if below > 0 or above < 0:
        raise ValueError("the interval holds no crossing")
    if below == 0:
        return low
    last_side = 0
    for step in range(1, _MAX_STEPS):
        if above == 0 or high - low <= _TOLERANCE * high:
            return high
        x = (low * above - high * below) / (above - below)
        if step % 4 == 0 or not low < x < high:
            x = (low + high) / 2
        value = excess(x)
        if value < 0:
            low, below = x, value
            above /= 2 if last_side < 0 else 1
            last_side = -1
        else:
            high, above = x, value
            below /= 2 if last_side > 0 else 1
            last_side = 1
    raise ArithmeticError("the search for a crossing did not converge")


def _along_power_law(
    rising: Callable[[float], float], target: float, x: float, value: float
) -> float | None:
    """Losses are nearly powers of the flow, so the secant method on logarithms needs few steps."""
    exponent = 1.85
    for _ in range(8):
        if value <= 0 or not 0.5 < exponent < 3:
            return None
        next_x = x * (target / value) ** (1 / exponent)
        next_value = rising(next_x)
        if abs(next_value - target) <= _TOLERANCE * target:
            return float(next_x)
        if next_value <= 0 or next_x == x:
            return None
        exponent = log(next_value / value) / log(next_x / x)
        x, value = next_x, next_value
    return None


def invert(rising: Callable[[float], float], target: float, guess: float) -> float:
    """The x >= 0 at which a function that rises from zero reaches `target`, near `guess` > 0."""
    if target == 0:
        return 0.0
    value = rising(guess)
    if value == target:
        return guess
    if (found := _along_power_law(rising, target, guess, value)) is not None:
        return found
    too_high = value > target
    near = guess
    for _ in range(_MAX_WIDENINGS):
        far = near / 2 if too_high else near * 2
        if (rising(far) > target) != too_high:
            return crossing(lambda x: rising(x) - target, min(near, far), max(near, far))
        near = far
    raise ArithmeticError("the function never reaches the target")
