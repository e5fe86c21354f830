"""What each tap on a tool's screen does."""

from collections.abc import Callable

from portata.files.links import REPORT, screen_route
from portata.state.draft import Draft
from portata.state.messages import Effects, Event
from portata.toolkit.exhibits import NextTools, Question, Suggestions

_BY_PATH: dict[str, Callable[[Draft, str], None]] = {
    "add-fitting": Draft.add_fitting,
    "add-row": Draft.add_row,
    "remove-row": Draft.remove_row,
    "clear": Draft.clear,
    "drop": Draft.drop,
    "unfold": Draft.unfold,
    "template": Draft.start_from,
}


def act(draft: Draft, event: Event) -> Effects:
    what, name, value = event["do"], event.get("name", ""), event.get("value", "")
    if what in _BY_PATH:
        with draft.editing(name):
            _BY_PATH[what](draft, name)
    elif what in ("set", "unit", "choose"):
        with draft.editing(value if what == "choose" else name):
            _edit(draft, what, name, value, event.get("unit", ""))
    elif what in _WITH_EFFECTS:
        return _WITH_EFFECTS[what](draft, name)
    elif what in ("extend", "duplicate"):
        draft.edit_outline(what, name)
    elif what in ("cancel", "resume"):
        draft.work().cancelled = what == "cancel"
    else:
        _edit(draft, what, name, value, event.get("unit", ""))
    return {}


def _edit(draft: Draft, what: str, name: str, value: str, unit: str) -> None:
    match what:
        case "set":
            draft.set(name, value, unit)
        case "unit":
            draft.set_unit(name, value)
        case "choose":
            draft.choose(value)
        case "solve-for":
            draft.solve_for(value)
        case "copy":
            draft.copy_across(name)
        case "picker":
            draft.picker = name
        case "page":
            draft.unfold(name)
            draft.unfolded = ""
        case "start-again":
            draft.start_again()
        case "undo":
            draft.undo()


def _apply(draft: Draft, index: str) -> Effects:
    result = draft.answer().result
    for exhibit in result.exhibits if result else ():
        if isinstance(exhibit, Suggestions):
            draft.apply(exhibit.items[int(index)].changes)
    return {}


def _reply(draft: Draft, index: str) -> Effects:
    result = draft.answer().result
    for exhibit in result.exhibits if result else ():
        if isinstance(exhibit, Question):
            draft.apply(exhibit.answers[int(index)][1])
    return {}


def _onward(draft: Draft, index: str) -> Effects:
    result, own = draft.answer().result, draft.form.link_inputs(draft.style.lang)
    for exhibit in result.exhibits if result else ():
        if isinstance(exhibit, NextTools):
            item = exhibit.items[int(index)]
            carried = {
                name: own[source] for name, source in (item.carried or {}).items() if source in own
            }
            return {"goto": screen_route(item.screen, {**carried, **item.inputs})}
    return {}


_WITH_EFFECTS: dict[str, Callable[[Draft, str], Effects]] = {
    "apply": _apply,
    "reply": _reply,
    "onward": _onward,
    "report": lambda draft, name: {"goto": draft.route.replace("#/", f"#/{REPORT}/", 1)},
}
