"""The symbols of water fittings."""

from portata.views.pictograms.strokes import arrows, circle

_INTO = f"M2 16H11{arrows((11, 16, 'right'))}"
_OUT_OF = f"M20 16H30{arrows((30, 16, 'right'))}"
_TEE = "M3 10H29M16 10V29"
_SWEPT = "M3 7H6a10 10 0 0 1 10 10V29M29 7H26a10 10 0 0 0-10 10"
_VALVE = "M2 20H6M26 20H30M6 14V26L26 14V26Z"
_ANGLE_VALVE = "M2 15H6M6 10V20L18 15ZM18 15L13 26H23ZM18 26V30"
_BALL_VALVE = f"M2 20H5M27 20H30M11 18L5 14V26L11 22M21 18L27 14V26L21 22{circle(16, 20, 5)}"
_THREE_WAY = "M2 16H5M27 16H30M5 11V21L27 11V21ZM16 16L11 27H21ZM16 27V30"

_DRAWN = {
    "bend-90-tight": ("M4 8H22a2 2 0 0 1 2 2V28", ""),
    "bend-90": ("M4 8H16a8 8 0 0 1 8 8V28", ""),
    "bend-90-wide": ("M4 8H7a17 17 0 0 1 17 17V28", ""),
    "bend-u-tight": ("M13 28V8a3 3 0 0 1 6 0V28", ""),
    "bend-u": ("M9 28V12a7 7 0 0 1 14 0V28", ""),
    "bend-u-wide": ("M4 28V17a12 12 0 0 1 24 0V28", ""),
    "enlargement": ("M3 12H11L16 6H29M3 20H11L16 26H29", f"M15 16H27{arrows((27, 16, 'right'))}"),
    "reduction": ("M3 6H16L21 12H29M3 26H16L21 20H29", f"M4 16H16{arrows((16, 16, 'right'))}"),
    "tee-branch": (_TEE, arrows((9, 10, "right"), (29, 10, "right"), (16, 29, "down"))),
    "tee-merge": (_TEE, arrows((9, 10, "right"), (29, 10, "right"), (16, 20, "up"))),
    "tee-branch-double": (_TEE, arrows((3, 10, "left"), (29, 10, "right"), (16, 20, "up"))),
    "tee-merge-double": (_TEE, arrows((10, 10, "right"), (22, 10, "left"), (16, 29, "down"))),
    "tee-branch-angled": ("M3 10H29M11 10L27 26", f"M27 20V26H21{arrows((29, 10, 'right'))}"),
    "tee-merge-angled": ("M3 10H29M21 10L5 26", f"M6 19H12V25{arrows((29, 10, 'right'))}"),
    "tee-branch-swept": (_SWEPT, arrows((2, 7, "left"), (30, 7, "right"), (16, 22, "up"))),
    "tee-merge-swept": (_SWEPT, arrows((16, 29, "down"))),
    "stop-valve": (_VALVE, "M16 20V7M11 7H21"),
    "stop-valve-oblique": (_VALVE, "M16 20L22 7M18 5L26 9"),
    "gate-valve-reduced": (_VALVE, "M16 23V7M11 7H21M13 27H19"),
    "gate-valve": (_VALVE, "M16 28V7M11 7H21"),
    "ball-valve-reduced": (_BALL_VALVE, "M16 15V8H27M16 20V20.2"),
    "ball-valve": (_BALL_VALVE, "M16 15V8H27M12 20H20"),
    "butterfly-valve": ("M2 16H7M25 16H30M7 8H25V24H7Z", f"M11 21L21 11{circle(16, 16, 1)}"),
    "check-valve": ("M2 16H8M23 16H30M8 9V23L23 16Z", "M23 8V24"),
    "radiator-valve": (_VALVE, "M16 20V11M12 4H20V11H12Z"),
    "radiator-valve-angle": (_ANGLE_VALVE, "M18 15V9M14 2H22V9H14Z"),
    "lockshield": (_VALVE, "M16 20V11M13 13V10H19V13"),
    "lockshield-angle": (_ANGLE_VALVE, "M18 15V7M15 9V6H21V9"),
    "four-way-valve": (f"{_THREE_WAY}M16 16L11 5H21ZM16 5V2", ""),
    "three-way-valve": (_THREE_WAY, "M16 16V6M12 6H20"),
    "radiator": ("M5 7H27V25H5ZM2 11H5M2 21H5", "M10.5 11V21M16 11V21M21.5 11V21"),
    "boiler": ("M7 3H25V27H7ZM10 27V30M22 27V30M7 9H25", "M16 13c5 5 4 10 0 10s-5-5 0-10Z"),
    "bend-45": ("M3 12H12a10 10 0 0 1 7 3L28 24", ""),
    "bend-60": ("M3 8H11a10 10 0 0 1 8.7 5L28 27", ""),
    "elbow": ("M4 8H24V28", "M10 4V12M20 22H28"),
    "elbow-45": ("M3 12H16L28 24", "M9 8V16M21 23L27 17"),
    "socket": ("M2 16H10M22 16H30", "M10 11H22V21H10Z"),
    "tee-run": (_TEE, arrows((9, 10, "right"), (29, 10, "right"))),
    "tee-turn": (_TEE, arrows((9, 10, "right"), (16, 29, "down"))),
    "tee-join": (_TEE, arrows((29, 10, "right"), (16, 20, "up"))),
    "abrupt-enlargement": ("M3 12H13V6H29M3 20H13V26H29", f"M15 16H27{arrows((27, 16, 'right'))}"),
    "abrupt-reduction": ("M3 6H19V12H29M3 26H19V20H29", f"M4 16H16{arrows((16, 16, 'right'))}"),
    "inlet-sharp": ("M14 3V12H30M14 29V20H30", _INTO),
    "inlet-projecting": ("M20 3V12M20 29V20M13 12H30M13 20H30", _INTO),
    "inlet-rounded": ("M14 3V6a6 6 0 0 0 6 6H30M14 29V26a6 6 0 0 1 6-6H30", _INTO),
    "outlet-sharp": ("M18 3V12H2M18 29V20H2", _OUT_OF),
    "outlet-flared": ("M18 3V9L9 12H2M18 29V23L9 20H2", _OUT_OF),
    "gate-valve-half": (_VALVE, "M16 20V4M11 4H21M13 11H19"),
    "needle-valve": (_VALVE, "M16 20L13 8H19Z"),
    "foot-valve": ("M16 2V9M9 22H23L16 9ZM9 9H23", ""),
    "foot-strainer": ("M16 2V9M9 22H23L16 9ZM9 9H23", "M10 26V29M16 26V29M22 26V29"),
    "plug-cock": (_VALVE, "M14 16H18V24H14ZM16 16V9"),
}
_LIKE = {
    "bend-45": "bend-45-r1 bend-45-r1-5 bend-45-r2 dn-bend-45",
    "bend-60": "bend-60-r1 bend-60-r2",
    "bend-90": "bend-90-r1 dn-bend-90",
    "bend-90-wide": "bend-90-r2 le-bend-90-wide",
    "elbow": "press-elbow-90 ppr-elbow le-elbow-90",
    "elbow-45": "press-elbow-45 le-elbow-45",
    "socket": "ppr-socket",
    "tee-run": "press-tee-run equal-tee-split-run le-tee-run dn-tee-run",
    "tee-turn": "press-tee-branch equal-tee-split-branch le-tee-branch dn-tee-branch",
    "tee-branch": "ppr-tee-threaded",
    "tee-merge": "equal-tee-merge-run",
    "tee-join": "equal-tee-merge-branch",
    "tee-branch-double": "press-tee-dividing equal-tee-split-double",
    "tee-merge-double": "equal-tee-merge-double",
    "reduction": "press-reducer",
    "enlargement": "taper-1-2 taper-2-3 taper-3-4 taper-4-5",
    "abrupt-enlargement": "enlargement-1-5 enlargement-2 enlargement-4",
    "abrupt-reduction": "reduction-1-5 reduction-2 reduction-4",
    "butterfly-valve": "butterfly-valve-open le-butterfly-valve",
    "gate-valve": "gate-valve-open le-gate-valve dn-gate-valve",
    "gate-valve-half": "le-gate-valve-75 le-gate-valve-50 le-gate-valve-25 dn-gate-valve-50",
    "ball-valve": "ball-valve-open le-ball-valve",
    "check-valve": "swing-check-valve le-check-valve dn-check-valve",
    "stop-valve": "globe-valve le-globe-valve le-globe-valve-guided",
    "foot-strainer": "le-foot-valve",
    "plug-cock": "le-plug-cock-run",
    "three-way-valve": "le-plug-cock-branch",
}
"""One shape serves the same piece in several sources and sizes."""

WATER_FITTINGS = _DRAWN | {
    name: _DRAWN[shape] for shape, names in _LIKE.items() for name in names.split()
}
