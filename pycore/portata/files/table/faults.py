"""The kinds of fault in a table that are told apart, as the user mends each in another way."""

from portata.locale import Text
from portata.quantities.errors import InputError

_OF_HEADERS = ("missing_column", "ambiguous_column", "duplicate", "wrong_unit")


class CellError(InputError):
    """In a field's cells, as against the file or its headers."""

    def __init__(self, field: str, code: str, text: Text) -> None:
        super().__init__(code, text)
        self.field = field


class BareFiguresError(CellError):
    """They could be in several units."""


def calls_for_matching(fault: InputError) -> bool:
    """Whether it is mended by saying what the columns are, and not by changing cells."""
    if isinstance(fault, CellError):
        return isinstance(fault, BareFiguresError)
    return fault.code in _OF_HEADERS
