"""What the user has said about a sheet, in place of what would be found out."""

from collections.abc import Mapping
from typing import NamedTuple


class Match(NamedTuple):
    """What one column is."""

    field: str
    """Empty if it is to be ignored."""
    unit: str = ""
    """Empty to go by its header and cells."""


class Choices(NamedTuple):
    sheet: int | None = None
    header_row: int | None = None
    """Its number, or 0 if there are no headers."""
    columns: Mapping[int, Match] = {}
    around: Mapping[str, object] = {}
    """The calculation's other inputs, which may name a valve for all the rows."""


NO_CHOICES = Choices()
