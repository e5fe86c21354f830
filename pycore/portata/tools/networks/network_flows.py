"""The flows that really arise in a network, from a pressure or a curve."""

from functools import partial

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Change
from portata.systems.circuit import states
from portata.systems.network.operation import Running
from portata.systems.network.sections import lay, solving
from portata.systems.steps import Steps
from portata.toolkit.exhibits import Column, Exhibit, Grid
from portata.toolkit.fields import Group, Values
from portata.toolkit.result import Later, Result
from portata.toolkit.tool import Output, Tool, for_programs
from portata.tools.conduits.drive import mode_steps
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.runs import METHOD_USED
from portata.tools.networks import explain
from portata.tools.networks import real_flows as real
from portata.tools.networks.fields import common_card, drive_fields, sections_field
from portata.tools.networks.schematic import schematic
from portata.tools.networks.templates import example_sections


def _exhibits(medium: Medium, inputs: Values, state: Running, density: float) -> list[Exhibit]:
    laid, solution, shares = state.laid, state.solution, state.shares()
    links = laid.graph.links
    changes = {
        index: Change(100 * (shares[index] - 1)) for index in sorted(shares, key=shares.__getitem__)
    }
    terminals = Grid(
        _("Terminals, worst first"),
        (
            Column(_("Terminal")),
            Column(_("Plan"), medium.units.flow),
            Column(_("Real"), medium.units.flow),
            Column(_("Change")),
        ),
        [
            (links[i].id, links[i].design_flow, solution.flows[i], change)
            for i, change in changes.items()
        ],
    )
    return [
        *schematic(laid.graph, changes, real.worst_circuit(state), set(real.starved(state))),
        *([terminals] if changes else []),
        *real.pump_chart(medium, inputs, state, density),
        explain.sections_grid(medium, laid, state.losses, solution.flows, solution.losses),
        explain.other_tools(medium, "network-flows", solution.head),
    ]


def _calculate(medium: Medium, inputs: Values) -> Steps[Result]:
    laid = yield from lay(inputs, "sections", designed=real.needs_design(inputs))
    solved = yield from solving(
        inputs,
        [laid],
        partial(real.as_planned, medium, inputs, laid),
        lambda outcome: states(outcome[0].losses),
    )
    state, sections = solved.outcome[0], {}
    solution, drive = state.solution, state.drive
    for link, loss, flow, pressure in zip(
        laid.graph.links, state.losses, solution.flows, solution.losses, strict=True
    ):
        sections[link.id] = explain.section_values(medium, loss, flow, abs(pressure))
        if link.design_flow is not None:
            sections[link.id]["flow_change_pct"] = (
                100 * (flow / link.design_flow - 1) if link.design_flow else None
            )
    notes = yield from explain.network_notes(medium, inputs, laid, state.losses, solved)
    shut_off_unknown = not solution.total_flow and drive.span[0] > 0
    return Result(
        {
            "total_flow_m3_s": solution.total_flow,
            "head_pa": None if shut_off_unknown else solution.head,
            "max_velocity_m_s": max(loss.friction.velocity for loss in state.losses),
            "sections": sections,
            "method": solved.model.method,
        },
        [*real.terminal_notes(inputs, state), *notes],
        [
            medium.carrier_step(solved.model),
            *mode_steps(medium, inputs, drive),
            explain.solver_step(medium, solution),
        ],
        Later(lambda: _exhibits(medium, inputs, state, solved.model.density)),
        # EPANET has no regulated pump: it gets the head that this one settles at.
        subject=None
        if medium.is_air
        else (state, solved.model, drive.curve if drive.setting is None else None),
    )


def tool_for(medium: Medium) -> Tool:
    return Tool(
        id="network-flows",
        medium=medium.id,
        title=_("Real flows in ducts") if medium.is_air else _("Real flows"),
        question=_("What does each terminal get, balanced or not, open or shut?"),
        cards=(
            Group(drive_fields(medium, required=True)),
            Group((sections_field(medium, "sections", _("Sections")),)),
            common_card(medium),
        ),
        outputs=(
            Output("total_flow_m3_s", _("Flow"), medium.units.flow),
            Output("head_pa", _("Pressure"), medium.units.circuit_pressure),
            Output("max_velocity_m_s", _("Highest velocity"), units.VELOCITY),
            for_programs("sections", "By id: see [Networks](networks.md#values)"),
            METHOD_USED,
        ),
        headline=lambda inputs: ("total_flow_m3_s", "head_pa"),
        example={
            "medium": medium.id,
            "available": 35 if medium.is_air else "0.6 mH2O",
            "sections": example_sections(medium.id),
            "limits": "general",
        },
        calculate=partial(_calculate, medium),
    )
