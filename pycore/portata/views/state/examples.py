"""A form's example, and the choices that bring one of their own."""

from collections.abc import Sequence

from portata.quantities.style import Style
from portata.tools.declare.fields import Choice, Item, Raw, is_blank
from portata.views.state.sheet import Sheet


def example_sheet(items: Sequence[Item], example: Raw, style: Style) -> Sheet:
    sheet = Sheet.load(items, example, style)
    sheet.restyle(style, style, convert=True)
    return sheet


def outdated(sheet: Sheet, field: Choice) -> list[str]:
    """What the user filled in that another option will take away."""
    cells = sheet.cells_as_text()
    return [name for name in field.outdates if not is_blank(cells.get(name))]


def turn_to(sheet: Sheet, field: Choice, option: str, style: Style) -> None:
    """Before the option is set. Defaults go with the old one, and so does an untouched example."""
    for name in field.outdates:
        sheet.cells.pop(name, None)
        sheet.hidden.pop(name, None)
    for name in filter(sheet.is_guessed, sheet.fields):
        del sheet.cells[name]
    examples = field.examples or {}
    if option in examples and any(_shows(sheet, example, style) for example in examples.values()):
        fresh = example_sheet(sheet.items, examples[option], style)
        sheet.cells.update({name: fresh.cells[name] for name in examples[option]})


def _shows(sheet: Sheet, example: Raw, style: Style) -> bool:
    shown = sheet.link_inputs(style.lang)
    given = example_sheet(sheet.items, example, style).link_inputs(style.lang)
    return all(shown.get(name) == given[name] for name in example)
