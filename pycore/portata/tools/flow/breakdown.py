"""Naming pipes, and showing which element eats the pressure."""

from collections.abc import Sequence

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.sizes import SizeName
from portata.quantities.style import given
from portata.systems.pipe import Pipe
from portata.systems.segment import Loss
from portata.tools.declare.result import Shares


def size_name(pipe: Pipe) -> Text:
    if pipe.size:
        return Text("{size}", size=SizeName(pipe.size.name))
    return _("{bore} bore", bore=given(pipe.diameter, units.DIAMETER))


def pipe_name(pipe: Pipe) -> Text:
    if pipe.series:
        return Text("{series} {size}", series=Text(pipe.series.name), size=size_name(pipe))
    return size_name(pipe)


def segment_name(index: int) -> Text:
    return _("Segment {number}", number=index + 1)


def loss_parts(loss: Loss) -> list[tuple[Text, float]]:
    segment = loss.segment
    length = given(segment.length + segment.extra_length, units.LENGTH)
    per_xi = loss.in_fittings / segment.sum_xi if segment.sum_xi else 0.0
    parts = [
        (_("{length} of {pipe}", length=length, pipe=size_name(segment.pipe)), loss.in_pipe),
        *(
            (Text("{count} × {name}", count=count, name=Text(fitting.name)), count * xi * per_xi)
            for fitting, count, xi in segment.xi_terms()
        ),
        (_("Further ξ"), segment.xi * per_xi),
        (_("Valve"), loss.in_valve),
        (_("Component"), loss.in_component),
    ]
    return [(label, value) for label, value in parts if value]


def loss_shares(title: Text, losses: Sequence[Loss], rest_loss: float = 0.0) -> Shares:
    parts = [
        (
            Text("{row}: {part}", row=segment_name(index), part=label)
            if len(losses) > 1
            else label,
            value,
        )
        for index, loss in enumerate(losses)
        for label, value in loss_parts(loss)
    ]
    if rest_loss:
        parts.append((_("The rest of the circuit"), rest_loss))
    return Shares(title, units.PRESSURE, parts)
