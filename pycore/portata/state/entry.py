"""A number field's content: the text, and the unit beside it."""

from typing import NamedTuple

from portata.quantities.errors import InputError
from portata.quantities.measures import Measure, read_measure
from portata.quantities.numbers import link_number, read_number, write_number
from portata.quantities.style import Style
from portata.quantities.units import HEAD, METRE, Quantity, Unit
from portata.toolkit.fields import as_typed
from portata.toolkit.inputs import is_blank


def _written(number: float, lang: str, digits: int) -> str:
    return "".join(write_number(number, lang, digits, trim=True).split())


class Entry(NamedTuple):
    text: str
    unit: Unit
    exact: Measure | None = None
    """What the text was written from. It is what counts until the user types, so that showing a
    figure in another unit or language never changes a result."""

    @classmethod
    def blank(cls, quantity: Quantity, style: Style) -> "Entry":
        return cls("", quantity.shown_in(style.unit_set))

    @classmethod
    def showing(cls, measure: Measure, unit: Unit, lang: str) -> "Entry":
        same = unit == measure.unit
        if measure.pair:
            both = (write_number(end, lang, 12, trim=True) for end in measure.pair)
            return cls("/".join(both), measure.unit, measure._replace(ambiguous=False))

        number = measure.number if same else unit.from_si(measure.si)
        return cls(
            _written(number, lang, 12 if same else 4), unit, measure._replace(ambiguous=False)
        )

    @classmethod
    def from_link(cls, given: object, quantity: Quantity, style: Style) -> "Entry":
        if is_blank(given):
            return cls.blank(quantity, style)
        try:
            measure = read_measure(given, quantity, None)
        except InputError:
            return cls(given if isinstance(given, str) else as_typed(given), quantity.default)
        return cls.showing(measure, measure.unit, style.lang)

    def measure(self, quantity: Quantity, lang: str) -> Measure | None:
        """None if the text is empty or cannot be read."""
        try:
            return self.exact or read_measure(self.text, quantity, lang, self.unit)
        except InputError:
            return None

    def in_unit(
        self, unit: Unit, quantity: Quantity, lang: str, density: float | None = None
    ) -> "Entry":
        """Between a mass and a volume it needs the density, or else keeps the unit as typed."""
        measure = self.measure(quantity, lang)
        if measure is None:
            return Entry(self.text, unit)
        # Metres of liquid and a pressure differ by the density, which an entry does not know.
        if quantity is HEAD and (unit == METRE) != (measure.unit == METRE):
            return Entry.showing(Measure(measure.number, unit), unit, lang)
        if unit.by_mass == measure.unit.by_mass:
            return Entry.showing(measure, unit, lang)
        if density is None:
            return Entry.showing(measure, measure.unit, lang)
        volume = measure.si * (measure.unit.by_mass / density or 1)
        number = unit.from_si(volume) / (unit.by_mass / density or 1)
        return Entry(_written(number, lang, 4), unit, measure._replace(ambiguous=False))

    def unit_in_force(self, quantity: Quantity, lang: str) -> Unit:
        """A unit typed into the text overrides the one beside it."""
        measure = None if self.exact else self.measure(quantity, lang)
        return measure.unit if measure else self.unit

    def as_input(self, quantity: Quantity, lang: str) -> object:
        if self.exact:
            return self.exact
        try:
            bare = not read_number(self.text, lang).rest
        except InputError:
            bare = False
        if bare:
            return f"{self.text} {self.unit.symbol}"
        # Ø125 and 2x18 name no unit either, and so take the one beside them.
        return (self.unit != quantity.default and self.measure(quantity, lang)) or self.text

    def for_link(self, quantity: Quantity, lang: str) -> object:
        measure = self.measure(quantity, lang)
        if measure is None:
            return self.text
        if measure.pair:
            symbol = measure.unit.symbol if measure.unit != quantity.default else ""
            return f"{'/'.join(map(link_number, measure.pair))} {symbol}".strip()
        if measure.unit != quantity.default:
            return f"{link_number(measure.number)} {measure.unit.symbol}"
        whole = measure.number.is_integer() and abs(measure.number) < 1e15
        return int(measure.number) if whole else measure.number
