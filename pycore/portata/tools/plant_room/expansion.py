"""How much a run grows or shrinks, and the compensators that absorb it."""

from portata.catalogue.materials import Material, materials
from portata.catalogue.pipes import pipe_series
from portata.locale import Text, _
from portata.physics import expansion
from portata.physics.constants import BAR
from portata.quantities import units
from portata.quantities.style import Amount, Formula, given
from portata.toolkit.exhibits import Exhibit, Shown, Table
from portata.toolkit.fields import Choice, Flag, Group, Number, Option, Values
from portata.toolkit.result import Note, Result, Step
from portata.toolkit.sources import source
from portata.toolkit.tool import Output, Tool, for_programs, yes_or_no
from portata.tools.conduits.too_hot import too_hot_notes
from portata.tools.conduits.water.fields import SIZE
from portata.tools.conduits.water.tube import (
    OUTER_DIAMETER,
    OWN_TUBE,
    TUBE_SERIES,
    is_own_tube,
    temperature_field,
)
from portata.tools.plant_room.compensator_drawing import compensator_drawing

_SHAPES = ("l", "z", "u")
_RUBBER_LIMITS = (100.0, 8 * BAR)
_LARGEST_HOSE = 0.0603
_DEVICES = {
    "bellows": (_("Metal bellows"), _("any pressure and temperature")),
    "rubber": (_("Rubber"), _("up to 100 °C and 8 bar")),
    "telescopic": (_("Telescopic"), _("axial movement only, low pressure")),
    "hose": (_("Flexible hose"), _("small sizes, set across the movement")),
}


def _suitable(outer: float, hottest: float, pressure: float | None) -> dict[str, bool | None]:
    """None where it depends on a pressure that was not given.

    The book has figures for rubber only. Ours: its 8 bar also ends "low pressure", and 2" "small".
    """
    low_pressure = None if pressure is None else pressure <= _RUBBER_LIMITS[1]
    rubber = hottest <= _RUBBER_LIMITS[0] and low_pressure
    return {
        "bellows": True,
        "rubber": rubber,
        "telescopic": low_pressure,
        "hose": outer <= _LARGEST_HOSE,
    }


def _devices_table(suitable: dict[str, bool | None]) -> Table:
    rows = [
        (
            Text("{name}: {limits}", name=name, limits=limits),
            _("depends") if suitable[key] is None else yes_or_no(suitable[key]),
        )
        for key, (name, limits) in _DEVICES.items()
    ]
    return Table(_("If no arm fits"), ("", _("Suits")), rows)


def _arms_table(
    constants: dict[str, float], outer: float, movement: float, prestress: bool
) -> Table:
    def cells(key: str, loose: float, stressed: float) -> list[object]:
        both: list[object] = [_at_least(loose), _at_least(stressed)]
        both[prestress] = Shown(key)
        return both

    arms = {
        s: [expansion.arm(constants[s], outer, m) for m in (movement, movement / 2)]
        for s in _SHAPES
    }
    rows = [[TOOL.output(f"arm_{s}_m").label, *cells(f"arm_{s}_m", *arms[s])] for s in _SHAPES]
    widths = [expansion.u_width(arm, movement) for arm in arms["u"]]
    rows.append([TOOL.output("width_u_m").label, *cells("width_u_m", *widths)])
    return Table(_("Least dimensions"), ("", _("As laid"), _("Prestressed")), rows)


def _at_least(length: float) -> Amount:
    return Amount(length, units.LENGTH, round_up=True)


def _working(
    material: Material, inputs: Values, outer: float, constants: dict[str, float], absorbed: float
) -> list[Step]:
    warming = inputs["temperature"] - inputs["install_temperature"]
    growth = Formula(
        "ΔL = α L ΔT = {alpha} mm/(m·K) × {L} × {dt} = {dL}",
        alpha=material.expansion * 1000,
        L=given(inputs["length"], units.LENGTH),
        dt=given(warming, units.TEMPERATURE_DIFFERENCE),
        dL=Amount(
            expansion.elongation(material.expansion, inputs["length"], warming), units.DIAMETER
        ),
    )
    steps = [Step(_("Elongation"), growth, source(material.expansion_source))]
    for shape, constant in constants.items():
        formula = Formula(
            "C √(De ΔL) = {C} × √({De} × {dL}) = {arm}",
            C=constant,
            De=given(outer, units.DIAMETER),
            dL=Amount(absorbed, units.DIAMETER),
            arm=_at_least(expansion.arm(constant, outer, absorbed)),
        )
        steps.append(
            Step(TOOL.output(f"arm_{shape}_m").label, formula, source(material.arm_source))
        )
    return steps


def _notes(material: Material, arms: dict[str, float], space: float | None) -> list[Note]:
    notes = []
    if space is not None and min(arms.values()) > space:
        text = _("No arm fits in that space. Add fixed points, or use a ready-made compensator.")
        notes.append(Note("nothing_fits", text, warning=True))
    if material.arm_source == "as-steel":
        notes.append(
            Note("indicative", _("No constant was found for this metal: the arms use steel's."))
        )
    elif material.id != "steel":
        text = _(
            "The arms use a maker's constant ({maker}): follow your own maker's.",
            maker=source(material.arm_source),
        )
        notes.append(Note("indicative", text))
    return notes


def _calculate(inputs: Values) -> Result:
    series, space, length = inputs["series"], inputs["space"], inputs["length"]
    material = materials()[pipe_series()[series].material if series else inputs["material"]]
    outer = inputs["size"].outer if series else inputs["outer_diameter"]
    temperatures = inputs["temperature"], inputs["install_temperature"]
    per_metre = expansion.elongation(material.expansion, 1, temperatures[0] - temperatures[1])
    movement, share = abs(per_metre) * length, 0.5 if inputs["prestress"] else 1.0
    steel = material.id == "steel"
    constants = (
        expansion.STEEL_ARM_CONSTANTS if steel else expansion.arm_constants(material.arm_constant)
    )
    arms = {shape: expansion.arm(constants[shape], outer, movement * share) for shape in _SHAPES}
    width = expansion.u_width(arms["u"], movement)
    suitable = _suitable(outer, max(temperatures), inputs["pressure"])
    values: dict[str, object] = {"elongation_m": per_metre * length + 0.0, "width_u_m": width}
    for shape in _SHAPES:
        absorbed = None if space is None else expansion.absorbed_by(constants[shape], outer, space)
        longest = (
            absorbed / (share * abs(per_metre)) if absorbed is not None and per_metre else None
        )
        values |= {f"arm_{shape}_m": arms[shape], f"max_length_{shape}_m": longest}
    exhibits: list[Exhibit] = [compensator_drawing(arms, width)] if movement else []
    exhibits += [
        _arms_table(constants, outer, movement, inputs["prestress"]),
        _devices_table(suitable),
    ]
    return Result(
        values | {"compensators": suitable},
        too_hot_notes(inputs, [material.id]) + _notes(material, arms, space),
        _working(material, inputs, outer, constants, movement * share),
        exhibits,
        _("It shrinks: the arms are sized for that") if per_metre < 0 else None,
    )


def _longest(length: float) -> Amount:
    return Amount(int(length * 10) / 10, units.LENGTH, exact=True)


TOOL: Tool = Tool(
    id="expansion",
    title=_("Expansion"),
    question=_("How much does it grow, and what bend absorbs that?"),
    cards=(
        Group(
            (
                TUBE_SERIES,
                SIZE,
                Choice(
                    "material",
                    _("Made of"),
                    options=[Option(m.id, Text(m.name)) for m in materials().values()],
                    required=is_own_tube,
                    when=OWN_TUBE,
                ),
                OUTER_DIAMETER,
                Number(
                    "length",
                    _("Between fixed points"),
                    quantity=units.LENGTH,
                    maximum=1e4,
                    required=True,
                ),
                temperature_field("install_temperature", _("When laid"), 10),
                temperature_field("temperature", _("In service"), 50),
                Flag("prestress", _("Prestressed by half")),
            )
        ),
        Group(
            (
                Number(
                    "space",
                    _("Arm or space there is"),
                    _("To find the longest run that it absorbs."),
                    quantity=units.LENGTH,
                    maximum=1000,
                ),
                Number("pressure", _("Gauge pressure"), quantity=units.GAUGE_PRESSURE, maximum=1e4),
            )
        ),
    ),
    outputs=(
        Output("elongation_m", _("Elongation"), units.DIAMETER),
        Output("arm_l_m", _("Arm of an L"), _at_least, listed=False),
        Output("arm_z_m", _("Arm of a Z"), _at_least, listed=False),
        Output("arm_u_m", _("Arm of a U"), _at_least, listed=False),
        Output("width_u_m", _("Width of the U"), _at_least, listed=False),
        Output("max_length_l_m", _("Longest run, with an L"), _longest),
        Output("max_length_z_m", _("Longest run, with a Z"), _longest),
        Output("max_length_u_m", _("Longest run, with a U"), _longest),
        for_programs("compensators", "Whether `bellows`, `rubber`, `telescopic` and `hose` suit"),
    ),
    headline=lambda inputs: ("elongation_m",),
    example={"series": "steel-threaded", "size": "2", "length": 30, "temperature": 80},
    calculate=_calculate,
)
