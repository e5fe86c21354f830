"""Nominal sizes, and the outer diameters in mm that go with them."""

_DNS = (10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300)
_INCHES = (0.375, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12)
# Series 1 of EN 10220.
_STEEL = (
    *(17.2, 21.3, 26.9, 33.7, 42.4, 48.3, 60.3, 76.1),
    *(88.9, 114.3, 139.7, 168.3, 219.1, 273.0, 323.9),
)
# As compression fittings and flange adaptors pair them.
_PLASTICS = (16.0, 20.0, 25.0, 32.0, 40.0, 50.0, 63.0, 75.0, 90.0, 110.0, 140.0, 160.0)

DN_BY_INCHES: dict[float, int] = dict(zip(_INCHES, _DNS, strict=True))
OUTERS = {
    material: dict(zip(_DNS, outers, strict=False))
    for material, outers in (("steel", _STEEL), ("pe", _PLASTICS), ("pvc", _PLASTICS))
}
"""By material, and by DN."""
