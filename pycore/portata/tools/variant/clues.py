"""One thing that can be seen on site, whose answer narrows a situation's range."""

from portata.locale import Text, _
from portata.toolkit.fields import Choice, Condition, Option
from portata.toolkit.inputs import Inputs, Raw
from portata.tools.conduits.drive import AVAILABLE, has_pump
from portata.tools.conduits.generator import RESIDUAL_HEAD
from portata.tools.variant.situations import SITUATIONS, knows_rest, situation_of


def _knows_head(raw: Raw) -> bool:
    return has_pump(raw) or AVAILABLE.is_given(raw) or RESIDUAL_HEAD.is_given(raw)


def _suits(name: str, raw: Raw) -> bool:
    situation = situation_of(raw)
    if not (situation and name in situation.rest.bands):
        return False
    # The head of a pump that is known tells nothing new; its flow does.
    return name != (_PUMP_DISPLAY if _knows_head(raw) else _PUMP_FLOW).name


def _clue(name: str, question: Text, **answers: Text) -> Choice[str | None]:
    options = [Option(*answer) for answer in answers.items()]
    when = Condition(lambda raw: _suits(name, raw) and not knows_rest(raw))
    return Choice(
        name, question, options=options, blank=_("I do not know"), advanced=True, when=when
    )


_RADIATOR_VALVE = _clue(
    "radiator_valve",
    _("What valves has the radiator?"),
    open=_("Manual, with the lockshield open"),
    thermostatic=_("Thermostatic"),
    throttled=_("Lockshield open one turn or less"),
)
_BRANCH_VALVE = _clue(
    "branch_valve",
    _("How is the branch's valve or damper set?"),
    open=_("Open, or there is none"),
    throttled=_("Mostly closed"),
)
_PUMP_DISPLAY = _clue(
    "pump_display",
    _("What head does the pump show, running with every valve open?"),
    low=_("Under 2 m"),
    medium=_("2 to 4 m"),
    high=_("Over 4 m"),
)
_PUMP_FLOW = _clue(
    "pump_flow",
    _("What flow does the pump show, as planned and with every valve open?"),
    design=_("The design flow, or more"),
    less=_("Less than the design flow"),
)
_AIR_SYSTEM = _clue(
    "air_system",
    _("What comes after this duct?"),
    short=_("A few grilles, close by"),
    long=_("Long runs, a filter or a silencer"),
)
_CLUES = (_RADIATOR_VALVE, _BRANCH_VALVE, _PUMP_DISPLAY, _PUMP_FLOW, _AIR_SYSTEM)


def clue_for(inputs: Inputs) -> Choice[str | None]:
    return next(clue for clue in _CLUES if _suits(clue.name, inputs.by_name))


def clue_fields(medium: str) -> list[Choice]:
    own = [situation.rest for situation in SITUATIONS.values() if situation.medium == medium]
    return [clue for clue in _CLUES if any(clue.name in rest.bands for rest in own)]


def valve_is_open(inputs: Inputs) -> bool:
    return "open" in (inputs.get(_RADIATOR_VALVE), inputs.get(_BRANCH_VALVE))
