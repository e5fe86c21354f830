"""Reading inputs against a declaration, and gathering every fault on the way."""

from collections import ChainMap
from collections.abc import Sequence
from typing import NamedTuple

from portata.catalogue.fittings import Fitted
from portata.locale import Text, _
from portata.quantities.errors import InputError
from portata.quantities.measures import Measure
from portata.quantities.structures import unpacked
from portata.quantities.style import Amount
from portata.tools.declare.fields import (
    AllButOne,
    Field,
    Group,
    Item,
    Number,
    OneOf,
    Raw,
    Rows,
    Values,
    as_typed,
    field_named,
    fields_of,
    is_blank,
)
from portata.tools.declare.fittings import Fittings, check_fit, id_of, parameter_fields, read_count
from portata.tools.declare.result import Note, Problem, Refusal

UNFINISHED = object()
"""An input that the user has emptied on the screen, for which no default may stand in."""

_MOST_UNKNOWN_FIELDS = 20


class _Scope(NamedTuple):
    """One mapping of the inputs: the top, or a row."""

    prefix: str
    own: Raw
    around: Raw
    """Its own inputs and those of the mappings that hold it."""
    values: Values


class Reader:
    def __init__(self, lang: str | None) -> None:
        self.lang = lang
        self.problems: list[Problem] = []
        self.notes: list[Note] = []

    def read(
        self, items: Sequence[Item], raw: Raw, prefix: str = "", outer: Raw | None = None
    ) -> Values:
        scope = _Scope(prefix, raw, ChainMap(dict(raw), dict(outer or {})), {})
        self._items(items, scope)
        known = [field.name for field in fields_of(items)]
        for name in [name for name in raw if name not in known][:_MOST_UNKNOWN_FIELDS]:
            self._refuse(prefix + as_typed(name), "unknown_field", _unknown_field(name, known))
        return scope.values

    def _refuse(self, path: str, code: str, text: Text) -> None:
        self.problems.append(Problem(path, code, text))

    def _items(self, items: Sequence[Item], scope: _Scope) -> None:
        for item in items:
            if isinstance(item, Field):
                self._field(item, scope)
            elif isinstance(item, OneOf):
                self._one_of(item, scope)
            elif isinstance(item, AllButOne):
                self._all_but_one(item, scope)
            else:
                self._group(item, scope)

    def _group(self, group: Group, scope: _Scope) -> None:
        faults_before = len(self.problems)
        self._items(group.items, scope)
        if group.build and len(self.problems) == faults_before:
            try:
                scope.values[group.name] = group.build(scope.values)
            except Refusal as refusal:
                field, code, text = refusal.problem
                self._refuse(scope.prefix + field, code, text)

    def _one_of(self, choice: OneOf, scope: _Scope) -> None:
        self._items(choice.items, scope)
        filled = [field for field in choice.items if not is_blank(scope.own.get(field.name))]
        for field in filled[1:]:
            text = _("It cannot be given together with “{other}”.", other=filled[0].label)
            self._refuse(scope.prefix + field.name, "conflict", text)
        if choice.required and not filled:
            named = [field for field in choice.items if field.name in scope.own]
            names = [field.name for field in choice.items]
            text = _("A value is needed.") if named else _("Give one of: {names}.", names=names)
            self._refuse(scope.prefix + (named or choice.items)[0].name, "required", text)

    def _all_but_one(self, related: AllButOne, scope: _Scope) -> None:
        self._items(related.items, scope)
        names = [[field.name for field in fields_of([item])] for item in related.items]
        empty = [group for group in names if all(is_blank(scope.own.get(n)) for n in group)]
        text = _("Give all but one of: {names}.", names=[" / ".join(group) for group in names])
        if not empty:
            last = next(name for name in names[-1] if not is_blank(scope.own.get(name)))
            self._refuse(scope.prefix + last, "conflict", text)
        elif len(empty) > 1:
            emptied = [name for group in empty for name in group if name in scope.own]
            text = _("A value is needed.") if emptied else text
            self._refuse(scope.prefix + (emptied or empty[0])[0], "required", text)

    def _field(self, field: Field, scope: _Scope) -> None:
        path, given = scope.prefix + field.name, scope.own.get(field.name)
        scope.values[field.name] = None
        try:
            if given is UNFINISHED or (is_blank(given) and _is_required(field, scope.around)):
                raise InputError("required", _("A value is needed."))
            if is_blank(given):
                if field.default is not None:
                    scope.values[field.name] = self._value(field, field.default, path, scope)
                return
            value = scope.values[field.name] = self._value(field, given, path, scope)
            if field.when and field.when.refusal and value != 0 and not field.applies(scope.around):
                raise InputError("conflict", field.when.refusal)
        except InputError as error:
            self._refuse(path, error.code, error.text)

    def _value(self, field: Field, given: object, path: str, scope: _Scope) -> object:
        if isinstance(field, Rows):
            return self._rows(field, unpacked(given), path, scope)
        if isinstance(field, Fittings):
            return self._fittings(field, unpacked(given), path, scope)
        if not isinstance(field, Number):
            return field.read(given, self.lang, scope.values)
        measure = field.read(given, self.lang, scope.values)
        if measure.ambiguous:
            self.notes.append(_how_it_was_read(field, given, measure, path))
        return field.value(measure)

    def _rows(self, field: Rows, given: object, path: str, scope: _Scope) -> list[Values]:
        listed, rows = field.rows(given), []
        if len(listed) < field.least:
            raise InputError("required", _("Rows needed: at least {least}.", least=field.least))
        for index, row in enumerate(listed):
            try:
                rows.append(
                    self.read(field.items, field.row(row), f"{path}.{index}.", scope.around)
                )
            except InputError as error:
                self._refuse(f"{path}.{index}", error.code, error.text)
        return rows

    def _fittings(self, field: Fittings, given: object, path: str, scope: _Scope) -> object:
        found = []
        for key, count, parameters in field.entries(given):
            inner, faults_before = f"{path}.{key}", len(self.problems)
            try:
                fitting, pieces = field.fitting(key), read_count(count)
                if not pieces:
                    continue
                settings = self.read(parameter_fields(fitting.parameters), parameters, f"{inner}.")
                found.append(Fitted(fitting, pieces, settings))
                if len(self.problems) == faults_before and (conduit := scope.values.get("conduit")):
                    check_fit(found[-1], conduit.section, inner)
            except InputError as error:
                self._refuse(inner, error.code, error.text)
            except Refusal as refusal:
                self.problems.append(refusal.problem)
        return tuple(found)


def _is_required(field: Field, raw: Raw) -> bool:
    required = field.required if isinstance(field.required, bool) else field.required(raw)
    return required and field.applies(raw)


def _unknown_field(name: object, known: list[str]) -> Text:
    from difflib import get_close_matches  # Slow to import, and only a slip needs it.

    if near := get_close_matches(as_typed(name).casefold(), known, 1):
        return _("There is no such field. Did you mean {near}?", near=near)
    if not known:
        return _("There is no such field.")
    return _("There is no such field. The fields: {known}.", known=known)


def _how_it_was_read(field: Number, given: object, measure: Measure, path: str) -> Note:
    read = Amount(measure.si, field.quantity, 12, measure.unit.symbol, exact=True)
    if measure.number.is_integer():
        text = _("“{typed}” was read as {read}.", typed=as_typed(given), read=read)
    else:
        text = _("“{typed}” was read as {read}, with decimals.", typed=as_typed(given), read=read)
    return Note("ambiguous_number", text, warning=True, field=path)


def describe(items: Sequence[Item], path: str) -> Text:
    """A field's path in words: "Variant › Segment 2 › Length"."""
    name, _dot, rest = path.partition(".")
    field = field_named(items, name)
    if field is None:
        return Text("{path}", path=path)
    inner = None
    if isinstance(field, Rows) and rest:
        index, _dot, rest = rest.partition(".")
        inner = row_name(field, int(index))
        if rest:
            inner = Text("{row} › {field}", row=inner, field=describe(field.items, rest))
    elif isinstance(field, Fittings):
        key, _dot, rest = rest.partition(".")
        if fitting := field.catalogue().get(id_of(key)):
            inner = Text(fitting.name)
            if rest:
                parameter = describe(parameter_fields(fitting.parameters), rest)
                inner = Text("{row} › {field}", row=inner, field=parameter)
    return Text("{outer} › {inner}", outer=field.label, inner=inner) if inner else field.label


def row_name(field: Rows, index: int) -> Text:
    return Text("{row} {number}", row=field.row_label, number=index + 1)
