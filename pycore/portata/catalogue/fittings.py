"""The fittings of water circuits and their loss coefficients."""

from bisect import bisect_left
from functools import cache
from typing import NamedTuple

from portata.catalogue.tables import optional_number, rows

# The handbook's columns are 8-16, 18-28, 30-54 and over 54 mm; we split the gaps in the middle.
_BAND_TOPS = (0.017, 0.029, 0.054)
_BAND_COLUMNS = ("xi_to_17mm", "xi_to_29mm", "xi_to_54mm", "xi_over_54mm")


class Fitting(NamedTuple):
    id: str
    name: str
    family: str
    source: str
    xi_by_band: tuple[float | None, ...]

    def xi(self, bore: float) -> float | None:
        """None where the source gives no figure for this bore."""
        return self.xi_by_band[bisect_left(_BAND_TOPS, bore)]


@cache
def water_fittings() -> dict[str, Fitting]:
    return {
        row["id"]: Fitting(
            row["id"],
            row["name"],
            row["family"],
            row["source"],
            tuple(optional_number(row[column]) for column in _BAND_COLUMNS),
        )
        for row in rows("water_fittings")
    }
