"""The values, notes and tables that every network tool gives."""

from collections.abc import Sequence
from typing import Any

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Change, Formula, given
from portata.systems.carrier import COLEBROOK, Solved
from portata.systems.network.solver import Solution
from portata.systems.segment import Loss, loss_at
from portata.systems.steps import Steps
from portata.tools.declare.exhibits import Column, Grid, Onward, Onwards
from portata.tools.declare.fields import Values, fields_of
from portata.tools.declare.result import Note, Step
from portata.tools.flow import notes
from portata.tools.flow.kit import Kit
from portata.tools.flow.working import pascals
from portata.tools.networks.faults import some_of
from portata.tools.networks.fields import common_card
from portata.tools.networks.laid import Laid, in_batches


def section_values(kit: Kit, loss: Loss, flow: float, pressure: float) -> dict[str, object]:
    conduit = loss.segment.conduit
    sizes = kit.size_inputs(conduit)
    if kit.is_air:
        size: object = "x".join(f"{mm:g}" for mm in sizes.values())
    else:
        size = sizes.get("size")
    return {
        "size": size,
        "diameter_m": conduit.diameter,
        "flow_m3_s": flow,
        "velocity_m_s": loss.friction.velocity,
        "reynolds": loss.friction.reynolds,
        "loss_pa": pressure,
    }


def velocity_limit(kit: Kit, inputs: Values) -> float:
    return max(inputs["max_velocity"] or 0.0, kit.velocity_limit)


def too_fast(laid: Laid, losses: Sequence[Loss], limit: float) -> list[str]:
    ids = laid.ids
    return [ids[i] for i, loss in enumerate(losses) if round(loss.friction.velocity, 9) > limit]


def network_notes(
    kit: Kit, inputs: Values, laid: Laid, losses: Sequence[Loss], solved: Solved[Any]
) -> Steps[list[Note]]:
    found, limit = (
        notes.flow_notes(kit, losses, solved.model, solved.switched),
        velocity_limit(kit, inputs),
    )
    if fast := too_fast(laid, losses, limit):
        text = _(
            "Over {limit}, so expect noise: {sections}.",
            limit=given(limit, units.VELOCITY),
            sections=some_of(fast),
        )
        found.append(Note("high_velocity", text, warning=True))
    if stubs := laid.graph.dead_ends():
        text = _(
            "Only one section touches these nodes, so nothing flows there: {nodes}.",
            nodes=some_of(stubs),
        )
        found.append(Note("dead_end", text, warning=True))
    if solved.model.method != COLEBROOK:
        reference = inputs["carrier"].model(COLEBROOK)
        theirs = sum(
            (
                yield from in_batches(
                    x.flow * loss_at(x.segment, reference, x.flow).total for x in losses
                )
            )
        )
        ours = sum(loss.flow * loss.total for loss in losses)
        if notes.differ(ours, theirs):
            text = _(
                "At these flows the losses differ from Colebrook's by {change} in all.",
                change=Change(100 * (ours / theirs - 1)),
            )
            found.append(Note("methods_differ", text, warning=ours < theirs))
    return found


def sections_grid(
    kit: Kit, laid: Laid, losses: Sequence[Loss], flows: Sequence[float], pressures: Sequence[float]
) -> Grid:
    return Grid(
        _("Section by section"),
        (
            Column(_("Name")),
            Column(_("Size")),
            Column(_("Flow"), kit.units.flow),
            Column(_("Velocity"), units.VELOCITY, stacked=True),
            Column(_("Loss"), kit.units.pressure),
        ),
        [
            (name, kit.size_name(loss.segment.conduit), flow, loss.friction.velocity, abs(pressure))
            for name, loss, flow, pressure in zip(laid.ids, losses, flows, pressures, strict=True)
        ],
    )


def solver_step(kit: Kit, solution: Solution) -> Step:
    text = _(
        "flows balance at every node, and losses around every loop, with {flow} at {head};"
        " steps taken: {count}",
        flow=Amount(solution.total_flow, kit.units.flow, 4),
        head=pascals(solution.head),
        count=solution.iterations,
    )
    return Step(_("Newton's method"), text, Text("Todini, Pilati"))


def circuit_steps(names: Sequence[str], losses: Sequence[Loss]) -> list[Step]:
    return [
        Step(
            Text("{name}", name=name),
            Formula(
                "r L + z = {r} × {L} + {z} = {p}",
                r=Amount(loss.friction.gradient, units.GRADIENT, 4, "Pa/m"),
                L=given(loss.segment.friction_length, units.LENGTH),
                z=pascals(loss.local),
                p=pascals(loss.total),
            ),
        )
        for name, loss in zip(names, losses, strict=True)
    ]


def other_tools(kit: Kit, here: str, head: float | None) -> Onwards:
    """The same network in the other two tools."""
    same = {field.name: field.name for field in fields_of([common_card(kit)])} | {
        "sections": "sections"
    }
    drive = {name: name for name in ("available", "curve", "balanced")}
    side = ".air" if kit.is_air else ""
    pressure = kit.units.circuit_pressure.default.from_si(head or 0.0)
    from_design = {"available": float(f"{pressure:.4g}")} if here == "network-design" else {}
    items = (
        Onward(_("Size and balance it"), f"network-design{side}", {}, same),
        Onward(_("See its real flows"), f"network-flows{side}", from_design, same | drive),
        Onward(
            _("Try a change in it"),
            f"network-variant{side}",
            {"balanced": True} if from_design else {},
            same | drive | {"variant": "sections"},
        ),
    )
    return Onwards(_("Go on with it"), [item for item in items if item.screen != here + side])
