"""The heading and the notes of the handbook's pages."""

from collections.abc import Sequence

from portata.catalogue.pipes import Series
from portata.locale import Text, _
from portata.quantities.style import Change
from portata.systems.carrier import COLEBROOK, Model, Solved
from portata.systems.liquid import Liquid
from portata.systems.segment import Loss
from portata.toolkit.result import Note
from portata.tools.conduits.notes import differ, switch_notes
from portata.tools.conduits.water.fields import LIQUID_METHOD, SCALING, liquid_name
from portata.tools.conduits.water.notes import size_notes


def page_title(series: Series, liquid: Liquid, scaling: str) -> Text:
    method = COLEBROOK if liquid.beyond_method([]) else liquid.method
    parts = [Text(series.name), liquid_name(liquid), LIQUID_METHOD.label_of(method)]
    if scaling != "none":
        parts.append(Text("{a}: {b}", a=SCALING.label, b=SCALING.label_of(scaling)))
    return Text("{parts}", parts=parts)


def page_notes(liquid: Liquid, series: Series, cells: Sequence[Solved[Loss]]) -> list[Note]:
    notes = size_notes(series.sizes)
    switched = {cell.switched for cell in cells}
    if switched == {None, "slow_glycol"}:
        text = _("Where the glycol is slow (Re below 2500), the figures are by Colebrook.")
        notes.append(Note("method_switched", text))
    else:
        notes += switch_notes(switched.pop())
    if any(cell.outcome.friction.laminar for cell in cells):
        text = _(
            "Below Re 2000 the figures follow the laminar law, which the printed tables do not."
        )
        notes.append(Note("laminar", text))
    reference: Model = liquid.model(COLEBROOK)
    ratios = [
        loss.friction.gradient / reference.friction(loss.segment.conduit, loss.flow).gradient
        for loss, model, _switched in cells
        if model.method != COLEBROOK and loss.friction.reynolds > 2500
    ]
    if any(differ(ratio, 1.0) for ratio in ratios):
        low, high = (Change(100 * (ratio - 1)) for ratio in (min(ratios), max(ratios)))
        text = _("These losses differ from Colebrook's by {low} to {high}.", low=low, high=high)
        notes.append(Note("methods_differ", text, warning=differ(min(*ratios, 1.0), 1.0)))
    return notes
