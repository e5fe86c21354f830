"""The one way in which a reader says no."""

from portata.locale import Text

_LONGEST_QUOTE = 40


class InputError(Exception):
    def __init__(self, code: str, text: Text) -> None:
        super().__init__(code)
        self.code = code
        self.text = text


def quoted(typed: str) -> str:
    """What the user typed, cut to a length that fits in a message."""
    shown = "".join(c if c.isprintable() else " " for c in typed[:_LONGEST_QUOTE])
    return shown + "…" if len(typed) > _LONGEST_QUOTE else shown
