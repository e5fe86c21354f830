"""The gettext catalogues: what the source asks to have translated, and the compiled form."""

import csv
from collections.abc import Iterator
from io import BytesIO

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from web.build.paths import PACKAGE, files_in

LOCALE = PACKAGE / "locale"


def source_messages() -> Iterator[str]:
    """Every `_("…")` in the package, and the names and hints in the catalogue's tables."""
    for file in files_in(PACKAGE):
        if file.suffix == ".py":
            yield from (str(found[1]) for found in extract_from_file("python", file, {"_": None}))
        elif file.suffix == ".csv":
            rows = csv.DictReader(file.read_text(encoding="utf-8").splitlines())
            yield from (text for row in rows for key in ("name", "hint") if (text := row.get(key)))


def read_catalogue(lang: str) -> Catalog:
    with (LOCALE / f"{lang}.po").open("rb") as file:
        return read_po(file, abort_invalid=True)


def compile_catalogues() -> None:
    """One that is up to date is left alone: another process may be reading it."""
    for source in LOCALE.glob("*.po"):
        compiled, target = BytesIO(), source.with_suffix(".mo")
        write_mo(compiled, read_catalogue(source.stem))
        if not target.is_file() or target.read_bytes() != compiled.getvalue():
            target.write_bytes(compiled.getvalue())
