"""Every drawn symbol, on a grid of 32 × 32: a line in the text's colour, and one in the accent."""

from functools import cache

from htpy import path, svg
from markupsafe import Markup

_CHEVRONS = {"right": "l4 4-4 4", "left": "l-4 4 4 4", "down": "l4 4 4-4", "up": "l4-4 4 4"}
_CHEVRON_STARTS = {"right": (-4, -4), "left": (4, -4), "down": (-4, -4), "up": (-4, 4)}


def _arrows(*tips: tuple[int, int, str]) -> str:
    return "".join(
        f"M{x + _CHEVRON_STARTS[way][0]} {y + _CHEVRON_STARTS[way][1]}{_CHEVRONS[way]}"
        for x, y, way in tips
    )


def _circle(x: float, y: float, radius: float) -> str:
    arc = f"a{radius} {radius} 0 1 0"
    return f"M{x - radius} {y}{arc} {2 * radius} 0{arc} {-2 * radius} 0"


_TEE = "M3 10H29M16 10V29"
_SWEPT = "M3 7H6a10 10 0 0 1 10 10V29M29 7H26a10 10 0 0 0-10 10"
_VALVE = "M2 20H6M26 20H30M6 14V26L26 14V26Z"
_ANGLE_VALVE = "M2 15H6M6 10V20L18 15ZM18 15L13 26H23ZM18 26V30"
_BALL_VALVE = f"M2 20H5M27 20H30M11 18L5 14V26L11 22M21 18L27 14V26L21 22{_circle(16, 20, 5)}"
_THREE_WAY = "M2 16H5M27 16H30M5 11V21L27 11V21ZM16 16L11 27H21ZM16 27V30"
_PUMP = _circle(7, 16, 4.5)

_INTERFACE = {
    "back": ("M20 7L11 16L20 25", ""),
    "forward": ("M12 7L21 16L12 25", ""),
    "down": ("M7 12L16 21L25 12", ""),
    "plus": ("M16 7V25M7 16H25", ""),
    "minus": ("M7 16H25", ""),
    "close": ("M8 8L24 24M24 8L8 24", ""),
    "remove": ("M6 9H26M12 9V5H20V9M9 9L10 27H22L23 9M14 14V22M18 14V22", ""),
    "copy": ("M12 12H27V27H12ZM20 8V5H5V20H8", ""),
    "again": ("M6 16a10 10 0 1 0 3.5-7.6L6 11.5M6 5V12H13", ""),
    "ok": (f"{_circle(16, 16, 13)}M10 16.5L14.5 21L22.5 12", ""),
    "marginal": ("M16 4L30 27H2ZM16 13V19M16 23V23.2", ""),
    "fail": ("M11 3H21L29 11V21L21 29H11L3 21V11ZM11.5 11.5L20.5 20.5M20.5 11.5L11.5 20.5", ""),
    "unknown": (f"{_circle(16, 16, 13)}M12 13a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3M16 23.5V23.700", ""),
    "info": (f"{_circle(16, 16, 13)}M16 15V23M16 10V10.2", ""),
}
_TOOLS = {
    "variant": ("M2 24H8M24 24H30M13 18H19V28H13Z", "M8 24V13a3 3 0 0 1 3-3H21a3 3 0 0 1 3 3V24"),
    "pipe": ("M5 10H27M5 22H27M5 8V24M27 8V24", f"M10 16H22{_arrows((22, 16, 'right'))}"),
    "circuit": ("M7 11.5V6H27V26H7V20.5", f"{_PUMP}M4 18L7 12L10 18"),
    "scope-piece": (f"M7 11.5V6H13M23 6H27V26H7V20.5{_PUMP}", "M13 6H23M13 3V9M23 3V9"),
    "scope-whole": ("", f"M7 11.5V6H27V26H7V20.5{_PUMP}"),
}
_WATER_FITTINGS = {
    "bend-90-tight": ("M4 8H22a2 2 0 0 1 2 2V28", ""),
    "bend-90": ("M4 8H16a8 8 0 0 1 8 8V28", ""),
    "bend-90-wide": ("M4 8H7a17 17 0 0 1 17 17V28", ""),
    "bend-u-tight": ("M13 28V8a3 3 0 0 1 6 0V28", ""),
    "bend-u": ("M9 28V12a7 7 0 0 1 14 0V28", ""),
    "bend-u-wide": ("M4 28V17a12 12 0 0 1 24 0V28", ""),
    "enlargement": ("M3 12H11L16 6H29M3 20H11L16 26H29", f"M15 16H27{_arrows((27, 16, 'right'))}"),
    "reduction": ("M3 6H16L21 12H29M3 26H16L21 20H29", f"M4 16H16{_arrows((16, 16, 'right'))}"),
    "tee-branch": (_TEE, _arrows((9, 10, "right"), (29, 10, "right"), (16, 29, "down"))),
    "tee-merge": (_TEE, _arrows((9, 10, "right"), (29, 10, "right"), (16, 20, "up"))),
    "tee-branch-double": (_TEE, _arrows((3, 10, "left"), (29, 10, "right"), (16, 20, "up"))),
    "tee-merge-double": (_TEE, _arrows((10, 10, "right"), (22, 10, "left"), (16, 29, "down"))),
    "tee-branch-angled": ("M3 10H29M11 10L27 26", f"M27 20V26H21{_arrows((29, 10, 'right'))}"),
    "tee-merge-angled": ("M3 10H29M21 10L5 26", f"M6 19H12V25{_arrows((29, 10, 'right'))}"),
    "tee-branch-swept": (_SWEPT, _arrows((2, 7, "left"), (30, 7, "right"), (16, 22, "up"))),
    "tee-merge-swept": (_SWEPT, _arrows((16, 29, "down"))),
    "stop-valve": (_VALVE, "M16 20V7M11 7H21"),
    "stop-valve-oblique": (_VALVE, "M16 20L22 7M18 5L26 9"),
    "gate-valve-reduced": (_VALVE, "M16 23V7M11 7H21M13 27H19"),
    "gate-valve": (_VALVE, "M16 28V7M11 7H21"),
    "ball-valve-reduced": (_BALL_VALVE, "M16 15V8H27M16 20V20.2"),
    "ball-valve": (_BALL_VALVE, "M16 15V8H27M12 20H20"),
    "butterfly-valve": ("M2 16H7M25 16H30M7 8H25V24H7Z", f"M11 21L21 11{_circle(16, 16, 1)}"),
    "check-valve": ("M2 16H8M23 16H30M8 9V23L23 16Z", "M23 8V24"),
    "radiator-valve": (_VALVE, "M16 20V11M12 4H20V11H12Z"),
    "radiator-valve-angle": (_ANGLE_VALVE, "M18 15V9M14 2H22V9H14Z"),
    "lockshield": (_VALVE, "M16 20V11M13 13V10H19V13"),
    "lockshield-angle": (_ANGLE_VALVE, "M18 15V7M15 9V6H21V9"),
    "four-way-valve": (f"{_THREE_WAY}M16 16L11 5H21ZM16 5V2", ""),
    "three-way-valve": (_THREE_WAY, "M16 16V6M12 6H20"),
    "radiator": ("M5 7H27V25H5ZM2 11H5M2 21H5", "M10.5 11V21M16 11V21M21.5 11V21"),
    "boiler": ("M7 3H25V27H7ZM10 27V30M22 27V30M7 9H25", "M16 13c5 5 4 10 0 10s-5-5 0-10Z"),
}
DRAWINGS = _INTERFACE | _TOOLS | _WATER_FITTINGS


@cache
def pictogram(name: str) -> Markup:
    line, accent = DRAWINGS[name]
    return Markup(
        svg(".pictogram", {"viewBox": "0 0 32 32"}, aria_hidden="true")[
            line and path(d=line), accent and path(".accent", d=accent)
        ]
    )
