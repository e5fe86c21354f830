"""The limits that sizing keeps to: a preset, or the user's own."""

from collections.abc import Sequence
from math import inf, isfinite

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount, given
from portata.systems.sizing import Candidate, Limits
from portata.toolkit.exhibits import Column, Grid
from portata.toolkit.fields import Choice, Condition, Group, Number, Option, Values, is_blank
from portata.toolkit.tool import yes_or_no
from portata.tools.conduits.medium import Medium

# docs/methods.md has their sources. Where a source gives a range, this is its top.
_PRESETS = {
    "water": {
        "heating": (_("Heating, quiet"), Limits(300.0, 1.0, 1.5)),
        "radiator": (_("Radiator connections"), Limits(velocity=0.5)),
        "drinking": (_("Drinking water"), Limits(velocity=2.0)),
        "single-outlet": (_("Drinking water, one outlet"), Limits(velocity=4.0)),
    },
    "air": {
        "comfort-main": (_("Comfort: main duct"), Limits(1.0, 7.0)),
        "comfort-main-branch": (_("Comfort: main branch"), Limits(1.0, 5.0)),
        "comfort-branch": (_("Comfort: branch"), Limits(1.0, 3.0)),
        "industry-main": (_("Industry: main duct"), Limits(velocity=12.0)),
        "industry-main-branch": (_("Industry: main branch"), Limits(velocity=8.0)),
        "industry-branch": (_("Industry: branch"), Limits(velocity=5.0)),
    },
}
_OWN = Condition(
    lambda raw: is_blank(raw.get("limits")), _("Give either a preset or your own limits.")
)


def limit_fields(medium: Medium, when: Condition | None = None) -> Group:
    presets = {"general": (_("General use"), medium.sizing_limits), **_PRESETS[medium.id]}

    def build(values: Values) -> Limits:
        if values["limits"]:
            return presets[values["limits"]][1]
        if values["max_gradient"] or values["max_velocity"]:
            return Limits(values["max_gradient"] or inf, values["max_velocity"] or inf)
        return medium.sizing_limits

    own = _OWN._replace(holds=lambda raw: _OWN.holds(raw) and (not when or when.holds(raw)))
    options = [Option(name, label) for name, (label, _limits) in presets.items()]
    fields = (
        Choice("limits", _("Limits"), options=options, blank=_("My own limits"), when=when),
        Number(
            "max_gradient",
            _("Most loss per metre"),
            quantity=medium.units.gradient,
            positive=True,
            maximum=1e7,
            when=own,
        ),
        Number(
            "max_velocity",
            _("Velocity limit"),
            quantity=units.VELOCITY,
            positive=True,
            maximum=100,
            when=own,
        ),
    )
    return Group(fields, name="sizing_limits", build=build)


def limits_text(medium: Medium, limits: Limits) -> Text:
    parts: list[object] = []
    if isfinite(limits.gradient):
        parts.append(Amount(limits.gradient, medium.units.gradient, exact=True))
    if isfinite(limits.velocity):
        parts.append(given(limits.velocity, units.VELOCITY))
    if limits.large_velocity:
        parts.append(
            _("{velocity} over 50 mm", velocity=given(limits.large_velocity, units.VELOCITY))
        )
    return _("Within {limits}", limits=parts)


def neighbours_grid(medium: Medium, tried: Sequence[Candidate], chosen: Candidate | None) -> Grid:
    """The chosen size with two on each side; or, if none fits, the largest."""
    index = tried.index(chosen) if chosen else len(tried) - 1
    first = max(index - 2, 0)
    return Grid(
        _("The sizes beside it") if chosen else _("The largest sizes"),
        (
            Column(_("Size")),
            Column(_("Velocity"), units.VELOCITY),
            Column(_("Loss"), medium.units.gradient),
            Column(_("Within limits")),
        ),
        [
            (
                medium.size_name(c.conduit),
                c.friction.velocity,
                c.friction.gradient,
                yes_or_no(c.fits),
            )
            for c in tried[first : index + 3]
        ],
        index - first if chosen else None,
    )
