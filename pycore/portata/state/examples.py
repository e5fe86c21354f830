"""A form's example, and the choices that bring one of their own."""

from collections.abc import Sequence

from portata.quantities.style import Style
from portata.state.form import Form
from portata.toolkit.fields import Choice
from portata.toolkit.groups import Item
from portata.toolkit.inputs import Raw, is_blank


def example_form(items: Sequence[Item], example: Raw, style: Style) -> Form:
    form = Form.load(items, example, style)
    form.restyle(style, style, convert=True)
    return form


def outdated(form: Form, field: Choice) -> list[str]:
    """What the user filled in that another option will take away."""
    cells = form.cells_as_text()
    return [name for name in field.outdates if not is_blank(cells.get(name))]


def turn_to(form: Form, field: Choice, option: str, style: Style) -> None:
    """Before the option is set. Defaults go with the old one, and so does an untouched example."""
    for name in field.outdates:
        form.cells.pop(name, None)
        form.hidden.pop(name, None)
    for name in filter(form.is_guessed, form.fields):
        del form.cells[name]
    examples = field.examples or {}
    if option in examples and any(_shows(form, example, style) for example in examples.values()):
        fresh = example_form(form.items, examples[option], style)
        form.cells.update({name: fresh.cells[name] for name in examples[option]})


def _shows(form: Form, example: Raw, style: Style) -> bool:
    shown = form.link_inputs(style.lang)
    given = example_form(form.items, example, style).link_inputs(style.lang)
    return all(shown.get(name) == given[name] for name in example)
