"""The usual efficiency of pumps, by the power that they absorb. Networks, pumps, tables 1 and 2."""

_BANDS = {
    "glanded": ((1500.0, 0.30, 0.65), (7500.0, 0.35, 0.75), (45_000.0, 0.40, 0.75)),
    "wet-rotor": ((100.0, 0.10, 0.25), (500.0, 0.20, 0.40), (2500.0, 0.30, 0.50)),
}


def usual_efficiencies(hydraulic_power: float) -> dict[str, tuple[float, float]]:
    """For each kind of pump that comes in this size, taken at the middle of each band's range."""
    found = {}
    for kind, bands in _BANDS.items():
        for most_absorbed, low, high in reversed(bands):
            if hydraulic_power / ((low + high) / 2) <= most_absorbed:
                found[kind] = low, high
    return found
