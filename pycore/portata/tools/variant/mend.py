"""The variant's remedies, as values and in words."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Change, given
from portata.systems.remedies import SHORTEN, Remedy
from portata.systems.variant import FAIL, MARGINAL, Comparison
from portata.tools.declare.exhibits import Suggestion, Suggestions
from portata.tools.declare.result import Note
from portata.tools.flow.breakdown import segment_name
from portata.tools.flow.kit import Kit


def _parts(kit: Kit, remedy: Remedy) -> tuple[Text, dict[str, object], dict[str, object]]:
    """Its words, its own values, and the inputs of the segment that carry it out."""
    mended = remedy.mended
    if remedy.segment is None:
        extra = Amount(mended.case.boost, kit.units.circuit_pressure, round_up=True)
        text = _("Give the circuit {extra} more head", extra=extra)
        return text, {"extra_pa": mended.case.boost, "available_pa": mended.supply(1.0)}, {}
    segment = mended.case.variant.segments[remedy.segment]
    if remedy.kind == SHORTEN:
        text = _("Keep the length within {length}", length=given(segment.length, units.LENGTH))
        return text, {"length_m": segment.length}, {"length": segment.length}
    inputs = dict(kit.size_inputs(segment.conduit))
    in_metres = {f"{name}_m": mm / 1000 for name, mm in inputs.items() if isinstance(mm, float)}
    bore = (
        {}
        if kit.is_air
        else {"size": inputs.get("size"), "inner_diameter_m": segment.conduit.diameter}
    )
    return _("Go up to {size}", size=kit.size_name(segment.conduit)), in_metres | bore, inputs


def _in_words(remedy: Remedy, text: Text) -> Text:
    if remedy.segment is None or len(remedy.mended.variant) == 1:
        return text
    return Text("{row}: {text}", row=segment_name(remedy.segment), text=text)


def _flow_change(remedy: Remedy) -> float | None:
    share = remedy.mended.share
    return None if share is None else 100 * (share - 1)


def remedy_values(kit: Kit, remedy: Remedy) -> dict[str, object]:
    text, values, _inputs = _parts(kit, remedy)
    return {
        "kind": remedy.kind,
        "segment": remedy.segment,
        **values,
        "flow_change_pct": _flow_change(remedy),
        "verdict": remedy.mended.verdict,
        "text": _in_words(remedy, text),
    }


def _suggestion(kit: Kit, remedy: Remedy) -> Suggestion:
    text, _values, inputs = _parts(kit, remedy)
    change = _flow_change(remedy)
    if remedy.mended.too_fast:
        outcome = _("the flow comes back, but too fast")
    elif remedy.segment is None:
        outcome = _("the design flow comes back")
    elif change is None:
        outcome = _("the flow is beyond the curve's last point")
    else:
        outcome = _("flow {change}", change=Change(change))
    changes = {f"variant.{remedy.segment}.{name}": value for name, value in inputs.items()}
    return Suggestion(_in_words(remedy, text), outcome, remedy.mended.verdict or "", changes)


def suggestions(kit: Kit, found: list[Remedy]) -> Suggestions:
    return Suggestions(_("What would fix it"), [_suggestion(kit, remedy) for remedy in found])


def no_remedy_notes(comparison: Comparison, found: list[Remedy]) -> list[Note]:
    if found or comparison.verdict not in (MARGINAL, FAIL):
        return []
    return [Note("no_remedy", _("No single change was found that fixes it."))]
