"""Which element eats the pressure."""

from collections.abc import Sequence

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.segment import Loss
from portata.toolkit.exhibits import Shares
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.valves.words import set_name


def segment_name(index: int) -> Text:
    return _("Segment {number}", number=index + 1)


def _parts(medium: Medium, loss: Loss) -> list[tuple[Text, float]]:
    segment, per_metre = loss.segment, loss.friction.gradient
    per_xi = loss.in_fittings / segment.sum_xi if segment.sum_xi else 0.0
    length = given(segment.length, units.LENGTH)
    straight = _("{length} of {pipe}", length=length, pipe=medium.size_name(segment.conduit))
    parts = [(straight, segment.length * per_metre)]
    for fitted, each in segment.terms:
        name = Text("{count} × {name}", count=fitted.pieces, name=Text(fitted.fitting.name))
        parts.append((name, fitted.pieces * (each.xi * per_xi + each.length * per_metre)))
    named = [(set_name(valve), across) for valve, across in loss.in_named()]
    by_kv = round(loss.in_valve - sum(across for _name, across in named), 6)
    parts += [
        *named,
        (_("Further ξ"), segment.extras.xi * per_xi),
        (_("Equivalent length to add"), segment.extras.length * per_metre),
        (_("Valve"), by_kv if named else loss.in_valve),
        (_("Component"), loss.in_component),
    ]
    return [(label, value) for label, value in parts if value]


def loss_shares(
    medium: Medium, title: Text, losses: Sequence[Loss], rest_loss: float = 0.0
) -> Shares:
    several = len(losses) > 1
    parts = [
        (Text("{row}: {part}", row=segment_name(index), part=label) if several else label, value)
        for index, loss in enumerate(losses)
        for label, value in _parts(medium, loss)
    ]
    if rest_loss:
        parts.append((_("The rest of the circuit"), rest_loss))
    return Shares(title, medium.units.pressure, parts)
