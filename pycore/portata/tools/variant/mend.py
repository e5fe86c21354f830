"""The variant's remedies, as values and in words."""

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, Change, given
from portata.systems.remedies import SHORTEN, Remedy
from portata.tools.declare.result import Suggestion, Suggestions
from portata.tools.water.breakdown import segment_name, size_name


def _parts(remedy: Remedy) -> tuple[Text, dict[str, object], dict[str, object]]:
    """Its words, its own values, and the inputs of the segment that carry it out."""
    mended = remedy.mended
    if remedy.segment is None:
        extra = Amount(mended.case.boost, units.CIRCUIT_PRESSURE, round_up=True)
        text = _("Give the circuit {extra} more head", extra=extra)
        return text, {"extra_pa": mended.case.boost, "available_pa": mended.supply(1.0)}, {}
    segment = mended.case.variant.segments[remedy.segment]
    pipe = segment.pipe
    if remedy.kind == SHORTEN:
        text = _("Keep the length within {length}", length=given(segment.length, units.LENGTH))
        return text, {"length_m": segment.length}, {"length": segment.length}
    size = pipe.size.name if pipe.size else None
    inputs: dict[str, object] = (
        {"size": size} if size else {"inner_diameter": round(pipe.diameter * 1000)}
    )
    text = _("Go up to {size}", size=size_name(pipe))
    return text, {"size": size, "inner_diameter_m": pipe.diameter}, inputs


def _in_words(remedy: Remedy, text: Text) -> Text:
    if remedy.segment is None or len(remedy.mended.variant) == 1:
        return text
    return Text("{row}: {text}", row=segment_name(remedy.segment), text=text)


def _flow_change(remedy: Remedy) -> float | None:
    share = remedy.mended.share
    return None if share is None else 100 * (share - 1)


def remedy_values(remedy: Remedy) -> dict[str, object]:
    text, values, _inputs = _parts(remedy)
    return {
        "kind": remedy.kind,
        "segment": remedy.segment,
        **values,
        "flow_change_pct": _flow_change(remedy),
        "verdict": remedy.mended.verdict,
        "text": _in_words(remedy, text),
    }


def _suggestion(remedy: Remedy) -> Suggestion:
    text, _values, inputs = _parts(remedy)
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


def suggestions(found: list[Remedy]) -> Suggestions:
    return Suggestions(_("What would fix it"), [_suggestion(remedy) for remedy in found])
