"""The properties of water, or of its mixture with a glycol."""

from portata.locale import Text, _
from portata.physics import antifreeze, liquids
from portata.physics.air import STANDARD_PRESSURE
from portata.physics.humid_air import vapour_pressure
from portata.quantities import units
from portata.quantities.style import Amount, Formula
from portata.systems.carrier import COLEBROOK
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Note, Result, Step
from portata.toolkit.tool import Output, Tool
from portata.tools.conduits.notes import differ, switch_notes
from portata.tools.conduits.runs import METHOD_USED
from portata.tools.conduits.water.fields import LIQUID
from portata.tools.conduits.water.working import liquid_step, properties_source
from portata.tools.conduits.working import pascals


def _calculate(inputs: Inputs) -> Result:
    liquid = inputs[LIQUID]
    switched = None if liquid.has_glycol else liquid.beyond_method([])
    model = liquid.model(COLEBROOK if switched or liquid.has_glycol else liquid.method)
    true, vapour = liquid.properties, vapour_pressure(liquid.temperature)
    notes = switch_notes(switched)
    if differ(model.viscosity, true.viscosity, 0.02):
        viscosity = Amount(true.viscosity, units.VISCOSITY)
        text = _(
            "The handbook's formula is off here: the true viscosity is {true}.", true=viscosity
        )
        notes.append(Note("methods_differ", text))
    if liquid.has_glycol:
        text = _("The vapour pressure is pure water's; the mixture's is somewhat lower.")
        notes.append(Note("indicative", text))
    if vapour > STANDARD_PRESSURE:
        least = Amount(vapour - STANDARD_PRESSURE, units.PRESSURE, unit="bar", round_up=True)
        notes.append(Note("boils", _("It boils below {least} on the gauge.", least=least)))
    mixture, boiling = (liquid.fluid, liquid.glycol), Formula("p = {p}", p=pascals(vapour))
    heat = Formula("c = {c}", c=Amount(true.specific_heat, units.SPECIFIC_HEAT, 4))
    return Result(
        {
            "density_kg_m3": model.density,
            "viscosity_m2_s": model.viscosity,
            "specific_heat_j_kg_k": true.specific_heat,
            "freezing_c": liquids.freezing_point(*mixture) if liquid.has_glycol else 0.0,
            "protection_c": antifreeze.protection(*mixture) if liquid.has_glycol else None,
            "vapour_pressure_pa": vapour,
            "method": model.method,
        },
        notes,
        [
            liquid_step(model),
            Step(_("Specific heat"), heat, properties_source(liquid.has_glycol)),
            Step(_("Vapour pressure, absolute"), boiling, Text("ASHRAE")),
        ],
    )


TOOL = Tool(
    id="liquid",
    title=_("Water and glycol"),
    question=_("How dense and how viscous is it, and when does it freeze?"),
    cards=(Group((LIQUID,), unfolded=True),),
    outputs=(
        Output("density_kg_m3", _("Density"), units.DENSITY, digits=4),
        Output("viscosity_m2_s", _("Viscosity"), units.VISCOSITY),
        Output("specific_heat_j_kg_k", _("Specific heat"), units.SPECIFIC_HEAT),
        Output("protection_c", _("Protects down to"), units.TEMPERATURE),
        Output("freezing_c", _("Freezing point"), units.TEMPERATURE),
        Output("vapour_pressure_pa", _("Vapour pressure, absolute"), units.PRESSURE),
        METHOD_USED,
    ),
    headline=lambda inputs: ("density_kg_m3", "viscosity_m2_s"),
    example={"temperature": 10, "fluid": "ethylene-glycol", "glycol": 30},
    calculate=_calculate,
)
