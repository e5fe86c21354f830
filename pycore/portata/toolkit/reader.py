"""Reading inputs against a declaration, and gathering every fault on the way."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple, cast

from portata.catalogue.fittings import Fitted
from portata.catalogue.pipes import UNLISTED, PipeSize, pipe_series
from portata.locale import Text, _
from portata.quantities.errors import InputError
from portata.quantities.measures import Measure
from portata.quantities.structures import unpacked
from portata.quantities.style import Amount
from portata.quantities.units import DENSITY
from portata.systems.steps import Steps, drained
from portata.toolkit.fields import Field, Number, Size, as_typed, holds, word
from portata.toolkit.fittings import CONDUIT, Fittings, check_fit, parameter_fields, read_count
from portata.toolkit.flow_and_return import implied_by_pair
from portata.toolkit.groups import AllButOne, Group, Item, OneOf, Rows, fields_of, groups_of
from portata.toolkit.inputs import Inputs, Problem, Raw, Refusal, is_blank
from portata.toolkit.plausible import query
from portata.toolkit.result import Note
from portata.toolkit.size_notes import size_note

UNFINISHED = object()
"""An input that the user has emptied on the screen, for which no default may stand in."""

_MOST_UNKNOWN_FIELDS = 20
_ROWS_PER_STEP = 20

KnownRows = dict[str, tuple[object, Inputs]]
"""By path, rows that were read without remark: the very object given, and its values. They hold
for as long as the choices around them do, and the same figures are given."""


class _Scope(NamedTuple):
    """One mapping of the inputs: the top, or a row."""

    prefix: str
    own: Raw
    around: Raw
    """Its own inputs and those of the mappings that hold it."""
    values: dict[str, object]


class Reader:
    def __init__(
        self, lang: str | None, known_rows: KnownRows | None = None, density: float | None = None
    ) -> None:
        self.lang, self._known_rows = lang, known_rows
        self.problems: list[Problem] = []
        self.notes: list[Note] = []
        self._unfinished: list[Steps[None]] = []
        self._defaults: dict[Field, object] = {}
        self._numbers: dict[object, object] = {}
        self._names: dict[int, dict[str, None]] = {}
        self._top: tuple[Sequence[Item], Raw] = (), {}
        self._density = density
        self._sizes_told: set[PipeSize] = set()
        self._rests_on_others = 0
        """Counts the readings that would differ with other figures or rows around them."""

    def read(
        self, items: Sequence[Item], raw: Raw, prefix: str = "", outer: Raw | None = None
    ) -> Inputs:
        own, implied = raw, {} if prefix else self._begin(items, raw)
        if implied:
            own = {**raw, **implied}
        around = {**outer, **own} if outer else own
        # A tool with no field for the ΔT still tells the flow temperature by it.
        scope = _Scope(prefix, own, around, {name: each.si for name, each in implied.items()})
        self._items(items, scope)
        if id(items) not in self._names:
            self._names[id(items)] = dict.fromkeys(field.name for field in fields_of(items))
        known = self._names[id(items)]
        for name in [name for name in raw if name not in known][:_MOST_UNKNOWN_FIELDS]:
            self._refuse(
                prefix + as_typed(name), "unknown_field", _unknown_field(name, list(known))
            )
        return Inputs(scope.values, own)

    def _begin(self, items: Sequence[Item], raw: Raw) -> dict[str, Measure]:
        self._top = items, raw
        try:
            return implied_by_pair(items, raw, self.lang)
        except Refusal as refusal:
            self.problems.append(refusal.problem)
            return {}

    def _weighed(self, field: Number, measure: Measure, path: str) -> Measure:
        """A mass flow as a volume. What flows may be described further on, so it is read apart."""
        self._rests_on_others += 1
        is_first = self._density is None
        if self._density is None:
            self._density = density_in(*self._top, self.lang) or measure.unit.by_mass
        flow, unit = measure.si * measure.unit.by_mass / self._density, field.quantity.default
        if is_first:
            text = _(
                "At {density}, this mass flow is {flow}.",
                density=Amount(self._density, DENSITY, 4),
                flow=Amount(flow, field.quantity, 4),
            )
            self.notes.append(Note("mass_flow", text, field=path))
        return Measure(unit.from_si(flow), unit)

    def _refuse(self, path: str, code: str, text: Text) -> None:
        self.problems.append(Problem(path, code, text))

    def _items(self, items: Sequence[Item], scope: _Scope) -> None:
        own, values, defaults = scope.own, scope.values, self._defaults
        for item in items:
            if isinstance(item, Field):
                # Most fields of most rows are absent, so that case is kept short.
                if item in defaults and item.name not in own:
                    values[item.name] = defaults[item]
                else:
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
                scope.values[group.name] = group.build(Inputs(scope.values, scope.own))
            except Refusal as refusal:
                field, code, text = refusal.problem
                self._refuse(scope.prefix + field, code, text)

    def _one_of(self, choice: OneOf, scope: _Scope) -> None:
        self._items(choice.items, scope)
        own = scope.own
        filled = [f for f in choice.items if f.name in own and not is_blank(own[f.name])]
        for field in filled[1:]:
            text = _("It cannot be given together with “{other}”.", other=filled[0].label)
            self._refuse(scope.prefix + field.name, "conflict", text)
        if not filled and holds(choice.required, scope.around):
            named = [field for field in choice.items if field.name in scope.own]
            names = [field.name for field in choice.items]
            text = _("A value is needed.") if named else _("Give one of: {names}.", names=names)
            self._refuse(scope.prefix + (named or choice.items)[0].name, "required", text)

    def _all_but_one(self, related: AllButOne, scope: _Scope) -> None:
        self._items(related.items, scope)
        names = [[field.name for field in fields_of([item])] for item in related.items]
        empty = [group for group in names if all(is_blank(scope.own.get(n)) for n in group)]
        is_known = related.last_is_known and related.last_is_known(scope.around)
        if is_known and empty[1:] and empty[-1] is names[-1]:
            empty.pop()
        text = _("Give all but one of: {names}.", names=[" / ".join(group) for group in names])
        if not empty:
            last = next(name for name in names[-1] if not is_blank(scope.own.get(name)))
            self._refuse(scope.prefix + last, "conflict", text)
        elif len(empty) > 1:
            emptied = [name for group in empty for name in group if name in scope.own]
            text = _("A value is needed.") if emptied else text
            self._refuse(scope.prefix + (emptied or empty[0])[0], "required", text)

    def _field(self, field: Field, scope: _Scope) -> None:
        name, values = field.name, scope.values
        given, values[name] = scope.own.get(name), field.absent
        try:
            if given is None or is_blank(given):
                if field.required and field.is_required(scope.around):
                    raise InputError("required", _("A value is needed."))
                if field.default is not None:
                    values[name] = self._value(field, field.default_under(scope.around), "", scope)
                if not field.required:
                    self._defaults[field] = values[name]
                return
            if given is UNFINISHED:
                raise InputError("required", _("A value is needed."))
            value = values[name] = self._value(field, given, scope.prefix + name, scope)
            is_moot = value == 0 or (isinstance(field, Rows) and not field.least and value == [])
            if field.when and field.when.refusal and not (is_moot or field.applies(scope.around)):
                raise InputError("conflict", field.when.refusal)
        except InputError as error:
            self._refuse(scope.prefix + name, error.code, error.text)

    def _value(self, field: Field, given: object, path: str, scope: _Scope) -> object:
        if isinstance(field, Number):
            return self._number(field, given, path, scope)
        if isinstance(field, Rows):
            return self._rows(field, unpacked(given), path, scope)
        if isinstance(field, Fittings):
            return self._fittings(field, unpacked(given), path, scope)
        if isinstance(field, Size):
            return self._size(field, given, path, scope)
        return field.read(given, self.lang, scope.values)

    def _size(self, field: Size, given: object, path: str, scope: _Scope) -> PipeSize | None:
        """Each doubtful size is told once, at its first row."""
        size = field.read(given, self.lang, scope.values)
        if size is None or not (size.assumed or size.source == UNLISTED):
            return size
        self._rests_on_others += 1
        if size not in self._sizes_told:
            self._sizes_told.add(size)
            series = pipe_series()[word(scope.values["series"])]
            self.notes += filter(None, [size_note(as_typed(given), size, series, path)])
        return size._replace(assumed="")

    def _number(self, field: Number, given: object, path: str, scope: _Scope) -> object:
        """The figures of a table's column repeat, so each is read once."""
        key = (field, given) if type(given) in (float, int, str) else None
        if key in self._numbers:
            return self._numbers[key]
        measure = field.read(given, self.lang, scope.values)
        if measure.ambiguous:
            self.notes.append(_how_it_was_read(field, given, measure, path))
        if doubt := query(field, measure, path):
            self.notes.append(doubt)
        if measure.unit.by_mass:
            return field.value(self._weighed(field, measure, path))
        if key and not (doubt or measure.ambiguous):
            self._numbers[key] = field.value(measure)
        return field.value(measure)

    def _rows(self, field: Rows, given: object, path: str, scope: _Scope) -> list[Inputs]:
        listed = field.rows(given)
        if len(listed) < field.least:
            raise InputError("required", _("Rows needed: at least {least}.", least=field.least))
        rows: list[Inputs] = []
        steps = self._reading_rows(field, listed, rows, path, scope)
        if field.outline:
            self._unfinished.append(steps)
        else:
            drained(steps)
        return rows

    def _reading_rows(
        self, field: Rows, listed: Sequence[object], rows: list[Inputs], path: str, scope: _Scope
    ) -> Steps[None]:
        names = set()
        for index, row in enumerate(listed):
            try:
                rows.append(self._row(field, row, f"{path}.{index}.", scope))
            except InputError as error:
                self._refuse(f"{path}.{index}", error.code, error.text)
                continue
            if (name := rows[-1].by_name.get(field.key)) in names:
                self._refuse(
                    f"{path}.{index}.{field.key}",
                    "duplicate",
                    _("“{typed}” is given twice.", typed=name),
                )
            elif name is not None:
                names.add(name)
            if index % _ROWS_PER_STEP == _ROWS_PER_STEP - 1:
                yield

    def _row(self, field: Rows, given: object, prefix: str, scope: _Scope) -> Inputs:
        known = None if scope.prefix else self._known_rows
        if known and prefix in known and known[prefix][0] is given:
            return known[prefix][1]
        remarks_before = self._remarks
        values = self.read(field.items, field.row(given), prefix, scope.around)
        if known is not None and self._remarks == remarks_before:
            known[prefix] = given, values
        return values

    @property
    def _remarks(self) -> int:
        return len(self.problems) + len(self.notes) + self._rests_on_others

    def finish(self) -> Steps[None]:
        """Read the long lists, which `read` leaves empty."""
        while self._unfinished:
            yield from self._unfinished.pop(0)

    def _fittings(self, field: Fittings, given: object, path: str, scope: _Scope) -> object:
        found, conduit = [], Inputs(scope.values, scope.own).get(CONDUIT)
        for key, count, parameters in field.entries(given):
            inner, faults_before = f"{path}.{key}", len(self.problems)
            try:
                fitting, pieces = field.fitting(key), read_count(count)
                if not pieces:
                    continue
                settings = self.read(parameter_fields(fitting.parameters), parameters, f"{inner}.")
                found.append(Fitted(fitting, pieces, cast(Mapping[str, float], settings.by_name)))
                if len(self.problems) == faults_before and conduit:
                    check_fit(found[-1], conduit.section, inner)
            except InputError as error:
                self._refuse(inner, error.code, error.text)
            except Refusal as refusal:
                self.problems.append(refusal.problem)
        return tuple(found)


def density_in(items: Sequence[Item], raw: Raw, lang: str | None) -> float | None:
    """Of what flows. None if the tool does not say, or has a fault there, told in its own place."""
    for group in groups_of(items):
        if isinstance(group, Group) and group.density:
            with suppress(Refusal):
                said = {**raw, **implied_by_pair(items, raw, lang)}
                own = {f.name: said[f.name] for f in fields_of([group]) if f.name in said}
                apart = Reader(lang, density=1.0)
                inputs = apart.read([group], own, outer=said)
                return None if apart.problems else group.density(inputs)
    return None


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
