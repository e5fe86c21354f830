"""The fields and the working for the flow that carries a power."""

from dataclasses import replace

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.liquid import Liquid
from portata.toolkit.fields import Condition, Number
from portata.toolkit.result import Step
from portata.tools.conduits.water.working import properties_source

POWER = Number("power", _("Power"), quantity=units.POWER, maximum=1e6, output="power_w")
DELTA_T = Number(
    "delta_t",
    _("ΔT, flow to return"),
    quantity=units.TEMPERATURE_DIFFERENCE,
    positive=True,
    maximum=150,
    output="delta_t_k",
    pair_gives="difference",
)
DELTA_T_FOR_POWER = replace(DELTA_T, required=True, when=Condition(lambda raw: POWER.name in raw))


def heat_step(liquid: Liquid, flow: float, delta_t: float) -> Step:
    formula = Formula(
        "P = ρ c Q ΔT = {rho} × {c} × {Q} × {dt} = {P}",
        rho=Amount(liquid.properties.density, units.DENSITY, 4),
        c=Amount(liquid.properties.specific_heat, units.SPECIFIC_HEAT, 4),
        Q=given(flow, units.FLOW),
        dt=given(delta_t, units.TEMPERATURE_DIFFERENCE),
        P=given(liquid.heat_capacity * flow * delta_t, units.POWER),
    )
    return Step(_("Power"), formula, properties_source(liquid.has_glycol))
