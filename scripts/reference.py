"""Write docs/tools.md from the tools' declarations."""

from collections.abc import Iterator, Sequence

from portata.quantities.style import Style
from portata.toolkit.fields import Choice, Field, Number
from portata.toolkit.fittings import Fittings
from portata.toolkit.groups import Group, Item, OneOf, Rows, fields_of
from portata.toolkit.sources import source
from portata.toolkit.tool import Tool
from portata.tools.registry import SCREENS, tool_on
from web.build.paths import ROOT

PAGE = ROOT / "docs" / "tools.md"
_ENGLISH = Style.usual("en")
_INTRODUCTION = """\
# Tool reference

Written by `python -m scripts.reference` from the tools' declarations.
[interface.md](interface.md) explains how inputs are written and what a reply holds.
"""


class _Reference:
    """Groups that several tools share are described once, at the end."""

    def __init__(self) -> None:
        self.shared: dict[str, Sequence[Item]] = {}
        self.fittings: dict[str, Fittings] = {}

    def tool(self, tool: Tool) -> Iterator[str]:
        side = " with `medium=air`" if tool.medium == "air" else ""
        yield f"## `{tool.id}`{side}\n\n{_ENGLISH.say(tool.title)}. {_ENGLISH.say(tool.question)}\n"
        yield from self.fields(tool.cards)
        yield "| Value | Meaning |\n|---|---|"
        yield from (f"| `{out.key}` | {_ENGLISH.say(out.label)} |" for out in tool.outputs)
        yield ""

    def fields(self, items: Sequence[Item]) -> Iterator[str]:
        yield "| Field | Meaning | Unit or choices | Default |\n|---|---|---|---|"
        yield from self._rows(items, "")
        yield ""

    def _rows(self, items: Sequence[Item], prefix: str) -> Iterator[str]:
        for item in items:
            if isinstance(item, Group) and item.shared_as:
                self.shared[item.shared_as] = item.items
                link = f"[{item.shared_as}](#{item.shared_as.lower().replace(' ', '-')})"
                yield f"| {f'`{prefix}`' if prefix else ''}… | The fields of {link} | | |"
            elif isinstance(item, Field):
                yield self._row(item, prefix)
                if isinstance(item, Rows):
                    yield from self._rows(item.items, f"{prefix}{item.name}.N.")
            else:
                yield from self._rows(item.items, prefix)
                if isinstance(item, OneOf):
                    names = ", ".join(f"`{field.name}`" for field in fields_of(item.items))
                    how_many = "One" if item.required is True else "At most one"
                    yield f"| | *{how_many} of {names}* | | |"

    def _row(self, field: Field, prefix: str) -> str:
        meaning = ". ".join(_ENGLISH.say(text) for text in (field.label, field.hint) if text)
        kind = "list" if isinstance(field, Rows) else ""
        if isinstance(field, Number):
            kind = field.quantity.default.label("en")
        elif isinstance(field, Choice):
            kind = ", ".join(f"`{option.id}`" for option in field.options)
        elif isinstance(field, Fittings):
            title = field.catalogue.__name__.replace("_", " ").capitalize()
            self.fittings[title] = field
            kind = f"[{title}](#{title.lower().replace(' ', '-')})"
        needed = "needed" if field.required is True and not field.when else ""
        default = needed if field.default is None else _ENGLISH.say(field.default)
        return f"| `{prefix}{field.name}` | {meaning.replace('?.', '?')} | {kind} | {default} |"

    def appendix(self) -> Iterator[str]:
        for name, items in list(self.shared.items()):
            yield f"## {name}\n"
            yield from self.fields(items)
        for title, field in self.fittings.items():
            yield f"## {title}\n"
            yield "| Id | Fitting | Parameters (default) | Source |\n|---|---|---|---|"
            for fitting in field.catalogue().values():
                parameters = ", ".join(
                    f"`{p.id}` ({p.usual:g})" if p.has_default else f"`{p.id}`"
                    for p in fitting.parameters
                )
                cited = _ENGLISH.say(source(fitting.source))
                yield f"| `{fitting.id}` | {fitting.name} | {parameters} | {cited} |"
            yield ""


def reference_page() -> str:
    reference = _Reference()
    tools = [line for name in sorted(SCREENS) for line in reference.tool(tool_on(name))]
    return "\n".join([_INTRODUCTION, *tools, *reference.appendix()])


if __name__ == "__main__":
    PAGE.write_text(reference_page(), encoding="utf-8")
