"""A tool's inputs from `name=value` and `name=@FILE` arguments."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from portata.cli.tables import import_table
from portata.files.table import Imported
from portata.files.text import decode, read_file
from portata.locale import _
from portata.quantities.errors import InputError, quoted
from portata.quantities.style import Style
from portata.toolkit.groups import Rows, field_named
from portata.toolkit.inputs import Problem
from portata.tools.registry import tool_taking


class Arguments(NamedTuple):
    inputs: dict[str, object]
    problems: list[Problem]
    tables: dict[str, Imported]
    """The inputs that came from a spreadsheet."""

    def located(self, problem: Problem) -> Problem:
        """With the row and column, if it is about a row that came from a spreadsheet."""
        name, index, field = [*problem.field.split("."), "", ""][:3]
        if name not in self.tables or not index.isdecimal():
            return problem
        return problem._replace(text=self.tables[name].placed(int(index), field, problem.text))


def read_arguments(arguments: Sequence[str], tool_id: str, style: Style) -> Arguments:
    found = Arguments({}, [], {})
    inputs = found.inputs
    # Files come last, as a table's columns depend on the medium, and on the valve's table.
    for argument in sorted(arguments, key=lambda a: ("=@" in a, "=@" in a and "_table=" not in a)):
        name, equals, value = argument.partition("=")
        try:
            if not equals:
                raise InputError("malformed", _("Write name=value, in quotes if it has spaces."))
            if name in inputs:
                raise InputError("duplicate", _("“{typed}” is given twice.", typed=quoted(name)))
            if value.startswith("@"):
                _take_file(found, name, Path(value[1:]), tool_id, style)
            else:
                inputs[name] = value
        except InputError as error:
            found.problems.append(Problem(quoted(name), error.code, error.text))
    return found


def _is_json(content: bytes) -> bool:
    with suppress(InputError):
        return decode(content).lstrip().startswith(("[", "{"))
    return False


def _take_file(found: Arguments, name: str, path: Path, tool_id: str, style: Style) -> None:
    inputs, content = found.inputs, read_file(path)
    field = field_named(tool_taking(tool_id, inputs).cards, name)
    if isinstance(field, Rows) and (field.outline or field.importable) and not _is_json(content):
        about = [key for key in inputs if key.startswith(f"{name}.")]
        said = {key.removeprefix(f"{name}."): str(inputs.pop(key)) for key in about}
        imported = found.tables[name] = import_table(content, field, said, inputs, style)
        inputs[name] = imported.rows
    else:
        inputs[name] = decode(content)
