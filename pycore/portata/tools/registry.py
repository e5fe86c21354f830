"""Every tool, in the order of the home page. A tool's module is imported when it is first used.

A screen is a tool's id, or "ID.air" for the air side of a tool that serves both media.
"""

from functools import cache
from importlib import import_module

from portata.locale import Text, _
from portata.tools.declare.fields import Raw, word
from portata.tools.declare.tool import Tool

FRONT_DOOR = "variant"

SHELVES: tuple[tuple[Text, tuple[str, ...]], ...] = (
    (
        _("Water"),
        ("pipe-size", "pipe", "circuit", "valve", "heat-flow", "liquid", "antifreeze"),
    ),
    (_("Air"), ("variant.air", "duct-size", "duct", "circuit.air", "damper", "air")),
    (
        _("Whole networks"),
        (
            "network-design",
            "network-flows",
            "network-variant",
            "rebalance",
            "network-design.air",
            "network-flows.air",
            "network-variant.air",
        ),
    ),
    (_("Pumps"), ("pump", "pump-power", "npsh")),
    (_("Pipework"), ("insulation", "insulation-size", "expansion", "manifold", "vessel")),
    (
        _("Tables and charts"),
        (
            "pipe-table",
            "pipe-chart",
            "xi-table",
            "pipe-data",
            "duct-chart",
            "duct-table",
            "xi-table.air",
        ),
    ),
)

SCREENS = (FRONT_DOOR, *(screen for _title, screens in SHELVES for screen in screens))
TOOL_IDS = tuple(screen for screen in SCREENS if "." not in screen)


def screen_of(tool_id: str, inputs: Raw) -> str:
    for_air = f"{tool_id}.air"
    return for_air if for_air in SCREENS and word(inputs.get("medium")) == "air" else tool_id


@cache
def tool_on(screen: str) -> Tool:
    """A module has a TOOL, or a `tool_for(kit)` if it serves both media."""
    tool_id, _dot, medium = screen.partition(".")
    module = import_module(f"portata.tools.{tool_id.replace('-', '_')}")
    kit = f"portata.tools.{'ducts' if medium else 'water'}.kit"
    tool: Tool = (
        module.tool_for(import_module(kit).KIT) if f"{tool_id}.air" in SCREENS else module.TOOL
    )
    return tool


def tool_taking(tool_id: str, inputs: Raw) -> Tool:
    """`tool_id` is one of TOOL_IDS."""
    return tool_on(screen_of(tool_id, inputs))
