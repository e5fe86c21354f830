"""Where a command's output goes: to a file, or to a terminal that may lack some signs."""

import argparse
import codecs
import io
import sys
import unicodedata
from collections.abc import Iterable, Sequence
from pathlib import Path

from portata.cli.site import CommandError

# Dropping an accent or a raised position must not change a formula.
_STAND_INS = {
    **dict.fromkeys("−–—", "-"),
    **dict.fromkeys("“”«»″", '"'),
    **dict.fromkeys("×·", "*"),
    **dict.fromkeys("Øø⌀∅", "D"),
    **dict(zip("’›⁄÷±≤≥→∝", ("'", ">", "/", "/", "+/-", "<=", ">=", "->", "~"), strict=True)),
    **dict(zip("²³⁴¼½¾⅜", ("^2", "^3", "^4", " 1/4", " 1/2", " 3/4", " 3/8"), strict=True)),
    **{"°": "deg", "√": "sqrt ", "§": "sec. ", "λ": "lambda", "Δ": "d", "Σ": "sum "},
}


def _stand_in(sign: str) -> str:
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK SMALL LETTER") and sign not in _STAND_INS:
        return name.split()[-1].lower()
    plainer = _STAND_INS.get(sign) or "".join(
        part for part in unicodedata.normalize("NFKD", sign) if not unicodedata.combining(part)
    )
    return plainer.encode("ascii", "backslashreplace").decode()


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    signs = error.object[error.start : error.end]
    return "".join(_stand_in(sign) for sign in signs), error.end


def spell_out_missing_signs() -> None:
    """Windows gives a redirected stream the system's code page, which has no − and no Greek."""
    codecs.register_error("portata", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="portata")


def add_output_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--output",
        type=Path,
        metavar="FILE",
        help="write to this file; with no format given, its ending chooses one",
    )


def settle_output(
    options: argparse.Namespace, formats: Sequence[str], sources: Iterable[Path]
) -> None:
    """`formats` are the flags that exclude each other, and `sources` the files to be read."""
    if not (file := options.output):
        return
    if file.exists() and any(source.exists() and source.samefile(file) for source in sources):
        raise CommandError(f"{file} is also an input: choose another name")
    ending = file.suffix.lower().removeprefix(".")
    if ending in formats and not any(getattr(options, flag) for flag in formats):
        setattr(options, ending, True)


def write(content: str | bytes, file: Path | None) -> None:
    """Text gets a closing line break, and goes into a file as UTF-8."""
    if file:
        data = content if isinstance(content, bytes) else f"{content}\n".encode(errors="replace")
        try:
            file.write_bytes(data)
        except OSError as error:
            raise CommandError(f"cannot write to {file}: {error.strerror or error}") from None
    elif isinstance(content, bytes):
        sys.stdout.buffer.write(content)
    else:
        print(content)
