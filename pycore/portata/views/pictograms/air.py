"""The symbols of duct fittings, each drawn as its two walls."""

from portata.views.pictograms.strokes import arrows, circle

_STRAIGHT = "M2 7H30M2 25H30"
_BEND = "M3 4H11a17 17 0 0 1 17 17V29M3 15H11a6 6 0 0 1 6 6V29"
_WIDE_BEND = "M3 3H7a22 22 0 0 1 22 22V29M3 20H7a5 5 0 0 1 5 5V29"
_SHARP = "M3 4H28V29M3 15H17V29"
_INNER = "M3 15H12L17 20V29"
_BRANCH = "M2 4H30M2 15H11V29M21 29V15H30"
_Y = "M11 30V19L2 10M21 30V19L30 10M8 4L16 12L24 4"
_CURVES = "M11 30V22a8 8 0 0 0-9-8M21 30V22a8 8 0 0 1 9-8M2 6a15 15 0 0 1 14 11A15 15 0 0 1 30 6"
_UP_AND_DOWN = f"M7 20V29{arrows((7, 19, 'up'), (7, 30, 'down'))}"
_IN = f"M2 16H11{arrows((11, 16, 'right'))}"
_OUT = f"M20 16H30{arrows((30, 16, 'right'))}"
_THROUGH = f"M10 16H22{arrows((22, 16, 'right'))}"


def _splitters(*radii: float) -> str:
    return "".join(f"M7 {25 - r}a{r} {r} 0 0 1 {r} {r}" for r in radii)


AIR_FITTINGS = {
    "bend": (_BEND, ""),
    "bend-vertical": (_BEND, _UP_AND_DOWN),
    "bend-5-piece": (
        "M3 4H13L21 7L26 12L28 20V29M3 15H12L16 17L17 21V29",
        "M13 4L12 15M21 7L14 16M26 12L16 17M28 20L17 21",
    ),
    "bend-4-piece": (
        "M3 4H14L23 9L28 18V29M3 15H12L16 17L17 21V29",
        "M14 4L12 15M23 9L16 17M28 18L17 21",
    ),
    "bend-3-piece": (f"M3 4H17L28 15V29{_INNER}", "M17 4L12 15M28 15L17 20"),
    "bend-sharp": (_SHARP, ""),
    "bend-sharp-vertical": (_SHARP, _UP_AND_DOWN),
    "bend-one-segment": ("M3 4H18L28 14V29M3 15H17V29", ""),
    "bend-two-segments": (f"M3 4H17L28 15V29{_INNER}", ""),
    "bend-splitters-1": (_WIDE_BEND, _splitters(11)),
    "bend-splitters-2": (_WIDE_BEND, _splitters(9, 14.5)),
    "bend-splitters-3": (_WIDE_BEND, _splitters(8.5, 12, 16.5)),
    "bend-vanes-single": (_SHARP, "M17 11a4 4 0 0 1 4 4M21 7a4 4 0 0 1 4 4"),
    "bend-vanes-double": (_SHARP, "M17 11a4 4 0 0 1 4 4ZM21 7a4 4 0 0 1 4 4Z"),
    "offset-30": ("M2 6H10L24 15H30M2 17H8L22 26H30", ""),
    "offset-z": ("M2 4H20V20H30M2 12H12V28H30", ""),
    "branch": (_BRANCH, f"M16 14V26{arrows((16, 27, 'down'))}"),
    "branch-run": (_BRANCH, f"M7 9.5H25{arrows((25, 9.5, 'right'))}"),
    "branch-run-reduced": (
        "M2 4H20L24 7H30M2 17H9V29M18 29V17H30",
        f"M7 11H22{arrows((22, 11, 'right'))}",
    ),
    "split-y": (_Y, f"M16 29V20{arrows((16, 18, 'up'))}"),
    "merge-y": (_Y, f"M16 18V27{arrows((16, 28, 'down'))}"),
    "split-double-curve": (_CURVES, arrows((16, 23, "up"))),
    "merge-double-curve": (_CURVES, arrows((16, 28, "down"))),
    "contraction": ("M2 5H16V10H30M2 27H16V22H30", _THROUGH),
    "contraction-tapered": ("M2 5H10L22 10H30M2 27H10L22 22H30", _THROUGH),
    "expansion": ("M2 10H16V5H30M2 22H16V27H30", _THROUGH),
    "expansion-tapered": ("M2 10H10L22 5H30M2 22H10L22 27H30", _THROUGH),
    "inlet": ("M13 9H30M13 23H30", _IN),
    "inlet-lead-in": ("M11 3a6 6 0 0 0 6 6H30M11 29a6 6 0 0 1 6-6H30", _IN),
    "inlet-facing-wall": ("M13 9H30M13 23H30M4 3V29", f"M15 16H25{arrows((25, 16, 'right'))}"),
    "inlet-diaphragm": ("M15 12V7H30M15 20V25H30", _IN),
    "outlet": ("M2 9H19M2 23H19", _OUT),
    "outlet-lead-in": ("M2 9H15a6 6 0 0 0 6-6M2 23H15a6 6 0 0 1 6 6", _OUT),
    "diaphragm": (_STRAIGHT, "M16 7V12M16 20V25"),
    "butterfly-damper": (_STRAIGHT, f"M11 22L21 10{circle(16, 16, 1)}"),
    "slide-damper": (_STRAIGHT, "M16 2V17M13 2H19"),
    "wire-mesh": (_STRAIGHT, "M12 9L20 16L12 23M20 9L12 16L20 23"),
    "perforated-plate": (_STRAIGHT, "M16 7V9M16 13V14M16 18V19M16 23V25"),
    "tube-across": (_STRAIGHT, circle(16, 16, 4)),
    "bar-across": (_STRAIGHT, "M14 12H18V20H14Z"),
}
