"""The working of a water calculation: each formula with its numbers, and its source."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.liquid import COLEBROOK, STRICKLER, LiquidModel
from portata.systems.segment import Loss
from portata.tools.declare.result import Step
from portata.tools.sources import source


def pascals(value: float) -> Amount:
    return Amount(value, units.PRESSURE, 4, "Pa")


def liquid_steps(model: LiquidModel) -> list[Step]:
    figures = {
        "t": given(model.liquid.temperature, units.TEMPERATURE),
        "rho": Amount(model.density, units.DENSITY, 4),
        "nu": Amount(model.viscosity, units.VISCOSITY, 4),
    }
    if not model.uses_true_properties:
        cited = source("water", "§2.2-2.3")
    else:
        cited = Text("Melinder" if model.liquid.has_glycol else "CRC Handbook, IAPWS")
    return [Step(_("Liquid"), Formula("t = {t}; ρ = {rho}; ν = {nu}", **figures), cited)]


def segment_steps(loss: Loss, model: LiquidModel) -> list[Step]:
    if not loss.flow:
        return [Step(_("Total loss"), Formula("Q = 0; Δp = 0"))]
    segment, friction = loss.segment, loss.friction
    n = {
        "Q": Amount(loss.flow, units.FLOW, 4, exact=True),
        "D": given(segment.pipe.diameter, units.DIAMETER),
        "v": Amount(friction.velocity, units.VELOCITY, 4),
        "nu": Amount(model.viscosity, units.VISCOSITY, 4),
        "rho": Amount(model.density, units.DENSITY, 4),
        "Re": friction.reynolds,
        "f": friction.factor,
        "r": Amount(friction.gradient, units.GRADIENT, 4, "Pa/m"),
        "L": given(segment.length + segment.extra_length, units.LENGTH),
    }
    steps = [
        Step(
            _("Velocity"),
            Formula("v = 4 Q / (π D²) = 4 × {Q} / (π × ({D})²) = {v}", **n),
            source("water", "eq. 1"),
        ),
        Step(
            _("Reynolds number"),
            Formula("Re = v D / ν = {v} × {D} / {nu} = {Re}", **n),
            source("water", "eq. 4"),
        ),
        *_friction_steps(loss, model, n),
        Step(_("Loss in the pipe"), Formula("r L = {r} × {L} = {p}", p=pascals(loss.in_pipe), **n)),
        *_local_steps(loss, n),
    ]
    parts = {"a": pascals(loss.in_pipe), "b": pascals(loss.local), "p": pascals(loss.total)}
    return [*steps, Step(_("Total loss"), Formula("Δp = {a} + {b} = {p}", **parts))]


def _friction_steps(loss: Loss, model: LiquidModel, n: dict[str, object]) -> list[Step]:
    pipe, label = loss.segment.pipe, _("Friction factor")
    darcy = Step(
        _("Loss per metre"),
        Formula("r = f ρ v² / (2 D) = {f} × {rho} × ({v})² / (2 × {D}) = {r}", **n),
        source("water", "eq. 5"),
    )
    by_law = model.friction(pipe, loss.flow).gradient
    if abs(by_law - loss.friction.gradient) > 1e-6 * by_law:
        return [Step(label, _("f = {f}, between the laminar and turbulent laws", **n)), darcy]
    if loss.friction.laminar:
        laminar = Formula("f = 64 / Re = 64 / {Re} = {f}", **n)
        return [Step(label, laminar, source("water", "eq. 6")), darcy]
    if model.method == COLEBROOK:
        colebrook = Formula(
            "1/√f = −2 log(k / (3.7 D) + 2.51 / (Re √f)); k = {k}; f = {f}",
            k=given(pipe.roughness, units.DIAMETER),
            **n,
        )
        return [Step(label, colebrook, Text("Colebrook")), darcy]
    clean = Amount(model.clean_water_gradient(pipe, loss.flow), units.GRADIENT, 4, "Pa/m")
    corrections = _correction_steps(loss, model, clean)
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
    factor = Formula(f"{law} = {numbers} = {{f}}", d=pipe.diameter, **n)
    return [Step(label, factor, source("water", cited)), darcy]


def _correction_steps(loss: Loss, model: LiquidModel, gradient: Amount) -> list[Step]:
    pipe, steps = loss.segment.pipe, []
    for label, factor, table in (
        (_("Factor for glycol"), model.glycol_factor(pipe), "44-1"),
        (_("Factor for scale"), model.scale_factor(pipe, loss.friction.velocity), "44-2"),
    ):
        if factor != 1:
            corrected = gradient._replace(value=gradient.value * factor)
            formula = Formula("r = {a} × {factor} = {b}", a=gradient, factor=factor, b=corrected)
            steps.append(Step(label, formula, source("water", f"tab. {table}")))
            gradient = corrected
    return steps


def _local_steps(loss: Loss, n: dict[str, object]) -> list[Step]:
    segment = loss.segment
    steps = [
        Step(
            Text(fitting.name),
            Formula("ξ = {count} × {xi} = {sum}", count=count, xi=xi, sum=count * xi),
            source(fitting.source),
        )
        for fitting, count, xi in segment.xi_terms()
    ]
    if segment.sum_xi:
        formula = Formula(
            "z = Σξ ρ v² / 2 = {xi} × {rho} × ({v})² / 2 = {p}",
            xi=segment.sum_xi,
            p=pascals(loss.in_fittings),
            **n,
        )
        steps.append(Step(_("Loss in the fittings"), formula, source("water", "eq. 22")))
    if segment.kv:
        formula = Formula(
            "z = (Q / Kv)² bar = ({Q} / {kv})² bar = {p}",
            Q=Amount(loss.flow, units.FLOW, 4, "m3/h", exact=True),
            kv=given(segment.kv, units.KV),
            p=pascals(loss.in_valve),
        )
        steps.append(Step(_("Loss in the valve"), formula, source("water", "eq. 24")))
    if segment.extra_loss:
        formula = Formula(
            "z = {rated} × ({Q} / {at})² = {p}",
            rated=pascals(segment.extra_loss),
            at=given(segment.extra_loss_flow or loss.flow, units.FLOW),
            p=pascals(loss.in_component),
            **n,
        )
        steps.append(Step(_("Loss in the component"), formula, source("water", "eq. 24")))
    return steps
