"""What the user should know of how a pipe's size was read."""

from portata.catalogue.pipes import UNLISTED, PipeSize, Series
from portata.locale import _
from portata.quantities import units
from portata.quantities.sizes import NOMINAL_BORE, WALL, SizeName
from portata.quantities.style import given
from portata.toolkit.result import Note

_WALL_VARIES = ("multilayer", "pex", "pe-rt", "ppr")
"""By maker, even where only one is listed."""


def size_note(typed: str, size: PipeSize, series: Series, path: str) -> Note | None:
    bore = given(size.bore, units.DIAMETER)
    parts = {"typed": typed, "size": SizeName(size.name), "bore": bore}
    if size.source == UNLISTED:
        text = _("{size} is not in the list. Its bore was worked out as {bore}.", **parts)
        return Note("unlisted_size", text, field=path)
    if size.assumed == NOMINAL_BORE:
        text = _(
            "“{typed}” was taken as a nominal bore: {size}. If it is the outer diameter, as many"
            " price lists write it, leave out “DN”.",
            **parts,
        )
        return Note("nominal_bore_assumed", text, warning=True, field=path)
    if size.assumed == WALL:
        text = _("“{typed}” was taken as {size}, with a bore of {bore}. Check the wall.", **parts)
        listed = (other for own in (series, *series.twins) for other in own.listed)
        bores = {other.bore for other in listed if other.outer == size.outer}
        if len(bores) > 1 or series.fitting_family in _WALL_VARIES:
            return Note("wall_assumed", text, warning=min(bores) < size.bore, field=path)
    return None
