"""A network's remedies and valve settings, as values and in words."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Change
from portata.systems.carrier import COLEBROOK
from portata.systems.network.operation import dialled
from portata.systems.network.variant import Outcome
from portata.systems.remedies import ENLARGE, EXTRA_HEAD
from portata.toolkit.exhibits import Column, Grid, Suggestion
from portata.toolkit.inputs import Inputs
from portata.tools.conduits.drive import as_input, build_drive, more_head_text
from portata.tools.conduits.fields import CARRIER
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.valves.words import setting_values
from portata.tools.networks.explain import size_value
from portata.tools.networks.fields import REBALANCED
from portata.tools.networks.settings import (
    Flowing,
    dial_caption,
    dial_cells,
    dial_columns,
    flowing,
    values_at,
)

NOTHING_TO_SET: dict[str, object] = {
    "balancing_kv": None,
    "balancing_xi": None,
    **setting_values(None, 0.0),
}


def _to_dial(outcome: Outcome) -> Flowing:
    network, as_run = outcome.as_set.network, flowing(outcome.as_set)
    ids = network.ids
    return {i: as_run[i] for i in dialled(network, outcome.settings) if ids[i] in outcome.settings}


def settings_values(outcome: Outcome) -> dict[str, dict[str, object]]:
    valves = _to_dial(outcome)
    index_of = {name: index for index, name in enumerate(outcome.after.network.ids)}
    return {
        name: {"balancing_kv": kv, "balancing_xi": xi, **values_at(valves, index_of[name])}
        for name, (kv, xi) in outcome.settings.items()
    }


def settings_grid(medium: Medium, outcome: Outcome) -> list[Grid]:
    column = Column(Text("ξ"), units.NUMBER) if medium.is_air else Column(Text("Kv"), units.KV)
    valves, ids = _to_dial(outcome), outcome.after.network.ids
    figures = {name: kv or xi for name, (kv, xi) in outcome.settings.items()}
    dials = dial_cells(valves, (index for index, name in enumerate(ids) if name in figures))
    rows = [(ids[index], figures[ids[index]], *cells) for index, cells in dials.items()]
    title = _("Dampers to set") if medium.is_air else _("Valves to set")
    caption = _("Where there is no figure, leave it open.")
    hint = dial_caption(valves) if all(figures.values()) else caption
    return (
        [Grid(title, (Column(_("Terminal")), column, *dial_columns(valves)), rows, None, hint)]
        if rows
        else []
    )


class Remedy:
    def __init__(self, medium: Medium, inputs: Inputs, kind: str, mended: Outcome) -> None:
        self.medium, self.inputs, self.kind, self.mended = medium, inputs, kind, mended
        self.conduits = dict(sorted(mended.trial.conduits.items()))
        self.sets_valves = mended.trial.rebalanced and not inputs[REBALANCED]
        self.flow_change = 100 * (min(mended.after.shares().values()) - 1)

    def _changes(self) -> dict[str, object]:
        changes: dict[str, object] = {
            f"variant.{index}.{name}": value
            for index, conduit in self.conduits.items()
            for name, value in self.medium.size_inputs(conduit).items()
        }
        if self.sets_valves:
            changes["rebalanced"] = True
        if self.kind == EXTRA_HEAD:
            changes["extra_head"] = as_input(self.medium, self.mended.trial.extra_head)
        return changes

    def _text(self) -> Text:
        medium, after = self.medium, self.mended.after
        valves = _("Set the dampers anew") if medium.is_air else _("Set the balancing valves anew")
        if self.kind == ENLARGE:
            ids = after.network.ids
            sizes = [
                Text("{name} → {size}", name=ids[index], size=medium.size_name(conduit))
                for index, conduit in self.conduits.items()
            ]
            return _("Enlarge {sections}", sections=sizes)
        if self.kind != EXTRA_HEAD:
            return valves
        density = self.inputs[CARRIER].model(COLEBROOK).density
        extra, typed = self.mended.trial.extra_head, build_drive(self.inputs)
        head = more_head_text(medium, extra, typed, after.drive, density)
        return Text("{a}. {b}", a=head, b=valves) if self.sets_valves else head

    def values(self) -> dict[str, object]:
        mended, own = self.mended, dict[str, object]()
        if self.kind == ENLARGE:
            ids = mended.after.network.ids
            own["sections"] = {
                ids[index]: {
                    "size": size_value(self.medium, conduit),
                    "diameter_m": conduit.diameter,
                }
                for index, conduit in self.conduits.items()
            }
        if self.sets_valves:
            own["settings"] = settings_values(mended)
        if self.kind == EXTRA_HEAD:
            own |= {"extra_pa": mended.trial.extra_head, "available_pa": mended.after.solution.head}
        return {
            "kind": self.kind,
            **own,
            "flow_change_pct": self.flow_change,
            "verdict": mended.verdict,
            "changes": self._changes(),
            "text": self._text(),
        }

    def suggestion(self) -> Suggestion:
        outcome = _("worst flow {change}", change=Change(self.flow_change))
        return Suggestion(self._text(), outcome, self.mended.verdict or "", self._changes())
