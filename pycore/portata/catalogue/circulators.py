"""The top curves of unbranded electronic circulators, from AixLib (RWTH Aachen, BSD-3-Clause)."""

from functools import cache

from portata.catalogue.tables import rows
from portata.physics.constants import HOUR


@cache
def circulator_points(circulator: str) -> tuple[list[float], list[float]]:
    """Flows in m³/s, and heads in metres."""
    own = [row for row in rows("circulators") if row["id"] == circulator]
    return [float(row["flow_m3_h"]) / HOUR for row in own], [float(row["head_m"]) for row in own]
