"""What a form holds, in words."""

from collections.abc import Iterator

from portata.locale import Text
from portata.quantities.sizes import SizeName
from portata.quantities.style import Style
from portata.tools.declare.fields import Choice, Field, Number, Rows, Size, is_blank
from portata.tools.declare.fittings import Fittings, id_of
from portata.views.state.entry import Entry
from portata.views.state.sheet import Sheet


def day(moment: str) -> str:
    """ "2026-12-21T08:30:00" as 21/12/2026."""
    return "/".join(moment[:10].split("-")[::-1])


def cell_words(field: Field, sheet: Sheet, style: Style) -> str:
    """Empty for an empty cell, and for rows."""
    cell, lang = sheet.cells.get(field.name, ""), style.lang
    if isinstance(field, Number):
        if not cell or is_blank(cell.text):
            return ""
        measure = None if cell.exact else cell.measure(field.quantity, lang)
        entry = Entry.showing(measure, measure.unit, lang) if measure else cell
        return f"{entry.text}\u00a0{entry.unit.label(lang)}".strip()
    if isinstance(field, Choice):
        option = field.option(cell or field.default_under(sheet.cells))
        return style.say(option.label) if option else str(cell)
    if isinstance(field, Fittings):
        return style.say(list(_fittings(field, sheet, style)))
    if isinstance(field, Size) and cell:
        return SizeName(cell).label(lang)
    return cell if isinstance(cell, str) else ""


def _fittings(field: Fittings, sheet: Sheet, style: Style) -> Iterator[str]:
    for key, (pieces, settings) in sheet.cells.get(field.name, {}).items():
        fitting = field.catalogue().get(id_of(key))
        if pieces != "0":
            name = style.say(Text(fitting.name)) if fitting else key
            details = sheet_words(settings, style)
            yield f"{pieces} × {name}" + (f" ({details})" if details else "")


def sheet_words(sheet: Sheet, style: Style) -> str:
    """A row on one line."""
    return " · ".join(f"{label}: {words}" for label, words in filled(sheet, style, defaults=False))


def filled(sheet: Sheet, style: Style, *, defaults: bool) -> Iterator[tuple[str, str]]:
    """The label and the words of each field that applies, rows aside."""
    raw = sheet.cells_as_text()
    for name, field in sheet.fields.items():
        if isinstance(field, Rows) or not (
            name in sheet.cells or (defaults and field.applies(raw))
        ):
            continue
        words, default = cell_words(field, sheet, style), field.default_under(raw)
        if not words and defaults and isinstance(field, Number) and default is not None:
            words = f"{style.say(float(default))}\u00a0{field.quantity.default.label(style.lang)}"
        if words:
            yield style.say(field.label), words
