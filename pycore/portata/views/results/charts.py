"""Laying a chart out as a drawing: its scales, its grid, its clipped lines and their labels."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, floor, log10

from portata.locale import Text
from portata.quantities.numbers import write_number
from portata.quantities.style import Style
from portata.toolkit.exhibits import WIDTH, Axis, Chart, Drawing, Label, Line, Point, Shape

_TOP, _BOTTOM_MARGIN = 22, 34
_LINE_HEIGHT = 10.5
_CHARACTER = 6.3


class _Scale:
    """From SI values to the sheet, with ticks that are round in the reader's unit."""

    def __init__(self, axis: Axis, style: Style) -> None:
        self.axis, self.unit = axis, axis.quantity.shown_in(style.unit_set)
        self.low, self.high = self.unit.from_si(axis.low), self.unit.from_si(axis.high)
        self.start, self.end = 0.0, 1.0
        self.title = Text("{title}, {unit}", title=axis.title, unit=self.unit)
        ticks = self._log_ticks() if axis.log else self._linear_ticks()
        self.ticks = [
            (self.unit.to_si(tick), write_number(tick, style.lang, trim=True) if named else "")
            for tick, named in ticks
        ]

    def at(self, value: float) -> float:
        low, high = self.axis.low, self.axis.high
        share = (
            log10(value / low) / log10(high / low)
            if self.axis.log
            else (value - low) / (high - low)
        )
        return self.start + share * (self.end - self.start)

    def _log_ticks(self) -> Iterator[tuple[float, bool]]:
        decades = range(floor(log10(self.low)), ceil(log10(self.high)) + 1)
        named = (1, 2, 5) if len(decades) <= 4 else (1,)
        for decade in decades:
            for digit in range(1, 10) if len(decades) < 12 else (1,):
                if self.low * 0.999 <= (tick := digit * 10.0**decade) <= self.high * 1.001:
                    yield tick, digit in named

    def _linear_ticks(self) -> Iterator[tuple[float, bool]]:
        rough = (self.high - self.low) / 5.5
        decade = 10.0 ** floor(log10(rough))
        step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= rough)
        for index in range(ceil(self.low / step - 1e-9), floor(self.high / step + 1e-9) + 1):
            yield index * step, True


def _clipped(a: Point, b: Point, x: _Scale, y: _Scale) -> tuple[Point, Point] | None:
    """The part of a straight piece that is inside the plot (Liang and Barsky, 1984)."""
    enter, leave = 0.0, 1.0
    for start, step, low, high in (
        (a[0], b[0] - a[0], x.start, x.end),
        (a[1], b[1] - a[1], y.end, y.start),
    ):
        if step:
            near, far = sorted(((low - start) / step, (high - start) / step))
            enter, leave = max(enter, near), min(leave, far)
        elif not low - 1e-6 <= start <= high + 1e-6:
            return None
    if enter > leave:
        return None
    first, last = ((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])) for t in (enter, leave))
    return first, last


def _pieces(line: Line, x: _Scale, y: _Scale) -> list[tuple[Point, Point]]:
    points = [(x.at(px), y.at(py)) for px, py in line.points]
    pairs = pairwise(points * 2 if len(points) == 1 else points)
    return [piece for a, b in pairs if (piece := _clipped(a, b, x, y))]


def _path(pieces: Sequence[tuple[Point, Point]]) -> str:
    commands, pen = [], ""
    for start, end in pieces:
        here, pen_before, pen = f"{start[0]:.1f} {start[1]:.1f}", pen, f"{end[0]:.1f} {end[1]:.1f}"
        commands.append(f"L{pen}" if here == pen_before else f"M{here}L{pen}")
    return "".join(commands)


def _spread(labels: list[Label], top: float) -> list[Label]:
    """Move labels apart, each crowd evenly about its middle."""
    labels = sorted(labels, key=lambda label: label.y)
    crowds: list[tuple[float, int]] = []
    for label in labels:
        first, count = label.y, 1
        while crowds and crowds[-1][0] + crowds[-1][1] * _LINE_HEIGHT > first:
            before, others = crowds.pop()
            first = (before * others + (first - others * _LINE_HEIGHT) * count) / (others + count)
            first, count = max(first, top), count + others
        crowds.append((first, count))
    places = (first + index * _LINE_HEIGHT for first, count in crowds for index in range(count))
    return [label._replace(y=place) for label, place in zip(labels, places, strict=True)]


def _frame(x: _Scale, y: _Scale, height: float) -> tuple[list[Shape], list[Label]]:
    grid = [f"M{x.at(value):.1f} {y.start}V{y.end}" for value, _name in x.ticks]
    grid += [f"M{x.start:.1f} {y.at(value):.1f}H{x.end:.1f}" for value, _name in y.ticks]
    box = f"M{x.start:.1f} {y.end}V{y.start}H{x.end:.1f}"
    labels = [Label(x.at(value), y.start + 14, name) for value, name in x.ticks if name]
    labels += [Label(x.start - 4, y.at(value) + 4, name, "end") for value, name in y.ticks if name]
    labels += [Label(2, 11, y.title, "start"), Label((x.start + x.end) / 2, height - 4, x.title)]
    return [Shape("".join(grid), "grid"), Shape(box, "dimension")], labels


def chart_drawing(chart: Chart, style: Style) -> Drawing:
    x, y = _Scale(chart.x, style), _Scale(chart.y, style)
    margin_names = [
        style.say(line.label) for line in chart.lines if line.label and line.label_at == "end"
    ]
    x.start = 7 + _CHARACTER * max((len(name) for _value, name in y.ticks), default=1)
    x.end = WIDTH - max(7 + _CHARACTER * max(map(len, margin_names), default=0), 16)
    y.start, y.end = chart.height - _BOTTOM_MARGIN, _TOP
    shapes, labels = _frame(x, y, chart.height)
    in_margin = []
    for line in chart.lines:
        if pieces := _pieces(line, x, y):
            shapes.append(Shape(_path(pieces), line.role))
            end_x, end_y = pieces[-1][1]
            if line.label and line.label_at == "end":
                in_margin.append(Label(x.end + 3, end_y + 4, line.label, "start", line.role))
            elif line.label:
                leftwards = end_x > (x.start + x.end) * 0.62
                place = end_x + (-7 if leftwards else 4), max(end_y - 6, y.end + 8)
                labels.append(Label(*place, line.label, "end" if leftwards else "start", line.role))
    return Drawing(
        chart.title, chart.height, shapes, labels + _spread(in_margin, _TOP - 4), chart.caption
    )
