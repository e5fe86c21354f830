"""A pump or fan as it runs, against the systems that it may meet."""

from collections.abc import Sequence

from portata.locale import Text, _
from portata.physics.constants import GRAVITY
from portata.physics.pump_curve import PumpCurve
from portata.quantities import units
from portata.systems.drive import Drive
from portata.systems.pump import samples
from portata.toolkit.exhibits import Axis, Chart, Line, Point
from portata.tools.conduits.medium import Medium

_LEGEND = _(
    "Thick line: as it runs; dashed, its data sheet, if that differs. Thin line: the system. The"
    " small dot is the design point, and the large one the duty point."
)


def drive_chart(
    medium: Medium,
    density: float,
    drive: Drive,
    system: Sequence[Point],
    dots: tuple[Point | None, Point | None],
    data_sheet: PumpCurve | None = None,
) -> Chart:
    """`dots` are the design and the duty point. Pressures are in Pa."""
    weight = 1.0 if medium.is_air else density * GRAVITY
    sheet, widest = data_sheet or drive.curve, system[-1][0]
    lines = [Line([(q, drive.pressure(q)) for q in drive.samples(widest)], "main")]
    if sheet and (printed := [(q, sheet.pressure(q)) for q in samples(sheet)]) != lines[0].points:
        lines.insert(0, Line(printed, "guide"))
    lines += [Line([dot], role) for dot, role in zip(dots, ("mark", "point"), strict=True) if dot]
    highest = 1.12 * max(p for line in lines for _q, p in line.points) / weight
    head: tuple[Text, units.Quantity] = (
        (_("Pressure"), medium.units.pressure) if medium.is_air else (_("Head"), units.LENGTH)
    )
    title = _("Fan and system") if medium.is_air else _("Pump and system")
    x, y = Axis(_("Flow"), medium.units.flow, 0, widest), Axis(*head, 0, highest)
    lines = [
        Line([(q, p / weight) for q, p in points], role)
        for points, role, *_rest in (Line(system), *lines)
    ]
    return Chart(title, x, y, lines, _LEGEND)


def flows_to_chart(drive: Drive, *shown: float) -> list[float]:
    """From zero to a little beyond the drive's own figures and the flows to be shown."""
    widest = 1.08 * max(drive.span[1] if drive.curve else 1.2 * (drive.set_flow or 0.0), *shown)
    if not (drive.curve or drive.set_flow):
        widest *= 1.4
    return [widest * step / 30 for step in range(31)]
