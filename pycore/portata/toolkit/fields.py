"""The kinds of field, each of which reads one input, and the ways of grouping them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from portata.catalogue.pipes import PipeSize, pipe_series
from portata.locale import Text, _
from portata.quantities.errors import InputError, quoted
from portata.quantities.measures import Measure, read_measure
from portata.quantities.sizes import read_size
from portata.quantities.style import Amount
from portata.quantities.units import Quantity

Raw = Mapping[str, object]
"""Inputs as they were given, by field name."""

Values = dict[str, Any]
"""Inputs as they were read, in SI, by field name and by group name."""

GIVEN = "given"
"""Among a tool's values, the names of the inputs that were not left to their defaults."""

LONGEST_NAME = 80
_SMALLEST = 1e-9
"""Below this a figure is a slip, and its powers would underflow."""


def holds(rule: bool | Callable[[Raw], bool], raw: Raw) -> bool:
    return rule if isinstance(rule, bool) else rule(raw)


def is_blank(given: object) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


def word(given: object) -> str:
    """An id as people type it: in any letter case, and with spaces or underscores for hyphens."""
    if not isinstance(given, str):
        return ""
    return "-".join(given.casefold().replace("_", " ").split())


class Condition(NamedTuple):
    """When a field applies. The form hides it otherwise. Like `required`, it may ask whether a
    figure is given, but not how large it is."""

    holds: Callable[[Raw], bool]
    refusal: Text | None = None
    """Said if the field is given anyway; with none, the input is let through."""


@dataclass(eq=False, repr=False)
class Field:
    name: str
    label: Text
    hint: Text | None = None
    default: Any = None
    required: bool | Callable[[Raw], bool] = False
    when: Condition | None = None
    advanced: bool | Callable[[Raw], bool] = False
    """Shown under "more"."""
    blank: Text | None = None
    """What leaving it empty means, where the form should say so."""
    default_by: Callable[[Raw], Any] | None = None
    """A default that a choice among the other inputs puts in place of `default`."""

    def default_under(self, raw: Raw) -> Any:
        usual = self.default_by(raw) if self.default_by else None
        return self.default if usual is None else usual

    def is_advanced(self, raw: Raw) -> bool:
        return holds(self.advanced, raw)

    def is_required(self, raw: Raw) -> bool:
        return holds(self.required, raw) and self.applies(raw)

    def applies(self, raw: Raw) -> bool:
        return self.when is None or self.when.holds(raw)

    def read(self, given: object, lang: str | None, values: Values) -> object:
        """The value of a given input, or InputError. `values` holds the fields before this one."""
        raise NotImplementedError


@dataclass(eq=False, repr=False, kw_only=True)
class Number(Field):
    """`default`, `minimum` and `maximum` are in the quantity's default unit."""

    quantity: Quantity
    minimum: float = 0.0
    maximum: float = 1e9
    positive: bool = False
    output: str = ""
    """The output that holds this same quantity, to fill the field when the user turns to it."""
    steps: Sequence[int] = ()
    """Standard figures, through which − and + step."""
    whole: bool = False
    plausible: tuple[float, float] | None = None
    """Outside it a figure is queried; by default, its quantity's range in `plausible.py`."""
    default_is_a_guess: bool = False
    """Whether a tool tells its default from the same figure typed."""

    def read(self, given: object, lang: str | None, values: Values) -> Measure:
        measure = read_measure(given, self.quantity, lang)
        usual = self.quantity.default
        number = measure.number if measure.unit is usual else usual.from_si(measure.si)
        if number < 0 <= self.minimum:
            raise InputError("negative", _("It cannot be negative."))
        if number == 0 and self.positive:
            raise InputError("zero", _("It must be more than zero."))
        if not self.minimum - _SMALLEST <= number <= self.maximum + _SMALLEST:
            low, high = self._limit(self.minimum), self._limit(self.maximum)
            raise InputError(
                "out_of_range", _("It must be from {low} to {high}.", low=low, high=high)
            )
        if self.minimum >= 0 and 0 < measure.number < _SMALLEST:
            raise InputError("out_of_range", _("It is too small to be meant."))
        if self.whole and not measure.number.is_integer():
            raise InputError("not_a_count", _("It must be a whole number."))
        return measure

    def value(self, measure: Measure) -> object:
        return measure.unit.to_si(measure.number)

    def _limit(self, number: float) -> Amount:
        unit = self.quantity.default
        return Amount(unit.to_si(number), self.quantity, 6, unit.symbol, exact=True)


class Measured(Number):
    """Its value is the measure itself, for a tool that must know in what kind of unit it came."""

    def value(self, measure: Measure) -> Measure:
        return measure


class Option(NamedTuple):
    id: str
    label: Text
    hint: Text | None = None
    pictogram: str = ""
    """Options with a pictogram are all on show; the others are in a list."""


@dataclass(eq=False, repr=False, kw_only=True)
class Choice(Field):
    options: Sequence[Option]
    implied: Callable[[Raw], str | None] | None = None
    """The choice that the other inputs make, when it is not given."""
    examples: Mapping[str, Raw] | None = None
    """By option, what the form shows until the user puts in their own."""
    outdates: Sequence[str] = ()
    """The fields whose content would mean something else under another option."""

    def option(self, given: object) -> Option | None:
        wanted = word(given)
        return next((option for option in self.options if option.id == wanted), None)

    def label_of(self, option_id: str) -> Text:
        return next(option.label for option in self.options if option.id == option_id)

    def read(self, given: object, lang: str | None, values: Values) -> object:
        if option := self.option(given):
            return option.id
        choices = [option.id for option in self.options]
        raise InputError(
            "unknown_choice",
            _("“{typed}” is not one of: {choices}.", typed=as_typed(given), choices=choices),
        )


class Flag(Choice):
    """True or false; false if it is not given."""

    def __init__(self, name: str, label: Text, *, advanced: bool = False) -> None:
        options = (Option("false", _("no")), Option("true", _("yes")))
        super().__init__(name, label, default="false", advanced=advanced, options=options)

    def option(self, given: object) -> Option | None:
        spelt = word(as_typed(given))
        known = (("false", "no", "0"), ("true", "yes", "1", "si", "sì"))
        return next(
            (o for o, words in zip(self.options, known, strict=True) if spelt in words), None
        )

    def read(self, given: object, lang: str | None, values: Values) -> object:
        return super().read(given, lang, values) == "true"


class Name(Field):
    """A short text of the user's own."""

    def read(self, given: object, lang: str | None, values: Values) -> str:
        if not isinstance(given, str | int | float) or isinstance(given, bool):
            raise InputError("wrong_type", _("It must be text."))
        text = given.strip() if isinstance(given, str) else as_typed(given).removesuffix(".0")
        if len(text) > LONGEST_NAME or not text.isprintable():
            raise InputError(
                "too_long", _("It must be one line of up to {most} characters.", most=LONGEST_NAME)
            )
        return text


class Size(Field):
    """A size of the series in the `series` field before it."""

    def read(self, given: object, lang: str | None, values: Values) -> PipeSize | None:
        series = pipe_series().get(values.get("series") or "")
        return read_size(as_typed(given), series) if series else None


def as_typed(given: object) -> str:
    """Any input as short text, without trusting it to have a sane `str`."""
    if isinstance(given, str):
        return quoted(given.strip())
    if isinstance(given, float) or (isinstance(given, int) and abs(given) < 10**15):
        return str(given)
    return "…"


class Group(NamedTuple):
    """Fields that belong together. At the top of a tool, each group is a card of the form."""

    items: Sequence["Item"]
    title: Text | None = None
    name: str = ""
    build: Callable[[Values], object] | None = None
    """Makes the value of `name` once the fields are read without fault; it may raise Refusal."""
    shared_as: str = ""
    """Its heading in the reference, if several tools use it."""
    unfolded: bool = False
    """For a card in which the advanced fields are the point."""


class OneOf(NamedTuple):
    """Alternative ways of saying one thing."""

    items: Sequence[Field]
    required: bool | Callable[[Raw], bool] = True


class AllButOne(NamedTuple):
    """Quantities of which one is worked out from the others."""

    items: Sequence[Field | OneOf]


Item = Field | Group | OneOf | AllButOne


class Template(NamedTuple):
    pictogram: str
    label: Text
    inputs: Raw


@dataclass(eq=False, repr=False, kw_only=True)
class Rows(Field):
    """A list of mappings, each with the same fields."""

    items: Sequence[Item]
    row_label: Text
    add_label: Text
    least: int = 1
    most: int = 200
    carried_over: Sequence[str] = ()
    """The fields that a new row takes from the one before it."""
    copy_of: str = ""
    """The list that this one starts as a copy of, and is compared with."""
    compact: bool = False
    """A few numbers a row, shown as one table."""
    bare: str = ""
    """The field that a row stands for when it is given as a bare figure."""
    key: str = ""
    """The field that names a row, in place of its position. No two rows may share a name."""
    outline: bool = False
    """The sections of a network, which may be very many."""
    templates: Sequence[Template] = ()

    def rows(self, given: object) -> Sequence[object]:
        if not isinstance(given, list | tuple):
            raise InputError("wrong_type", _("It must be a list."))
        if len(given) > self.most:
            raise InputError("too_many", _("Rows allowed: at most {most}.", most=self.most))
        return given

    def row(self, given: object) -> Raw:
        if self.bare and not isinstance(given, Mapping):
            return {self.bare: given}
        if not isinstance(given, Mapping):
            raise InputError("wrong_type", _("It must be a set of named fields."))
        return given


def fields_of(items: Sequence[Item]) -> Iterator[Field]:
    """The fields of one mapping, in order."""
    for item in items:
        if isinstance(item, Field):
            yield item
        else:
            yield from fields_of(item.items)


def groups_of(items: Sequence[Item]) -> Iterator[Group | OneOf | AllButOne]:
    """Every grouping in one mapping, outermost first."""
    for item in items:
        if not isinstance(item, Field):
            yield item
            yield from groups_of(item.items)


def field_named(items: Sequence[Item], name: str) -> Field | None:
    return next((field for field in fields_of(items) if field.name == name), None)
