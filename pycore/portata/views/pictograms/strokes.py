"""Pieces of path that many drawings use."""

_CHEVRONS = {"right": "l4 4-4 4", "left": "l-4 4 4 4", "down": "l4 4 4-4", "up": "l4-4 4 4"}
_CHEVRON_STARTS = {"right": (-4, -4), "left": (4, -4), "down": (-4, -4), "up": (-4, 4)}


def arrows(*tips: tuple[float, float, str]) -> str:
    return "".join(
        f"M{x + _CHEVRON_STARTS[way][0]} {y + _CHEVRON_STARTS[way][1]}{_CHEVRONS[way]}"
        for x, y, way in tips
    )


def circle(x: float, y: float, radius: float) -> str:
    arc = f"a{radius} {radius} 0 1 0"
    return f"M{x - radius} {y}{arc} {2 * radius} 0{arc} {-2 * radius} 0"
