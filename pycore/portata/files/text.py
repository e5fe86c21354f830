"""Text files in whatever encoding they were saved."""

import codecs
from pathlib import Path

from portata.locale import _
from portata.quantities.errors import InputError

MAX_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(content: bytes, *, only_unicode: bool = False) -> str:
    """By its byte-order mark, else as UTF-16 or UTF-8 if it is, else as Windows-1252."""
    marked = [encoding for mark, encoding in _MARKS if content.startswith(mark)]
    if not marked and 0 in content[:2]:
        marked = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in marked[:1] or (["utf-8"] if only_unicode else ["utf-8", "cp1252"]):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise InputError("unreadable_file", _("It is not a text file."))


def check_size(content: bytes | str) -> None:
    if len(content) > MAX_BYTES:
        raise InputError("too_large", _("The file is over {most} MB.", most=MAX_BYTES // 10**6))


def read_file(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except (OSError, ValueError):
        text = _("The file {path} cannot be opened.", path=str(path))
        raise InputError("unreadable_file", text) from None
    check_size(content)
    if not content.strip():
        raise InputError("unreadable_file", _("The file {path} is empty.", path=str(path)))
    return content
