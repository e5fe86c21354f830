"""The field for a pump's or a fan's curve."""

from itertools import pairwise

from portata.locale import _
from portata.physics.constants import GRAVITY
from portata.physics.pump_curve import PumpCurve
from portata.quantities import units
from portata.quantities.measures import Measure
from portata.tools.declare.fields import Measured, Number, Rows, Values
from portata.tools.declare.result import Refusal
from portata.tools.flow.fields import MAX_FLOW
from portata.tools.flow.kit import Kit


def curve_field(kit: Kit, *, required: bool = False) -> Rows:
    head = _("Pressure") if kit.is_air else _("Head")
    return Rows(
        "curve",
        _("Fan's curve") if kit.is_air else _("Pump's curve"),
        _("Three or more points from its data sheet."),
        required=required,
        row_label=_("Point"),
        add_label=_("Add a point"),
        least=3,
        most=50,
        compact=True,
        items=(
            Number("flow", _("Flow"), quantity=kit.units.flow, maximum=MAX_FLOW, required=True),
            Measured("head", head, quantity=kit.units.head, maximum=1e8, required=True),
            Number("efficiency", _("Efficiency"), quantity=units.PERCENT, maximum=100),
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
        text = _("The head must fall as the flow rises; here it does not.")
        raise Refusal(f"curve.{by_flow[-1]}.head", "not_falling", text)
    return PumpCurve([points[index]["flow"] for index in by_flow], pressures)
