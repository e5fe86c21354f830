"""A network at its design flows: its sizes, the head that it needs, and its balancing."""

from functools import partial

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Formula, given
from portata.systems.carrier import solve_in_steps
from portata.systems.circuit import states
from portata.systems.network.balancing import ValveTable
from portata.systems.network.design import plan_flows
from portata.systems.network.graph import errors_in
from portata.systems.network.operation import Designed, at_design
from portata.systems.network.sections import Network
from portata.systems.steps import Steps
from portata.systems.throttles import settings_for
from portata.toolkit.exhibits import Column, Exhibit, Grid
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs
from portata.toolkit.result import Later, Note, Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Output, Tool, for_programs
from portata.tools.conduits.fields import CARRIER
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.notes import NO_FLOW
from portata.tools.conduits.runs import METHOD_USED
from portata.tools.conduits.sizing import LIMITS, limits_text
from portata.tools.conduits.valve_table import build_valve_table
from portata.tools.conduits.working import pascals
from portata.tools.networks import explain
from portata.tools.networks.bill import Bill
from portata.tools.networks.faults import TOO_TIGHT, faults_named, note_on
from portata.tools.networks.fields import SECTIONS, common_card, sections_field
from portata.tools.networks.reading import planned_network
from portata.tools.networks.schematic import schematic
from portata.tools.networks.templates import example_sections

_Settings = dict[int, dict[str, float | None]]
_MOST_STEPS = 40


def _settings(medium: Medium, designed: Designed, valve: ValveTable | None) -> _Settings:
    settings: _Settings = {}
    for index, link in enumerate(designed.plan.graph.links):
        if link.design_flow is None:
            continue
        found = settings[index] = {"excess_pa": designed.balance.excess.get(index)}
        kv, xi = designed.throttle(index)
        if medium.is_air:
            devices = settings_for(xi or 0.0)
            found |= {"balancing_kv": None, "balancing_xi": xi}
            found["butterfly_angle_deg"] = devices["butterfly"]
            found["diaphragm_free_area"] = devices["diaphragm"]
        else:
            found |= {
                "balancing_kv": kv,
                "setting": valve.setting_for(kv) if valve and kv else None,
            }
    return settings


def _settings_grid(
    medium: Medium, network: Network, designed: Designed, settings: _Settings, has_table: bool
) -> Grid:
    if medium.is_air:
        shown = {
            "butterfly_angle_deg": Column(_("Butterfly"), units.ANGLE, 2),
            "diaphragm_free_area": Column(_("Diaphragm"), units.PERCENT, 2),
        }
    else:
        shown = {"balancing_kv": Column(Text("Kv"), units.KV)}
        shown |= {"setting": Column(_("Setting"), units.NUMBER, 2)} if has_table else {}
    columns = (
        Column(_("Terminal")),
        Column(_("Flow"), medium.units.flow, stacked=True),
        Column(_("To absorb"), medium.units.pressure),
        *shown.values(),
    )
    ids, index = network.ids, designed.balance.index_terminal
    rows = [
        (ids[i], designed.plan.flows[i], found["excess_pa"], *(found[key] for key in shown))
        for i, found in settings.items()
    ]
    marked = None if index is None else list(settings).index(index)
    return Grid(_("Balancing"), columns, rows, marked, _("The marked one is the index terminal."))


def _beyond_the_device(
    medium: Medium, network: Network, settings: _Settings, has_table: bool
) -> list[Note]:
    def beyond(found: dict[str, float | None]) -> bool:
        if medium.is_air:
            return (found["balancing_xi"] or 0) > 1 and found["butterfly_angle_deg"] is None
        return has_table and bool(found["balancing_kv"]) and found["setting"] is None

    ids = network.ids
    names = [ids[index] for index, found in settings.items() if beyond(found)]
    return note_on(names, "out_of_range", TOO_TIGHT)


def _working(
    medium: Medium, network: Network, designed: Designed, circuit: list[int]
) -> list[Step]:
    ids, required = network.ids, pascals(designed.balance.required)
    steps = [
        medium.carrier_step(designed.model),
        Step(_("Index circuit")),
        *(explain.section_step(ids[i], designed.losses[i]) for i in circuit[:_MOST_STEPS]),
        Step(_("Pressure needed"), Formula("Σ Δp = {sum}", sum=required)),
    ]
    rule = "ξ = 2 Δp / (ρ v²)" if medium.is_air else "Kv = Q[m³/h] / √Δp[bar]"
    return [*steps, Step(_("Balancing"), Formula(rule), source(medium.id))]


def _calculate(medium: Medium, inputs: Inputs) -> Steps[Result]:
    network = yield from planned_network(medium, inputs, designed=True)
    valve = build_valve_table(inputs)
    with errors_in(network.table):
        plan = plan_flows(network.graph)
    compute = partial(at_design, network, plan, valve=valve)
    solved = yield from solve_in_steps(
        inputs[CARRIER], network.conduits, compute, lambda d: states(d.losses)
    )
    designed, ids = solved.outcome, network.ids
    settings, index = _settings(medium, designed, valve), designed.balance.index_terminal
    circuit, bill = [] if index is None else plan.circuit(index), Bill(medium, network.segments)
    notes = yield from explain.network_notes(medium, inputs, network, designed.losses, solved)
    notes += _beyond_the_device(medium, network, settings, bool(valve)) if circuit else [NO_FLOW]
    pressures = [loss.total for loss in designed.losses]

    def exhibits() -> list[Exhibit]:
        flows = {i: given(plan.flows[i], medium.units.flow) for i in plan.terminals}
        return [
            _settings_grid(medium, network, designed, settings, bool(valve)),
            *schematic(network.graph, flows, set(circuit), ()),
            explain.sections_grid(medium, network, designed.losses, plan.flows, pressures),
            bill.grid(),
            explain.other_tools(medium, "network-design", designed.balance.required),
        ]

    has_blanks = any(not row.conduit for row in network.rows)
    return Result(
        {
            "required_pa": designed.balance.required,
            "total_flow_m3_s": plan.total_flow + 0.0,
            "index_terminal": None if index is None else ids[index],
            "volume_m3": sum(segment.conduit.area * segment.length for segment in network.segments),
            "sections": {
                ids[i]: {
                    **explain.section_values(medium, loss, plan.flows[i], loss.total),
                    **settings.get(i, {}),
                }
                for i, loss in enumerate(designed.losses)
            },
            "bill": bill.values(),
            "method": solved.model.method,
        },
        notes,
        _working(medium, network, designed, circuit),
        Later(exhibits),
        limits_text(medium, inputs[LIMITS]) if has_blanks else None,
    )


def tool_for(medium: Medium) -> Tool:
    return Tool(
        id="network-design",
        medium=medium.id,
        title=_("Size and balance ducts") if medium.is_air else _("Size and balance"),
        question=_("What sizes, what pressure, and what setting on each terminal?"),
        cards=(Group((sections_field(medium, SECTIONS, _("Sections")),)), common_card(medium)),
        outputs=(
            Output(
                "required_pa", _("Pressure needed"), medium.units.circuit_pressure, round_up=True
            ),
            Output("total_flow_m3_s", _("Flow"), medium.units.flow),
            Output("index_terminal", _("Index terminal"), str),
            Output("volume_m3", _("Content of the pipes"), units.VOLUME, listed=not medium.is_air),
            for_programs("sections", "By id: see [Networks](networks.md#values)"),
            for_programs("bill", "A list of `name` with `length_m`, or with `fitting` and `count`"),
            METHOD_USED,
        ),
        headline=lambda inputs: ("required_pa", "total_flow_m3_s"),
        example={"medium": medium.id, "sections": example_sections(medium.id), "limits": "general"},
        calculate=partial(faults_named, partial(_calculate, medium)),
    )
