"""What the user should know about a water calculation: its regime, its method, its limits."""

from collections.abc import Sequence

from portata.locale import Text, _
from portata.physics.corrections import SCALE_BORES, SCALE_VELOCITIES
from portata.physics.friction import MAX_RELATIVE_ROUGHNESS
from portata.quantities.style import Amount, Change, given
from portata.quantities.units import VELOCITY
from portata.systems.circuit import max_velocity
from portata.systems.liquid import COLEBROOK, STRICKLER, LiquidModel
from portata.systems.segment import Loss
from portata.tools.declare.result import Note

VELOCITY_LIMIT = 2.0
"""m/s. Ours, after EN 806-3's limit for drinking water."""

_METHODS_DIFFER_ABOVE = 0.10

_SWITCH_REASONS = {
    "temperature": _("the handbook's formulas hold only from 0 to 95 °C"),
    "water_only": _("Strickler's formula is for plain water"),
    "propylene": _("the handbook does not cover propylene glycol"),
    "concentration": _("the handbook's factors end at 45 % of glycol"),
    "roughness": _("the roughness given is above the handbook's class for this pipe"),
    "slow_glycol": _("in slow glycol the handbook's factor gives far too little loss"),
}

NO_FLOW = Note("no_flow", _("Nothing flows, so nothing is lost."))


def switch_notes(switched: str | None) -> list[Note]:
    if not switched:
        return []
    text = _("Worked out by Colebrook, because {reason}.", reason=_SWITCH_REASONS[switched])
    return [Note("method_switched", text)]


def flow_notes(losses: Sequence[Loss], model: LiquidModel) -> list[Note]:
    """On the regime, and on inputs that lie outside the method or play no part in it."""
    notes = []
    if any(loss.friction.laminar for loss in losses):
        text = _("Laminar flow (Re below 2000): fittings may lose more than their ξ says.")
        notes.append(Note("laminar", text))
    if any(loss.friction.transitional for loss in losses):
        text = _("Transitional flow (Re 2000 to 2500): the loss is uncertain.")
        notes.append(Note("transitional", text))
    turbulent = [loss for loss in losses if loss.flow and not loss.friction.laminar]
    if model.method == COLEBROOK and any(map(_too_rough, turbulent)):
        text = _("The roughness is over 5 % of the bore, beyond what Colebrook measured.")
        notes.append(Note("out_of_range", text, warning=True))
    if model.method != COLEBROOK and any(map(_off_scale_table, turbulent)):
        text = _("The scale table covers 0.5 to 2 m/s and bores to 400 mm: its edge was used.")
        notes.append(Note("out_of_range", text))
    return notes + _unused_inputs(losses, model)


def _too_rough(loss: Loss) -> bool:
    pipe = loss.segment.pipe
    return pipe.roughness > MAX_RELATIVE_ROUGHNESS * pipe.diameter * (1 + 1e-9)


def _off_scale_table(loss: Loss) -> bool:
    pipe, velocity = loss.segment.pipe, round(loss.friction.velocity, 9)
    within = SCALE_VELOCITIES[0] <= velocity <= SCALE_VELOCITIES[-1]
    return pipe.scaling != "none" and not (within and pipe.diameter <= SCALE_BORES[-1])


def _unused_inputs(losses: Sequence[Loss], model: LiquidModel) -> list[Note]:
    pipes, notes = [loss.segment.pipe for loss in losses], []
    with_roughness = [pipe for pipe in pipes if pipe.own_roughness is not None]
    if any(pipe.scaling != "none" for pipe in with_roughness):
        notes.append(Note("unused_input", _("The scale's roughness replaces the one given.")))
    elif with_roughness and model.method != COLEBROOK:
        notes.append(Note("unused_input", _("The roughness given counts only for Colebrook.")))
    if model.method != STRICKLER and any(pipe.own_strickler for pipe in pipes):
        notes.append(Note("unused_input", _("The Ks given counts only for Strickler.")))
    return notes


def velocity_notes(losses: Sequence[Loss], limit: float = VELOCITY_LIMIT) -> list[Note]:
    fastest = max_velocity(losses)
    if round(fastest, 9) <= limit:
        return []
    text = _(
        "The velocity, {velocity}, is over {limit}: expect noise and wear.",
        velocity=Amount(fastest, VELOCITY),
        limit=given(limit, VELOCITY),
    )
    return [Note("high_velocity", text, warning=True)]


def differ(loss: float, by_colebrook: float) -> bool:
    return abs(loss - by_colebrook) > _METHODS_DIFFER_ABOVE * by_colebrook


def difference_note(loss: Amount, by_colebrook: float, also: Text | None = None) -> Note:
    """It warns only where the method in use is the optimistic one."""
    text = _(
        "This method gives {loss}, Colebrook {other}: a difference of {change}.",
        loss=loss,
        other=loss._replace(value=by_colebrook),
        change=Change(100 * (loss.value / by_colebrook - 1)),
    )
    lower = loss.value < by_colebrook
    advice = _("Allow for the higher loss.") if lower else _("This result is the cautious one.")
    parts = Text("{text} {also}", text=text, also=also) if also else text
    return Note("methods_differ", Text("{parts} {advice}", parts=parts, advice=advice), lower)
