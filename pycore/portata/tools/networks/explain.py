"""The values, notes and tables that every network tool gives."""

from collections.abc import Sequence
from typing import Any

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Change, Formula, given
from portata.systems.carrier import COLEBROOK, Conduit, Solved
from portata.systems.network.solver import Solution
from portata.systems.segment import Loss, loss_at
from portata.systems.steps import Steps
from portata.tools.declare.exhibits import Column, Grid, Onward, Onwards
from portata.tools.declare.fields import Values, fields_of
from portata.tools.declare.result import Note, Step
from portata.tools.flow import notes
from portata.tools.flow.drive import DRIVE_NAMES
from portata.tools.flow.kit import Kit
from portata.tools.flow.too_hot import materials_of, too_hot_notes
from portata.tools.flow.working import pascals
from portata.tools.networks.faults import some_of
from portata.tools.networks.fields import common_card
from portata.tools.networks.laid import Laid, in_batches


def size_value(kit: Kit, conduit: Conduit) -> object:
    sizes = kit.size_inputs(conduit)
    return "x".join(f"{mm:g}" for mm in sizes.values()) if kit.is_air else sizes.get("size")


def section_values(kit: Kit, loss: Loss, flow: float, pressure: float) -> dict[str, object]:
    conduit = loss.segment.conduit
    return {
        "size": size_value(kit, conduit),
        "diameter_m": conduit.diameter,
        "flow_m3_s": flow,
        "velocity_m_s": loss.friction.velocity,
        "reynolds": loss.friction.reynolds,
        "loss_pa": pressure,
    }


def velocity_limit(kit: Kit, inputs: Values, conduit: Conduit) -> float:
    """The user's own, or their preset's, or else the general one."""
    chosen = inputs["limits"] or inputs["max_velocity"]
    return float(inputs["sizing_limits"].velocity_in(conduit)) if chosen else kit.velocity_limit


def too_fast(kit: Kit, inputs: Values, laid: Laid, losses: Sequence[Loss]) -> dict[int, float]:
    """The sections over their limit, at these flows or at the design ones, with the higher flow."""
    found = {}
    for index, (loss, design) in enumerate(zip(losses, laid.design_flows(), strict=True)):
        conduit, flow = loss.segment.conduit, max(loss.flow, design)
        # The slack is the solver's: a section sized right at the limit must pass.
        if flow / conduit.area > velocity_limit(kit, inputs, conduit) * (1 + 1e-6):
            found[index] = flow
    return found


def network_notes(
    kit: Kit, inputs: Values, laid: Laid, losses: Sequence[Loss], solved: Solved[Any]
) -> Steps[list[Note]]:
    conduits, ids = [segment.conduit for segment in laid.segments], laid.ids
    found = too_hot_notes(inputs, materials_of(conduits))
    found += notes.flow_notes(kit, losses, solved.model, solved.switched)
    by_limit: dict[float, list[str]] = {}
    for index in too_fast(kit, inputs, laid, losses):
        by_limit.setdefault(velocity_limit(kit, inputs, conduits[index]), []).append(ids[index])
    for limit, fast in by_limit.items():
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
    drive = {name: name for name in (*DRIVE_NAMES, "balanced")}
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
