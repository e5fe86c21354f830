"""The lines of working that only water has."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.carrier import STRICKLER
from portata.systems.liquid import LiquidModel
from portata.systems.pipe import Pipe
from portata.systems.segment import Loss
from portata.toolkit.result import Step
from portata.toolkit.sources import source
from portata.tools.conduits.working import darcy_step, pascals_per_metre


def properties_source(has_glycol: bool) -> Text:
    return Text("Melinder" if has_glycol else "CRC Handbook, IAPWS")


def liquid_step(model: LiquidModel) -> Step:
    formula = Formula(
        "t = {t}; ρ = {rho}; ν = {nu}",
        t=given(model.liquid.temperature, units.TEMPERATURE),
        rho=Amount(model.density, units.DENSITY, 4),
        nu=Amount(model.viscosity, units.VISCOSITY, 4),
    )
    if model.uses_true_properties:
        return Step(_("Liquid"), formula, properties_source(model.liquid.has_glycol))
    return Step(_("Liquid"), formula, source("water", "§2.2-2.3"))


def friction_steps(loss: Loss, model: LiquidModel) -> list[Step]:
    """For turbulent flow by the handbook or by Strickler."""
    pipe = loss.segment.conduit
    assert isinstance(pipe, Pipe)
    clean = pascals_per_metre(model.clean_water_gradient(pipe, loss.flow))
    corrections = _correction_steps(pipe, loss.friction.velocity, model, clean)
    if model.method == STRICKLER:
        strickler = Formula(
            "r = 10.29 Q² / (Ks² D^5.33) × 9807 Pa/m; Ks = {ks}; r = {r}",
            ks=pipe.strickler,
            r=clean,
        )
        return [Step(_("Loss per metre"), strickler, source("fanizzi")), *corrections]
    if pipe.friction_class == "low":
        law, numbers, cited = "f = 0.316 Re^−0.25", "0.316 × {Re}^−0.25", "eq. 8"
    else:
        law, numbers, cited = "f = 0.07 Re^−0.13 D^−0.14", "0.07 × {Re}^−0.13 × {d}^−0.14", "eq. 9"
    if corrections:
        plain = Formula(law + "; r = f ρ v² / (2 D) = {r}", r=clean)
        return [Step(_("Clean water, per metre"), plain, source("water", cited)), *corrections]
    figures = {"Re": loss.friction.reynolds, "d": pipe.diameter, "f": loss.friction.factor}
    factor = Step(
        _("Friction factor"),
        Formula(f"{law} = {numbers} = {{f}}", **figures),
        source("water", cited),
    )
    return [factor, darcy_step("water", loss, model)]


def _correction_steps(
    pipe: Pipe, velocity: float, model: LiquidModel, gradient: Amount
) -> list[Step]:
    steps = []
    for label, factor, table in (
        (_("Factor for glycol"), model.glycol_factor(pipe), "44-1"),
        (_("Factor for scale"), model.scale_factor(pipe, velocity), "44-2"),
    ):
        if factor != 1:
            corrected = gradient._replace(value=gradient.value * factor)
            formula = Formula("r = {a} × {factor} = {b}", a=gradient, factor=factor, b=corrected)
            steps.append(Step(label, formula, source("water", f"tab. {table}")))
            gradient = corrected
    return steps
