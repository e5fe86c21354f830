"""`portata calc TOOL name=value …`"""

import argparse
import json
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from portata.files.text import decode, read_file
from portata.locale import LANGUAGES, _
from portata.quantities.errors import InputError, quoted
from portata.quantities.style import Style
from portata.tools.declare.result import Problem
from portata.tools.registry import TOOL_IDS, tool_named
from portata.tools.runner import answer, answer_data, run
from portata.views import plain_text


def add_command(add_parser: Callable[..., argparse.ArgumentParser]) -> None:
    parser = add_parser(
        "calc",
        help="work out one calculation",
        add_help=False,
        description="Example: portata calc pipe series=copper size=22x1 flow=800",
        epilog=f"Tools: {', '.join(TOOL_IDS)}. `portata calc TOOL --help` lists a tool's fields.",
    )
    parser.add_argument("tool", nargs="?", metavar="TOOL")
    parser.add_argument(
        "inputs", nargs="*", metavar="name=value", help="lists are JSON; name=@FILE reads a file"
    )
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="also settles 1.500")
    parser.add_argument("--json", action="store_true", help="print what portata.run returns")
    parser.add_argument("--working", action="store_true", help="also print the working")
    parser.add_argument("-h", "--help", action="store_true", help="show this, or a tool's fields")
    parser.set_defaults(run=_run, usage=parser.format_help)


def _run(options: argparse.Namespace) -> int:
    style = Style.usual(options.lang)
    if options.tool not in TOOL_IDS:
        if options.help or options.tool is None:
            print(options.usage(), file=sys.stdout if options.help else sys.stderr)
            return 0 if options.help else 2
        return _report(run(options.tool, {}, options.lang), as_json=options.json)
    tool = tool_named(options.tool)
    if options.help:
        print(plain_text.tool_help(tool, style))
        return 0
    inputs, problems = _read_arguments([*options.inputs, *options.extra])
    reply = answer(tool, inputs, options.lang)
    if problems:
        named = {problem.field for problem in problems}
        others = [problem for problem in reply.problems if problem.field not in named]
        reply = reply._replace(result=None, problems=[*problems, *others])
    if options.json or not reply.result:
        return _report(answer_data(reply, style), as_json=options.json)
    print(plain_text.result_text(reply, reply.result, style, working=options.working))
    return 0


def _report(data: dict[str, object], *, as_json: bool) -> int:
    errors = data.get("errors")
    if as_json:
        print(json.dumps(data, indent=2))
    elif isinstance(errors, list):
        for error in errors:
            print(f"{error['field'] or 'portata'}: {error['text']}", file=sys.stderr)
    return 2 if errors else 0


def _read_arguments(arguments: Sequence[str]) -> tuple[dict[str, object], list[Problem]]:
    inputs: dict[str, object] = {}
    problems = []
    for argument in arguments:
        name, equals, value = argument.partition("=")
        try:
            if not equals:
                raise InputError("malformed", _("Write name=value, in quotes if it has spaces."))
            if name in inputs:
                raise InputError("duplicate", _("“{typed}” is given twice.", typed=quoted(name)))
            inputs[name] = decode(read_file(Path(value[1:]))) if value.startswith("@") else value
        except InputError as error:
            problems.append(Problem(quoted(name), error.code, error.text))
    return inputs, problems
