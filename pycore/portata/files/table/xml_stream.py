"""One guarded pass over a workbook's XML, a piece at a time."""

from collections.abc import Callable
from typing import IO
from xml.parsers import expat

from portata.systems.steps import Progress

_DEEPEST = 50
_PIECE_BYTES = 16_384


def _refuse_doctype(*_declaration: object) -> None:
    raise ValueError("entities could unpack to any size")


def stream_xml(
    xml: IO[bytes],
    size: int,
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None],
    characters: Callable[[str], None],
) -> Progress[None]:
    """A name comes after its namespace and a space. Damage is a ValueError or an ExpatError."""
    depth = 0

    def opened(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > _DEEPEST:
            raise ValueError("nested too deep")
        start(name, attributes)

    def closed(name: str) -> None:
        nonlocal depth
        depth -= 1
        end(name)

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = characters, _refuse_doctype
    while piece := xml.read(_PIECE_BYTES):
        parser.Parse(piece)
        yield xml.tell() / size
    parser.Parse(b"", True)
