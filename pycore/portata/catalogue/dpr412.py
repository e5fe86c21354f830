"""The least insulation of heating pipes in Italy: DPR 412/93, annex B, table 1."""

from functools import cache

from portata.catalogue.tables import metres, rows
from portata.physics.interpolation import linear

CONDUCTIVITIES = (0.030, 0.050)
LOCATION_FACTORS = {"unheated": 1.0, "riser": 0.5, "inside": 0.3}
NOMINAL_OUTER = {50: 0.0603}
"""By DN, where the handbook's slightly small threaded pipe would fall in the band below."""


@cache
def _column(band: int) -> tuple[list[float], list[float]]:
    """Conductivities, and the thickness for each."""
    table = rows("dpr412")
    conductivities = [float(row["conductivity_w_m_k"]) for row in table]
    return conductivities, [metres(row[f"from_{band}mm"]) for row in table]


def table_thickness(outer: float, conductivity: float) -> float:
    """For unheated places. `conductivity` is at 40 °C; a band runs up to the next one's start."""
    band = min(int(round(outer * 1000, 6) // 20) * 20, 100)
    return linear(*_column(band), conductivity)
