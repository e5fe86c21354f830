"""The form's controls.

Each is cached by its arguments: in a browser, building them all again at every keystroke would
take longer than the calculation.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from portata.catalogue.fittings import Fitting
from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.quantities.sizes import SizeName
from portata.quantities.style import Style
from portata.quantities.units import Unit
from portata.state.entry import Entry
from portata.state.form import OTHER_SIZE
from portata.toolkit.fields import Choice, Field, Number, Option
from portata.views import markup as h
from portata.views.controls import action, control_id, worded
from portata.views.markup import Element, Markup, Node
from portata.views.pictograms import pictogram

_cached = lru_cache(maxsize=256)
_WHOSE_VELOCITY = {
    "smaller": _("It goes with the velocity in the narrower segment: add it there."),
    "common": _("It goes with the velocity in the common duct: add it there."),
}


class Spot(NamedTuple):
    """Where a control is, and what must be said beside it."""

    path: str
    style: Style
    error: str = ""
    warning: str = ""
    was: str = ""
    """What the plan has here, if this is a variant that differs."""
    alternatives: tuple[Field, ...] = ()
    side: Text | None = None
    """Its column, where plan and variant are shown together under one name and one hint."""
    told: str = ""
    """How it was read, where that calls for no action."""

    @property
    def id(self) -> str:
        return control_id(self.path)

    def attributes(self) -> dict[str, str | None]:
        return {
            "id": self.id,
            "name": self.path,
            "aria-invalid": "true" if self.error else None,
            "aria-describedby": f"{self.id}-said",
        }


def _key(spot: Spot, words: Text, **does: object) -> Element:
    """One that the page works by itself, on the control beside it."""
    label = spot.style.say(words)
    return h.button(".key", type="button", **does, aria_controls=spot.id, aria_label=label)


def _step_buttons(spot: Spot, name: Text) -> tuple[Node, Node]:
    less = _key(spot, _("Less: {name}", name=name), data_step=-1)
    more = _key(spot, _("More: {name}", name=name), data_step=1)
    return less[pictogram("minus")], more[pictogram("plus")]


def alternative_list(field: Field, spot: Spot) -> Node:
    prefix = spot.path.removesuffix(field.name)
    return h.select(
        ".alternatives",
        id=f"{control_id(prefix + spot.alternatives[0].name)}-choose",
        data_do="choose",
        aria_label=spot.style.say(_("What you know")),
    )[
        [
            h.option(value=prefix + other.name, selected=other is field)[
                spot.style.say(other.label)
            ]
            for other in spot.alternatives
        ]
    ]


def unknown_list(
    choices: Sequence[Field], unknown: Field | None, prefix: str, style: Style
) -> Node:
    """Which of some related quantities is to be worked out."""
    listed = [(prefix + field.name, style.say(field.label)) for field in choices]
    control = h.select("#solve-for", data_do="solve-for")[
        _options(listed, prefix + unknown.name if unknown else "")
    ]
    return h.div(".field")[
        h.label(for_="solve-for")[style.say(_("Find"))], h.div(".control")[control]
    ]


def remarks(spot: Spot, hint: Text | None = None) -> Node:
    return h.div(".said", id=f"{spot.id}-said")[
        spot.error and h.p(".error")[spot.error],
        spot.warning and h.p(".warning")[spot.warning],
        spot.told and h.p(".hint")[spot.told],
        not spot.side and worded(h.p(".hint"), hint, spot.style),
    ]


def _label(spot: Spot, name: Text, picture: str = "") -> Node:
    if spot.side:
        whose = h.span(".unseen")[spot.style.say(name), ": "], spot.style.say(spot.side)
        return h.label(".side", for_=spot.id)[whose]
    was = spot.was and h.small[spot.style.say(_("was {value}", value=spot.was))]
    return h.label(for_=spot.id)[picture and pictogram(picture), h.span[spot.style.say(name), was]]


def _field(
    field: Field, spot: Spot, control: Node, *, wide: bool = False, hint: Text | None = None
) -> Markup:
    css = {"field": True, "changed": bool(spot.was), "wide": wide or bool(spot.alternatives)}
    name = alternative_list(field, spot) if spot.alternatives else _label(spot, field.label)
    return h.div(class_=css, id=f"{spot.id}-field")[
        name, control, remarks(spot, hint or field.hint)
    ]


def _text_input(spot: Spot, text: str, mode: str, **attributes: str | None) -> Node:
    return h.input(
        spot.attributes(),
        type="text",
        value=text,
        inputmode=mode,
        autocomplete="off",
        autocapitalize="off",
        spellcheck="false",
        enterkeyhint="done",
        **attributes,
    )


def unit_control(field: Number, unit: Unit, path: str, style: Style) -> Node:
    offered = field.quantity.offered
    if len(offered) == 1:
        return unit.symbol and h.span(".unit")[unit.label(style.lang)]
    listed = offered if unit in offered else (*offered, unit)
    return h.select(
        ".unit",
        id=f"{control_id(path)}-unit",
        data_do="unit",
        data_name=path,
        aria_label=style.say(_("Unit: {field}", field=field.label)),
    )[[h.option(value=u.symbol, selected=u == unit)[u.label(style.lang)] for u in listed]]


def remove_key(path: str, name: Text, style: Style) -> Node:
    words = style.say(_("Remove: {row}", row=name))
    return action("remove-row", path, ".key.remove", aria_label=words)[pictogram("remove")]


@_cached
def bare_number(entry: Entry, column_unit: Unit, spot: Spot, name: str) -> Markup:
    """A cell of a table, which shows its unit only if that is not its column's."""
    box = _text_input(spot, entry.text, "decimal", data_unit=entry.unit.symbol, aria_label=name)
    odd = entry.unit != column_unit and h.span(".unit")[entry.unit.label(spot.style.lang)]
    return h.div(".control")[box, odd]


@_cached
def number_field(field: Number, entry: Entry, spot: Spot, default: float | None) -> Markup:
    """`default` is what counts if it is left empty."""
    style, quantity = spot.style, field.quantity
    unit = entry.unit_in_force(quantity, style.lang)
    placeholder = style.say(field.blank) if field.blank else None
    if default is not None:
        placeholder = style.say(float(unit.from_si(quantity.default.to_si(default))))
    beside = unit_control(field, unit, spot.path, style)
    flip = _key(spot, _("Change the sign"), data_sign=True)
    sign = field.minimum < 0 and flip["±"]
    box = _text_input(
        spot,
        entry.text,
        "decimal",
        placeholder=placeholder,
        data_unit=entry.unit.symbol,
        data_steps=" ".join(map(str, field.steps)) or None,
        aria_label=style.say(field.label) if spot.alternatives else None,
    )
    if field.steps:
        down, up = _step_buttons(spot, field.label)
        return _field(field, spot, h.div(".control.stepper")[down, box, beside, up])
    return _field(field, spot, h.div(".control")[sign, box, beside])


@_cached
def name_field(field: Field, text: str, spot: Spot) -> Markup:
    return _field(field, spot, h.div(".control.words")[_text_input(spot, text, "text")])


def _options(listed: list[tuple[str, str]], chosen: str) -> Node:
    """A value from a link that is not on the list is shown as it came, never swapped silently."""
    if chosen not in (value for value, _text in listed):
        listed = [(chosen, chosen or "—"), *listed]
    return [h.option(value=value, selected=value == chosen)[text] for value, text in listed]


@_cached
def choice_field(field: Choice, chosen: str, spot: Spot) -> Markup:
    say = spot.style.say
    if field.searchable:
        return _searched_field(field, chosen, spot)
    if any(choice.pictogram for choice in field.options):
        return _tiles(field, chosen, spot)
    listed = [(choice.id, say(choice.label)) for choice in field.options]
    if field.blank:
        listed.append(("", say(field.blank)))
    control = h.div(".control")[h.select(spot.attributes())[_options(listed, chosen)]]
    return _field(field, spot, control, wide=max(len(text) for _id, text in listed) > 20)


def _searched_field(field: Choice, chosen: str, spot: Spot) -> Markup:
    say, option = spot.style.say, field.option(chosen)
    button = h.button(
        spot.attributes(), type="button", value=chosen, data_do="parts.open", data_name=spot.path
    )
    words = say(option.label) if option else chosen or say(field.blank)
    control = h.div(".control.searched")[button[h.span[words], pictogram("search")]]
    return _field(field, spot, control, wide=True, hint=option.hint if option else None)


def _tiles(field: Choice, chosen: str, spot: Spot) -> Markup:
    say = spot.style.say
    other = [Option("", field.blank, None, "something-else")] if field.blank else []
    tiles = [
        h.label(".tile")[
            h.input(
                type="radio",
                id=f"{spot.id}-{choice.id or 'none'}",
                name=spot.path,
                value=choice.id,
                checked=choice.id == chosen,
            ),
            pictogram(choice.pictogram),
            h.span[say(choice.label)],
            worded(h.small, choice.hint, spot.style),
        ]
        for choice in (*field.options, *other)
        if choice.pictogram
    ]
    return h.fieldset(".tiles", id=spot.id)[h.legend[say(field.label)], h.div[tiles], remarks(spot)]


@_cached
def size_field(field: Field, series_id: str, chosen: str, spot: Spot) -> Markup:
    say, series = spot.style.say, pipe_series().get(series_id)
    listed = [(size.name, say(SizeName(size.name))) for size in (series.listed if series else ())]
    if field.blank:
        listed.insert(0, ("", say(field.blank)))
    if series and not series.in_inches:
        listed.append((OTHER_SIZE, say(_("Another…"))))
    skipped = [OTHER_SIZE, *(size.name for size in (series.further if series else ()))]
    down, up = _step_buttons(spot, field.label)
    choices = h.select(spot.attributes(), data_skip=" ".join(skipped))[_options(listed, chosen)]
    return _field(field, spot, h.div(".control.stepper")[down, choices, up])


@_cached
def own_size_field(field: Field, text: str, spot: Spot) -> Markup:
    say = spot.style.say
    box = _text_input(spot, text, "text", placeholder=say(_("Ø x wall")))
    back = action("listed-sizes", spot.path, ".key", aria_label=say(_("Listed sizes")))
    return _field(field, spot, h.div(".control.words")[box, back[pictogram("down")]])


def fitting_hint(fitting: Fitting) -> Text | None:
    hints = [Text(fitting.hint)] if fitting.hint else []
    hints += [_WHOSE_VELOCITY[fitting.velocity]] if fitting.velocity in _WHOSE_VELOCITY else []
    return Text("{a} {b}", a=hints[0], b=hints[1]) if len(hints) > 1 else next(iter(hints), None)


@_cached
def count_field(fitting: Fitting, picture: str, count: str, spot: Spot) -> Markup:
    name, hint = fitting.name, fitting_hint(fitting)
    down, up = _step_buttons(spot, Text(name))
    control = h.div(".control.stepper")[down, _text_input(spot, count, "numeric"), up]
    return h.div(class_=["field count", {"changed": bool(spot.was)}], id=f"{spot.id}-field")[
        _label(spot, Text(name), picture), control, remarks(spot, hint)
    ]
