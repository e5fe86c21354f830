"""The sheet from which a fitting is picked."""

from htpy import Node, dialog, div, h2, h3, header, small, span

from portata.catalogue.fittings import Fitting, Section
from portata.locale import Text, _
from portata.quantities.style import Amount, Style
from portata.quantities.units import LENGTH
from portata.tools.declare.fittings import Fittings
from portata.tools.sources import source
from portata.views.controls import action
from portata.views.pictograms import pictogram
from portata.views.state.draft import Draft


def picker_view(draft: Draft) -> Node:
    say = draft.style.say
    sheet, field, _part = (
        draft.locate(draft.picker, to_edit=False) if draft.picker else (None, None, "")
    )
    if not (sheet and isinstance(field, Fittings)):
        return dialog("#picker")
    section = sheet.section(draft.style.lang)
    families = []
    for name in _families_in_order(field, section.material if section else ""):
        members = (fitting for fitting in field.catalogue().values() if fitting.family == name)
        if tiles := [tile for f in members if (tile := _tile(f, field, section, draft))]:
            families.append([h3[say(field.families[name].title)], div(".choices")[tiles]])
    close = action("picker", css=".key", aria_label=say(_("Close")))[pictogram("close")]
    return dialog("#picker", data_open=True, aria_labelledby="picker-title")[
        div[header[h2("#picker-title")[say(_("Add a fitting"))], close], families]
    ]


def _families_in_order(field: Fittings, material: str) -> list[str]:
    """Those made for this material first, and those made for another last."""
    return sorted(
        field.families, key=lambda name: (name != material, bool(field.families[name].usual))
    )


def _tile(fitting: Fitting, field: Fittings, section: Section | None, draft: Draft) -> Node:
    """Nothing for a fitting whose source does not cover this conduit."""
    figure = _figure(fitting, section, draft.style) if section else ""
    if figure is None:
        return None
    return action("add-fitting", f"{draft.picker}.{fitting.id}", ".tile")[
        pictogram(field.pictogram_prefix + fitting.id),
        span[draft.style.say(Text(fitting.name))],
        small[figure],
        small(".source")[draft.style.say(source(fitting.source))],
    ]


def _figure(fitting: Fitting, section: Section, style: Style) -> str | None:
    each = fitting.usual_resistance(section)
    if each is None:
        return None
    if each.length:
        return style.say(Amount(each.length, LENGTH, 2, exact=True))
    return f"ξ {style.say(float(f'{each.xi:.3g}'))}"
