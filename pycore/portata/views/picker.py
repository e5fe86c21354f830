"""The sheet from which a fitting is picked."""

from htpy import Node, dialog, div, h2, h3, header, small, span

from portata.catalogue.fittings import Fitting
from portata.locale import Text, _
from portata.quantities.style import Style
from portata.tools.declare.fittings import Fittings
from portata.views.controls import action
from portata.views.pictograms import pictogram
from portata.views.state.draft import Draft


def picker_view(draft: Draft) -> Node:
    say = draft.style.say
    sheet, field, _part = draft.locate(draft.picker) if draft.picker else (None, None, "")
    if not (sheet and isinstance(field, Fittings)):
        return dialog("#picker")
    bore = sheet.size.bore if sheet.size else None
    families = [
        [
            h3[say(title)],
            div(".choices")[
                [
                    _tile(fitting, draft.picker, bore, draft.style)
                    for fitting in field.catalogue().values()
                    if fitting.family == family
                ]
            ],
        ]
        for family, title in field.families.items()
    ]
    close = action("picker", css=".key", aria_label=say(_("Close")))[pictogram("close")]
    return dialog("#picker", data_open=True, aria_labelledby="picker-title")[
        div[header[h2("#picker-title")[say(_("Add a fitting"))], close], families]
    ]


def _tile(fitting: Fitting, path: str, bore: float | None, style: Style) -> Node:
    xi = fitting.xi(bore) if bore else None
    return action("add-fitting", f"{path}.{fitting.id}", ".tile")[
        pictogram(fitting.id),
        span[style.say(Text(fitting.name))],
        small[xi is not None and f"ξ {style.say(xi)}"],
    ]
