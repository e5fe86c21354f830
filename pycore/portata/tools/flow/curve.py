"""The field for a pump's curve."""

from itertools import pairwise

from portata.locale import _
from portata.physics.constants import GRAVITY
from portata.physics.pump_curve import PumpCurve
from portata.quantities import units
from portata.quantities.measures import Measure
from portata.tools.declare.fields import Head, Number, Rows, Values
from portata.tools.declare.result import Refusal
from portata.tools.water.fields import MAX_FLOW

CURVE = Rows(
    "curve",
    _("Pump's curve"),
    _("Three or more points from its data sheet."),
    row_label=_("Point"),
    add_label=_("Add a point"),
    least=3,
    most=50,
    items=(
        Number("flow", _("Flow"), quantity=units.FLOW, maximum=MAX_FLOW, required=True),
        Head("head", _("Head"), quantity=units.HEAD, maximum=1e8, required=True),
        Number("efficiency", _("Efficiency"), quantity=units.PERCENT, maximum=100, advanced=True),
    ),
)


def head_pressure(head: Measure, density: float) -> float:
    """Δp = ρ g H for metres of the pumped liquid; a head typed as a pressure is one already."""
    return density * GRAVITY * head.number if head.unit == units.METRE else head.si


def build_curve(points: list[Values], density: float) -> PumpCurve:
    """The points may come in any order."""
    by_flow = sorted(range(len(points)), key=lambda index: points[index]["flow"])
    for before, index in pairwise(by_flow):
        if points[before]["flow"] == points[index]["flow"]:
            raise Refusal(f"curve.{index}.flow", "duplicate", _("Another point has this flow."))
    pressures = [head_pressure(points[index]["head"], density) for index in by_flow]
    if pressures[-1] >= pressures[0]:
        text = _("A pump's head falls as its flow rises; this one does not.")
        raise Refusal(f"curve.{by_flow[-1]}.head", "not_falling", text)
    return PumpCurve([points[index]["flow"] for index in by_flow], pressures)
