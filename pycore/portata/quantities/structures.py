"""Lists and mappings that arrive as JSON text."""

import json
import re

from portata.locale import _
from portata.quantities.errors import InputError, quoted

MAX_NESTING = 12
_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]', re.DOTALL)


def unpacked(given: object) -> object:
    """The list or mapping that `given` spells if it is text; anything else as it is."""
    if not isinstance(given, str):
        return given
    _check_nesting(given)
    try:
        return json.loads(given, object_pairs_hook=_without_duplicates)
    except json.JSONDecodeError as error:
        text = _(
            "It is not valid JSON: see line {line}, column {column}.",
            line=error.lineno,
            column=error.colno,
        )
        raise InputError("not_json", text) from None
    except ValueError:
        raise InputError("not_a_number", _("A finite number is needed.")) from None


def _check_nesting(text: str) -> None:
    """The JSON parser recurses, and in a browser a stack overflow kills the interpreter."""
    depth = 0
    for token in _STRING_OR_BRACKET.finditer(text):
        depth += (token[0] in ("[", "{")) - (token[0] in ("]", "}"))
        if depth > MAX_NESTING:
            raise InputError("too_deep", _("It is nested more than {most} deep.", most=MAX_NESTING))


def _without_duplicates(pairs: list[tuple[str, object]]) -> dict[str, object]:
    mapping: dict[str, object] = {}
    for name, value in pairs:
        if name in mapping:
            raise InputError("duplicate", _("“{typed}” is given twice.", typed=quoted(name)))
        mapping[name] = value
    return mapping
