"""A network's remedies and valve settings, as values and in words."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Change
from portata.systems.carrier import COLEBROOK
from portata.systems.network.operation import Throttle
from portata.systems.network.variant import Outcome
from portata.systems.remedies import ENLARGE, EXTRA_HEAD
from portata.toolkit.exhibits import Column, Grid, Suggestion
from portata.toolkit.inputs import Inputs
from portata.tools.conduits.drive import as_input, build_drive, more_head_text
from portata.tools.conduits.fields import CARRIER
from portata.tools.conduits.medium import Medium
from portata.tools.networks.explain import size_value
from portata.tools.networks.fields import REBALANCED


def setting_values(throttle: Throttle | None) -> dict[str, object]:
    return dict(zip(("balancing_kv", "balancing_xi"), throttle or (None, None), strict=True))


def settings_grid(medium: Medium, outcome: Outcome) -> list[Grid]:
    column = Column(Text("ξ"), units.NUMBER) if medium.is_air else Column(Text("Kv"), units.KV)
    rows = [(name, kv or xi) for name, (kv, xi) in outcome.settings.items()]
    title = _("Dampers to set") if medium.is_air else _("Valves to set")
    caption = _("Where there is no figure, leave it open.")
    hint = None if all(figure for _name, figure in rows) else caption
    return [Grid(title, (Column(_("Terminal")), column), rows, None, hint)] if rows else []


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
            own["settings"] = {name: setting_values(t) for name, t in mended.settings.items()}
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
