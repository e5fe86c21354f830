"""A tool's inputs from `name=value` and `name=@FILE` arguments."""

import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from portata.files.table import read_sections
from portata.files.text import decode, read_file
from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.quantities.style import Style
from portata.toolkit.groups import Rows, field_named
from portata.toolkit.inputs import Problem
from portata.toolkit.tool import Tool
from portata.tools.registry import tool_taking


def read_arguments(
    arguments: Sequence[str], tool_id: str, style: Style
) -> tuple[dict[str, object], list[Problem]]:
    inputs: dict[str, object] = {}
    problems = []
    # Files come last, as a table's columns depend on the medium.
    for argument in sorted(arguments, key=lambda argument: "=@" in argument):
        name, equals, value = argument.partition("=")
        try:
            if not equals:
                raise InputError("malformed", _("Write name=value, in quotes if it has spaces."))
            if name in inputs:
                raise InputError("duplicate", _("“{typed}” is given twice.", typed=quoted(name)))
            if value.startswith("@"):
                content = read_file(Path(value[1:]))
                inputs[name] = _from_file(content, name, tool_taking(tool_id, inputs), style)
            else:
                inputs[name] = value
        except InputError as error:
            problems.append(Problem(quoted(name), error.code, error.text))
    return inputs, problems


def _is_json(content: bytes) -> bool:
    with suppress(InputError):
        return decode(content).lstrip().startswith(("[", "{"))
    return False


def _from_file(content: bytes, name: str, tool: Tool, style: Style) -> object:
    """How a table's columns were read goes to standard error."""
    field = field_named(tool.cards, name)
    if not (isinstance(field, Rows) and field.outline) or _is_json(content):
        return decode(content)
    imported = read_sections(content, tool)
    for column in imported.columns:
        meaning = style.say(column.meaning or _("ignored"))
        line = f"{column.letter} “{quoted(column.header)}”: {meaning} {column.unit}"
        print(line.rstrip(), file=sys.stderr)
    for note in imported.notes:
        print(style.say(note), file=sys.stderr)
    return imported.sections
