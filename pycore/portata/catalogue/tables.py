"""Loading the CSV files in data/, from a folder or from the zip that the browser runs."""

import csv
from pkgutil import get_data


def rows(table: str) -> list[dict[str, str]]:
    content = get_data("portata.catalogue", f"data/{table}.csv") or b""
    return list(csv.DictReader(content.decode("utf-8").splitlines()))


def optional_number(cell: str) -> float | None:
    return float(cell) if cell else None


def metres(millimetres: str) -> float:
    return float(millimetres) / 1000


def plain(name: str) -> str:
    """A name's letters and digits alone, so that its spellings compare equal."""
    return "".join(filter(str.isalnum, name.casefold()))
