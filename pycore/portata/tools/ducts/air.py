"""The properties of dry air."""

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Result
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.air.fields import DRY_AIR
from portata.tools.conduits.air.medium import AIR
from portata.tools.conduits.fields import METHOD


def _calculate(inputs: Inputs) -> Result:
    model = inputs[DRY_AIR].model(inputs[METHOD])
    return Result(
        {
            "density_kg_m3": model.density,
            "viscosity_m2_s": model.viscosity,
            "pressure_pa": model.pressure,
        },
        AIR.notes([], model),
        [AIR.carrier_step(model)],
    )


TOOL = Tool(
    id="air",
    title=_("Air's properties"),
    question=_("How dense and how viscous is it at this temperature and altitude?"),
    cards=(Group((DRY_AIR,), unfolded=True),),
    outputs=(
        Output("density_kg_m3", _("Density"), units.DENSITY, digits=4),
        Output("viscosity_m2_s", _("Viscosity"), units.VISCOSITY),
        Output(
            "pressure_pa",
            _("Barometric pressure"),
            lambda p: Amount(p, units.PRESSURE, unit="mbar"),
        ),
    ),
    headline=lambda inputs: ("density_kg_m3", "viscosity_m2_s"),
    example={"temperature": 20, "altitude": 0},
    calculate=_calculate,
)
