"""The L, Z and U compensators, with their arms to one scale."""

from collections.abc import Mapping

from portata.locale import _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.toolkit.exhibits import Drawing, Label, Shape

_BASE, _TALLEST, _WIDEST_U = 150, 120, 62


def _fixed_point(x: float, y: float) -> str:
    return f"M{x - 4} {y - 4:.1f}l8 8m0-8l-8 8"


def compensator_drawing(arms: Mapping[str, float], width: float) -> Drawing:
    scale = min(_TALLEST / max(*arms.values(), 1e-9), _WIDEST_U / width)
    top = {shape: _BASE - scale * arm for shape, arm in arms.items()}
    left, right = 272 - scale * width / 2, 272 + scale * width / 2
    pipes = (
        f"M8 {_BASE}H62V{top['l']:.1f}",
        f"M104 {_BASE}H150V{top['z']:.1f}H194",
        f"M216 {_BASE}H{left:.1f}V{top['u']:.1f}H{right:.1f}V{_BASE}H313",
    )
    ends = ((8, _BASE), (62, top["l"]), (104, _BASE), (194, top["z"]), (216, _BASE), (313, _BASE))
    beside = {"l": 50.0, "z": 138.0, "u": left - 10}
    dimensions = "".join(
        f"M{x:.1f} {_BASE - 4}V{top[shape]:.1f}m-3 0h6" for shape, x in beside.items()
    )
    labels = []
    for shape, x in beside.items():
        y = min((_BASE + top[shape]) / 2, _BASE - 24)
        labels.append(Label(x - 4, y, at_least(arms[shape]), role="main", upright=True))
    labels.append(Label(272, top["u"] - 14, at_least(width), role="main"))
    labels += [Label(x, _BASE + 22, name) for x, name in ((40, "L"), (150, "Z"), (272, "U"))]
    shapes = [
        Shape("".join(pipes), "thick"),
        Shape("".join(_fixed_point(*end) for end in ends), "alert"),
        Shape(f"{dimensions}M{left:.1f} {top['u'] - 9:.1f}H{right:.1f}", "dimension"),
    ]
    legend = _("The arms are to scale; the runs are not. A cross is a fixed point.")
    return Drawing(_("Three ways to absorb it"), _BASE + 28, shapes, labels, legend)


def at_least(length: float) -> Amount:
    return Amount(length, units.LENGTH, round_up=True)
