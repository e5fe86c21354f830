"""Circuits that meet at one node, brought to one head by the handbook's rule. Water §7."""

from collections.abc import Sequence

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.errors import InputError
from portata.quantities.style import Formula
from portata.systems.network.balancing import rebalancing_factor
from portata.toolkit.exhibits import Column, Grid
from portata.toolkit.fields import Choice, Condition, Name, Number, Option, word
from portata.toolkit.groups import Group, Rows
from portata.toolkit.inputs import Inputs, Raw
from portata.toolkit.result import Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Output, Tool, for_programs
from portata.tools.conduits.fields import MAX_PRESSURE, REQUIRED_FLOW
from portata.tools.conduits.working import pascals

_TARGET_HEAD = Number(
    "target_head",
    _("Head"),
    quantity=units.PRESSURE,
    maximum=MAX_PRESSURE,
    required=True,
    when=Condition(lambda raw: _TARGET.chosen(raw) == "given", _("It is for target=given.")),
)


class _Target(Choice[str | float]):
    """One of the options, or a pressure."""

    def read(self, given: object, lang: str | None, before: Raw) -> object:
        if self.option(given) or word(given)[:1].isalpha():
            return super().read(given, lang, before)
        measure = _TARGET_HEAD.read(given, lang, before)
        if measure.ambiguous:
            raise InputError(
                "ambiguous_number", _("Write it with no thousands mark, or another decimal.")
            )
        return measure.si


_TERMINALS = Rows(
    "flows",
    _("Its terminals"),
    required=True,
    row_label=_("Terminal"),
    add_label=_("Add a terminal"),
    compact=True,
    bare="flow",
    items=(REQUIRED_FLOW,),
)
_NAME = Name("id", _("Name"), required=True)
_HEAD = Number(
    "head", _("Head"), quantity=units.PRESSURE, positive=True, maximum=MAX_PRESSURE, required=True
)
_TARGET: _Target = _Target(
    "target",
    _("Bring them to"),
    default="max",
    options=(
        Option("max", _("The highest head")),
        Option("min", _("The lowest head")),
        Option("mean", _("The mean head")),
        Option("given", _("A head of my own")),
    ),
)
_CIRCUITS = Rows(
    "circuits",
    _("Circuits"),
    required=True,
    row_label=_("Circuit"),
    add_label=_("Add a circuit"),
    most=50,
    key="id",
    items=(_NAME, _HEAD, _TERMINALS),
)


def _calculate(inputs: Inputs) -> Result:
    circuits, target = inputs[_CIRCUITS], inputs[_TARGET]
    heads = [circuit[_HEAD] for circuit in circuits]
    named = {"max": max(heads), "min": min(heads), "mean": sum(heads) / len(heads)}
    head = named.get(target) if isinstance(target, str) else target
    head = inputs.needed(_TARGET_HEAD) if head is None else head
    values, working, total = {}, [], 0.0
    rows: list[Sequence[object]] = []
    for circuit in circuits:
        name, factor = circuit[_NAME], rebalancing_factor(circuit[_HEAD], head)
        old = [terminal[REQUIRED_FLOW] for terminal in circuit[_TERMINALS]]
        values[name] = {
            "factor": factor,
            "flow_m3_s": factor * sum(old),
            "flows_m3_s": [factor * q for q in old],
        }
        total += factor * sum(old)
        rows.append((name, sum(old), factor * sum(old), factor))
        rows += [
            (Text("{name} › {n}", name=name, n=n), q, factor * q, None)
            for n, q in enumerate(old, 1)
        ]
        formula = Formula(
            "F = ({new} / {old})^0.525 = {F}",
            new=pascals(head),
            old=pascals(circuit[_HEAD]),
            F=factor,
        )
        working.append(Step(Text("{name}", name=name), formula, source("water", "eq. 31")))
    columns = (
        Column(_("Circuit")),
        Column(_("Before"), units.FLOW),
        Column(_("After"), units.FLOW),
        Column(_("Factor"), units.NUMBER, 4),
    )
    return Result(
        {"head_pa": head, "total_flow_m3_s": total, "circuits": values},
        working=working,
        exhibits=[Grid(_("The new flows"), columns, rows)],
    )


TOOL = Tool(
    id="rebalance",
    title=_("Quick rebalancing"),
    question=_("Circuits at one node share one head: what flows do they get?"),
    cards=(Group((_TARGET, _TARGET_HEAD)), Group((_CIRCUITS,))),
    outputs=(
        Output("total_flow_m3_s", _("Flow"), units.FLOW),
        Output("head_pa", _("Head"), units.PRESSURE),
        for_programs("circuits", "By id: `factor`, `flow_m3_s`, `flows_m3_s`"),
    ),
    headline=lambda inputs: ("total_flow_m3_s", "head_pa"),
    example={
        "circuits": [
            {"id": "A", "head": "1200 mmH2O", "flows": [200, 150]},
            {"id": "B", "head": "800 mmH2O", "flows": [180, 120]},
        ]
    },
    calculate=_calculate,
)
