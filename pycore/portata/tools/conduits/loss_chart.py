"""The log-log chart of flow against loss per metre, with lines of size and of velocity."""

from collections.abc import Sequence
from math import log

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems.carrier import Carrier, Conduit
from portata.systems.sizing import Candidate, Limits, candidates, friction_in
from portata.toolkit.exhibits import Axis, Chart, Line, Point
from portata.toolkit.result import Result
from portata.toolkit.tool import Output
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.notes import velocity_note
from portata.tools.conduits.sizing import remarks_and_working

_GRADIENTS = {"water": (10.0, 1000.0), "air": (0.1, 10.0)}
_VELOCITY_LINES = {"water": (0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3), "air": (1, 2, 3, 5, 7, 10, 15, 20)}
_USUAL_VELOCITY = {"water": 1.0, "air": 5.0}
_STEP = 1.35
"""Between the velocities at which a size's line is worked out."""


def _point(carrier: Carrier, conduit: Conduit, velocity: float) -> Point:
    flow = velocity * conduit.area
    return friction_in(carrier, conduit, flow).outcome.gradient, flow


def _size_line(
    medium: Medium, carrier: Carrier, conduit: Conduit, low: float, high: float
) -> list[Point]:
    """From just outside one edge of the chart to just outside the other."""
    velocity = _USUAL_VELOCITY[medium.id]
    points = [_point(carrier, conduit, velocity)]
    while points[0][0] > low:
        velocity /= _STEP
        points.insert(0, _point(carrier, conduit, velocity))
    while points[-1][0] < high:
        points.append(_point(carrier, conduit, points[-1][1] / conduit.area * _STEP))
    return points


def _flow_at(points: Sequence[Point], gradient: float) -> float:
    nearest = min(points, key=lambda point: abs(log(point[0] / gradient)))
    return float(nearest[1] * (gradient / nearest[0]) ** 0.55)


def _chart(
    medium: Medium,
    carrier: Carrier,
    sizes: Sequence[Conduit],
    working: Candidate | None,
    flow: float,
    caption: Text,
) -> Chart:
    low, high = _GRADIENTS[medium.id]
    if working and flow:
        low = min(low, working.friction.gradient / 1.5)
        high = max(high, working.friction.gradient * 1.5)
    drawn = [*sizes, *([working.conduit] if working and working.conduit not in sizes else [])]
    by_size = [_size_line(medium, carrier, conduit, low, high) for conduit in drawn]
    by_bore = sorted(sizes, key=lambda conduit: conduit.diameter)
    lines = []
    for velocity in _VELOCITY_LINES[medium.id]:
        points = [_point(carrier, conduit, velocity) for conduit in by_bore]
        lines.append(
            Line(points, "guide", Text("{v}", v=given(velocity, units.VELOCITY)), "inside")
        )
    for conduit, points in zip(drawn, by_size, strict=True):
        role = "main" if working and conduit == working.conduit else "line"
        lines.append(Line(points, role, medium.size_name(conduit)))
    flows = [_flow_at(points, gradient) for points in by_size for gradient in (low, high)]
    if working and flow:
        lines.append(Line([(working.friction.gradient, flow)], "point"))
        flows.append(flow)
    return Chart(
        _("Flow against loss per metre"),
        Axis(_("Loss per metre"), medium.units.gradient, low, high, log=True),
        Axis(_("Flow"), medium.units.flow, min(flows) / 1.2, max(flows) * 1.2, log=True),
        lines,
        caption,
        height=520,
    )


def diagram_outputs(medium: Medium) -> tuple[Output, ...]:
    return (
        Output("gradient_pa_m", _("Loss per metre"), medium.units.gradient),
        Output("velocity_m_s", _("Velocity"), units.VELOCITY),
    )


def diagram(
    medium: Medium,
    carrier: Carrier,
    sizes: Sequence[Conduit],
    chosen: Conduit | None,
    flow: float | None,
    title: Text,
) -> Result:
    """The working point needs both a size and a flow; the chart needs neither."""
    working = next(candidates(carrier, [chosen], flow or 0.0, Limits())) if chosen else None
    chart = _chart(medium, carrier, sizes, working, flow or 0.0, title)
    if working is None or flow is None:
        return Result(
            {"gradient_pa_m": None, "velocity_m_s": None}, exhibits=[chart], caption=title
        )
    friction = working.friction
    notes, steps = remarks_and_working(medium, carrier, working, flow)
    return Result(
        {"gradient_pa_m": friction.gradient, "velocity_m_s": friction.velocity},
        [*velocity_note(friction.velocity, medium.velocity_limit), *notes],
        steps,
        [chart],
    )
