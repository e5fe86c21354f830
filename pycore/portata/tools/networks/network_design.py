"""A network at its design flows: its sizes, the head that it needs, and its balancing."""

from functools import partial

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.systems.circuit import states
from portata.systems.network.balancing import ValveTable
from portata.systems.network.design import plan_flows
from portata.systems.network.operation import Designed, at_design
from portata.systems.network.sections import Laid, lay, solving
from portata.systems.steps import Steps
from portata.systems.throttles import settings_for
from portata.toolkit.exhibits import Column, Exhibit, Grid
from portata.toolkit.fields import Group, Values
from portata.toolkit.result import Later, Note, Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Output, Tool, for_programs
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.notes import NO_FLOW
from portata.tools.conduits.runs import METHOD_USED
from portata.tools.conduits.sizing import limits_text
from portata.tools.conduits.valve_table import build_valve_table
from portata.tools.conduits.working import pascals
from portata.tools.networks import explain
from portata.tools.networks.bill import Bill
from portata.tools.networks.faults import some_of
from portata.tools.networks.fields import common_card, sections_field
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
        kv, xi = designed.throttle(medium, index)
        if medium.is_air:
            devices = settings_for(xi or 0.0)
            found |= {
                "balancing_kv": None,
                "balancing_xi": xi,
                "butterfly_angle_deg": devices["butterfly"],
            }
            found["diaphragm_free_area"] = devices["diaphragm"]
        else:
            found |= {
                "balancing_kv": kv,
                "setting": valve.setting_for(kv) if valve and kv else None,
            }
    return settings


def _settings_grid(
    medium: Medium, laid: Laid, designed: Designed, settings: _Settings, has_table: bool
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
    ids, index = laid.ids, designed.balance.index_terminal
    rows = [
        (ids[i], designed.plan.flows[i], found["excess_pa"], *(found[key] for key in shown))
        for i, found in settings.items()
    ]
    marked = None if index is None else list(settings).index(index)
    return Grid(_("Balancing"), columns, rows, marked, _("The marked one is the index terminal."))


def _beyond_the_device(
    medium: Medium, laid: Laid, settings: _Settings, has_table: bool
) -> list[Note]:
    def beyond(found: dict[str, float | None]) -> bool:
        if medium.is_air:
            return (found["balancing_xi"] or 0) > 1 and found["butterfly_angle_deg"] is None
        return has_table and bool(found["balancing_kv"]) and found["setting"] is None

    ids = laid.ids
    names = [ids[index] for index, found in settings.items() if beyond(found)]
    text = _(
        "Even at its tightest setting the device cannot absorb enough: {sections}.",
        sections=some_of(names),
    )
    return [Note("out_of_range", text, warning=True)] if names else []


def _working(medium: Medium, laid: Laid, designed: Designed, circuit: list[int]) -> list[Step]:
    ids, required = laid.ids, pascals(designed.balance.required)
    shown = circuit[:_MOST_STEPS]
    steps = [
        medium.carrier_step(designed.model),
        Step(_("Index circuit")),
        *explain.circuit_steps([ids[i] for i in shown], [designed.losses[i] for i in shown]),
        Step(_("Pressure needed"), Formula("Σ Δp = {sum}", sum=required)),
    ]
    rule = "ξ = 2 Δp / (ρ v²)" if medium.is_air else "Kv = Q[m³/h] / √Δp[bar]"
    return [*steps, Step(_("Balancing"), Formula(rule), source(medium.id))]


def _calculate(medium: Medium, inputs: Values) -> Steps[Result]:
    laid, valve = (yield from lay(inputs, "sections", designed=True)), build_valve_table(inputs)
    with laid.faults_named():
        plan = plan_flows(laid.graph)
    solved = yield from solving(
        inputs, [laid], lambda m: at_design(laid, plan, m, valve), lambda d: states(d.losses)
    )
    designed, ids = solved.outcome, laid.ids
    settings, index = _settings(medium, designed, valve), designed.balance.index_terminal
    circuit, bill = [] if index is None else plan.circuit(index), Bill(medium, laid.segments)
    notes = yield from explain.network_notes(medium, inputs, laid, designed.losses, solved)
    notes += _beyond_the_device(medium, laid, settings, bool(valve)) if circuit else [NO_FLOW]
    pressures = [loss.total for loss in designed.losses]

    def exhibits() -> list[Exhibit]:
        flows = {i: given(plan.flows[i], medium.units.flow) for i in plan.terminals}
        return [
            _settings_grid(medium, laid, designed, settings, bool(valve)),
            *schematic(laid.graph, flows, set(circuit), ()),
            explain.sections_grid(medium, laid, designed.losses, plan.flows, pressures),
            bill.grid(),
            explain.other_tools(medium, "network-design", designed.balance.required),
        ]

    has_blanks = any(row["conduit"] is None for row in inputs["sections"])
    return Result(
        {
            "required_pa": designed.balance.required,
            "total_flow_m3_s": plan.total_flow + 0.0,
            "index_terminal": None if index is None else ids[index],
            "volume_m3": sum(segment.conduit.area * segment.length for segment in laid.segments),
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
        _working(medium, laid, designed, circuit),
        Later(exhibits),
        limits_text(medium, inputs["sizing_limits"]) if has_blanks else None,
    )


def tool_for(medium: Medium) -> Tool:
    return Tool(
        id="network-design",
        medium=medium.id,
        title=_("Size and balance ducts") if medium.is_air else _("Size and balance"),
        question=_("What sizes, what pressure, and what setting on each terminal?"),
        cards=(Group((sections_field(medium, "sections", _("Sections")),)), common_card(medium)),
        outputs=(
            Output(
                "required_pa",
                _("Pressure needed"),
                lambda p: Amount(p, medium.units.circuit_pressure, round_up=True),
            ),
            Output("total_flow_m3_s", _("Flow"), medium.units.flow),
            Output("index_terminal", _("Index terminal"), str),
            Output("volume_m3", _("Content of the pipes"), units.VOLUME, listed=not medium.is_air),
            for_programs("sections", "By id: see [Networks](networks.md#values)"),
            for_programs("bill", "A list of `name` with `length_m`, or with `fitting` and `count`"),
            METHOD_USED,
        ),
        headline=lambda inputs: ("required_pa", "total_flow_m3_s"),
        example={
            "medium": medium.id,
            "sections": example_sections(medium.id),
            "limits": "general",
        },
        calculate=partial(_calculate, medium),
    )
