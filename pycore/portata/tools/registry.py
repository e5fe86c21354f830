"""Every tool, in the order of the home page. A tool's module is imported when it is first used."""

from importlib import import_module

from portata.locale import Text, _
from portata.tools.declare.tool import Tool

FRONT_DOOR = "variant"

SHELVES: tuple[tuple[Text, tuple[str, ...]], ...] = ((_("Water"), ("pipe", "circuit")),)

TOOL_IDS = (FRONT_DOOR, *(tool_id for _title, tool_ids in SHELVES for tool_id in tool_ids))


def tool_named(tool_id: str) -> Tool:
    """`tool_id` is one of TOOL_IDS."""
    tool: Tool = import_module(f"portata.tools.{tool_id.replace('-', '_')}").TOOL
    return tool
