"""Words that wait for their language. Source strings are English; translations are gettext's."""

from functools import cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from pkgutil import get_data

LANGUAGES = ("en", "it")


class Text:
    """A message and what fills its {placeholders}; `Style.say` turns it into a string."""

    __slots__ = ("message", "parts")

    def __init__(self, message: str, /, **parts: object) -> None:
        self.message = message
        self.parts = parts


_ = Text
"""Marks a message for extraction. Plain `Text(...)` is for patterns with no words in them."""


@cache
def _translations(lang: str) -> NullTranslations:
    if lang == "en":
        return NullTranslations()
    return GNUTranslations(BytesIO(get_data(__name__, f"{lang}.mo") or b""))


@cache
def translated(lang: str, message: str) -> str:
    return _translations(lang).gettext(message)
