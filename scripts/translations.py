"""Bring the Italian catalogue into step with the source, and list what is left to translate."""

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from web.build.translations import LOCALE, compile_catalogues, read_catalogue, source_messages


def main() -> None:
    old = read_catalogue("it")
    new = Catalog(
        "it",
        header_comment="# Portata in Italian.",
        project="Portata",
        creation_date=old.creation_date,
        fuzzy=False,
    )
    new.mime_headers = old.mime_headers
    for message in sorted(set(source_messages()), key=lambda text: (text.casefold(), text)):
        known = old.get(message)
        new.add(message, known.string if known else "").flags.clear()
        if not (known and known.string):
            print(message)
    with (LOCALE / "it.po").open("wb") as file:
        write_po(file, new, width=100, no_location=True)
    compile_catalogues()


if __name__ == "__main__":
    main()
