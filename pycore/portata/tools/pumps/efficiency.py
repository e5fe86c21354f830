"""A pump's power, and the handbook's guide to its efficiency."""

from portata.catalogue.pumps import usual_efficiencies
from portata.locale import Text, _
from portata.physics.constants import GRAVITY
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.toolkit.exhibits import Table
from portata.toolkit.result import Step
from portata.toolkit.sources import source
from portata.toolkit.tool import watts

_KINDS = {"glanded": _("Pump with a shaft seal"), "wet-rotor": _("Wet-rotor circulator")}


def efficiency_guide(hydraulic: float) -> Table:
    rows = []
    for kind, (low, high) in usual_efficiencies(hydraulic).items():
        absorbed = Text("{low} – {high}", low=watts(hydraulic / high), high=watts(hydraulic / low))
        shares = Text("{low}–{high} %", low=100 * low, high=100 * high)
        rows.append((_KINDS[kind], shares, absorbed))
    return Table(
        _("What is usual, by the handbook"), ("", _("Efficiency"), _("Absorbed power")), rows
    )


def power_steps(
    density: float, flow: float, pressure: float, efficiency: float | None
) -> list[Step]:
    hydraulic = flow * pressure
    formula = Formula(
        "ρ g Q H = {rho} × 9.807 m/s² × {Q} × {H} = {P}",
        rho=Amount(density, units.DENSITY, 4),
        Q=given(flow, units.FLOW),
        H=given(pressure / (density * GRAVITY), units.LENGTH),
        P=watts(hydraulic),
    )
    steps = [Step(_("Hydraulic power"), formula, source("networks"))]
    if efficiency:
        absorbed = Formula(
            "{P} / {eta} = {A}", P=watts(hydraulic), eta=efficiency, A=watts(hydraulic / efficiency)
        )
        steps.append(Step(_("Absorbed power"), absorbed, source("networks")))
    return steps
