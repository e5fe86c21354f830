"""The gettext catalogues: what the source asks to have translated, and the compiled form."""

import csv
from collections.abc import Iterator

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
    for source in LOCALE.glob("*.po"):
        with source.with_suffix(".mo").open("wb") as file:
            write_mo(file, read_catalogue(source.stem))
