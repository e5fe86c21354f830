"""The handbooks' table of local loss by velocity and Σξ."""

from functools import partial

from portata.locale import Text, _
from portata.physics.local_loss import xi_loss
from portata.quantities import units
from portata.quantities.style import Formula
from portata.systems.carrier import COLEBROOK
from portata.toolkit.exhibits import Column, Grid, window
from portata.toolkit.fields import Number
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Tool, for_programs
from portata.tools.conduits.air.fields import DRY_AIR, air_name
from portata.tools.conduits.fields import CARRIER, medium_field
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.water.fields import LIQUID, liquid_name

_SUMS = range(1, 16)
_VELOCITIES = {
    "water": [v / 100 for v in (*range(10, 100, 5), *range(100, 401, 10))],
    "air": [v / 10 for v in (*range(10, 100, 5), *range(100, 201, 10))],
}
_AROUND = Number(
    "xi", _("Σξ around"), quantity=units.NUMBER, default=2, positive=True, maximum=1e4, steps=_SUMS
)


def _calculate(medium: Medium, inputs: Inputs) -> Result:
    carrier = inputs[CARRIER]
    model = carrier.model(COLEBROOK if carrier.beyond_method([]) else carrier.method)
    sums = sorted({*map(float, _SUMS), inputs[_AROUND]})
    shown = window(sums.index(inputs[_AROUND]), len(sums))
    rows = [(v, *(xi_loss(xi, model.density, v) for xi in sums)) for v in _VELOCITIES[medium.id]]
    columns = [
        Column(Text("Σξ {xi}", xi=xi), medium.units.pressure, on_screen=index in shown)
        for index, xi in enumerate(sums)
    ]
    title = air_name(inputs[DRY_AIR]) if medium.is_air else liquid_name(inputs[LIQUID])
    cells = [
        {"velocity_m_s": velocity, "sum_xi": xi, "local_pa": loss}
        for velocity, *losses in rows
        for xi, loss in zip(sums, losses, strict=True)
    ]
    formula = Step(_("Local losses"), Formula("z = Σξ ρ v² / 2"), source(medium.id))
    velocity_column = Column(_("Velocity"), units.VELOCITY, trim=True)
    grid = Grid(_("Local losses"), [velocity_column, *columns], rows, caption=title)
    return Result({"cells": cells}, (), [medium.carrier_step(model), formula], [grid], title)


def tool_for(medium: Medium) -> Tool:
    return Tool(
        id="xi-table",
        medium=medium.id,
        title=_("Σξ table, air") if medium.is_air else _("Σξ table, water"),
        question=_("Local loss for each velocity and sum of ξ."),
        cards=(Group((medium_field(medium), _AROUND, medium.carrier)),),
        outputs=(for_programs("cells", "A list of `velocity_m_s`, `sum_xi`, `local_pa`"),),
        headline=lambda inputs: (),
        example={"medium": medium.id},
        calculate=partial(_calculate, medium),
    )
