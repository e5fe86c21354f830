"""The `portata` command."""

import argparse
import sys
from collections.abc import Sequence

from portata import __version__
from portata.cli import calc, export, report, serve
from portata.cli.output import spell_out_missing_signs
from portata.cli.site import CommandError


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="portata", description="Calculators for heating, plumbing and ventilation installers."
    )
    parser.add_argument("--version", action="version", version=f"portata {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in (calc, report, serve, export):
        module.add_command(commands.add_parser)
    # argparse stops collecting name=value at the first option; the rest come back here.
    options, extra = parser.parse_known_args(arguments)
    if extra and (not hasattr(options, "inputs") or any(e.startswith("-") for e in extra)):
        parser.error(f"unrecognized arguments: {' '.join(extra)}")
    options.extra = extra
    spell_out_missing_signs()
    try:
        status: int = options.run(options)
    except CommandError as error:
        print(f"portata: {error}", file=sys.stderr)
        return 2
    return status
