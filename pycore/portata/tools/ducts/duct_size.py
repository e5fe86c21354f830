"""The round duct for a flow, and the rectangles that do its job under a height limit."""

from dataclasses import replace
from itertools import tee
from math import ceil, inf

from portata.catalogue.ducts import DOMESTIC_VELOCITY
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import given
from portata.systems import sizing
from portata.systems.carrier import Carrier, Friction
from portata.systems.duct import Duct
from portata.toolkit.exhibits import Column, Exhibit, Grid
from portata.toolkit.fields import Choice, Condition, Number, Option
from portata.toolkit.groups import Group
from portata.toolkit.inputs import Inputs, Raw
from portata.toolkit.result import Note, Result, Stages
from portata.toolkit.tool import NONE_FITS, Output, Tool, for_programs
from portata.tools.conduits.air.fields import DIAMETER, DRY_AIR, SURFACE, roughness_of
from portata.tools.conduits.air.medium import AIR, size_name
from portata.tools.conduits.fields import FLOW
from portata.tools.conduits.medium import for_air
from portata.tools.conduits.sizing import (
    LIMITS,
    candidate_columns,
    limit_fields,
    limits_text,
    neighbours_grid,
    remarks_and_working,
)

_AWKWARD_ASPECT = 4.0
_MOST_SIDE_BY_SIDE = 3
_BASIS = Choice(
    "basis",
    _("What do you have?"),
    implied=lambda raw: "round" if DIAMETER.is_given(raw) else "flow",
    options=(
        Option("flow", _("A flow"), _("to find a size for"), "duct"),
        Option("round", _("A round duct"), _("to make flatter"), "duct-size"),
    ),
)
_MAX_HEIGHT = Number(
    "max_height",
    _("Height available"),
    _("For the bare duct: take off flanges and insulation."),
    quantity=units.DIAMETER,
    positive=True,
    maximum=1e5,
)


def _by_flow(raw: Raw) -> bool:
    return _BASIS.chosen(raw) == "flow"


_FIELDS = (
    _BASIS,
    replace(
        DIAMETER,
        required=True,
        when=Condition(lambda raw: not _by_flow(raw), _("It is for a round duct to be replaced.")),
    ),
    for_air(FLOW, required=_by_flow),
    _MAX_HEIGHT,
    limit_fields(AIR, Condition(_by_flow, _("It is for sizing by flow."))),
    *SURFACE,
    DRY_AIR,
)


def _rectangle_values(candidate: sizing.Candidate, has_flow: bool) -> dict[str, object]:
    duct = candidate.conduit
    width, height = duct.section.sides or (0.0, 0.0)
    return {
        "width_m": width,
        "height_m": height,
        "aspect_ratio": width / height,
        "equivalent_diameter_m": duct.diameter,
        "velocity_m_s": candidate.friction.velocity if has_flow else None,
        "gradient_pa_m": candidate.friction.gradient if has_flow else None,
    }


def _rectangles_grid(found: list[sizing.Candidate], has_flow: bool) -> Grid:
    columns = [Column(_("Width × height")), Column(_("As round"), units.DIAMETER)]
    columns += [Column(_("Velocity"), units.VELOCITY), Column(_("Loss"), units.AIR_GRADIENT)]
    rows = [
        (AIR.size_name(c.conduit), c.conduit.diameter, c.friction.velocity, c.friction.gradient)
        for c in found
    ]
    count = 4 if has_flow else 2
    return Grid(_("Rectangles, squarest first"), columns[:count], [row[:count] for row in rows], 0)


def _semi_rigid(air: Carrier, roughness: float, flow: float) -> list[tuple[Duct, int, Friction]]:
    """How many of each size, side by side, keep to a home's velocity limit."""
    found = []
    for duct in sizing.semi_rigid_ducts(roughness):
        count = ceil(round(flow / (duct.area * DOMESTIC_VELOCITY), 9))
        if 0 < count <= _MOST_SIDE_BY_SIDE:
            found.append((duct, count, sizing.friction_in(air, duct, flow / count).outcome))
    return found


def _semi_rigid_grid(found: list[tuple[Duct, int, Friction]]) -> Grid:
    size, velocity, loss = candidate_columns(AIR)
    rows = [(size_name(duct), count, f.velocity, f.gradient) for duct, count, f in found]
    caption = _("Side by side, within {limit}", limit=given(DOMESTIC_VELOCITY, units.VELOCITY))
    return Grid(
        _("As semi-rigid ducts"), (size, Column(_("How many")), velocity, loss), rows, None, caption
    )


def _notes(
    chosen: sizing.Candidate | None, found: list[sizing.Candidate], max_height: float
) -> list[Note]:
    notes = []
    too_tall = chosen is not None and chosen.conduit.diameter > max_height
    if chosen is None:
        notes.append(
            Note("nothing_fits", _("No standard round duct is large enough."), warning=True)
        )
    elif too_tall:
        notes.append(Note("too_tall", _("The round duct does not fit in the height available.")))
    if not found:
        text = _("No standard rectangle up to 8 to 1 will do. Split the flow between two ducts.")
        notes.append(Note("nothing_fits", text, warning=too_tall or chosen is None))
    elif (sides := found[0].conduit.section.sides) and sides[0] > _AWKWARD_ASPECT * sides[1]:
        notes.append(
            Note("flat_duct", _("Even the squarest is over 4 to 1: it will need stiffening."))
        )
    return notes


def _calculate(inputs: Inputs) -> Stages:
    air, roughness, limits = inputs[DRY_AIR], roughness_of(inputs), inputs[LIMITS]
    has_flow, flow = inputs[FLOW] is not None, inputs[FLOW] or 0.0
    max_height = inputs[_MAX_HEIGHT] or inf
    every_size = None
    if diameter := inputs[DIAMETER]:
        duct = Duct(diameter, roughness)
        chosen: sizing.Candidate | None = next(
            sizing.candidates(air, [duct], flow, sizing.Limits())
        )
        caption = _("With no more friction than {size}", size=size_name(duct))
    else:
        ahead, every_size = tee(sizing.candidates(air, sizing.round_ducts(roughness), flow, limits))
        chosen, caption = sizing.first_that_fits(ahead), limits_text(AIR, limits)
    job = sizing.Limits(diameter=chosen.conduit.diameter) if chosen else limits
    found = sizing.rectangles(air, roughness, flow, job, max_height)
    semi_rigid = _semi_rigid(air, roughness, flow)
    flowing = chosen if has_flow else None
    remarks, steps = remarks_and_working(AIR, air, flowing, flow) if flowing else ([], [])
    result = Result(
        {
            "diameter_m": chosen.conduit.diameter if chosen else None,
            "rectangle": AIR.size_name(found[0].conduit) if found else None,
            "velocity_m_s": flowing.friction.velocity if flowing else None,
            "gradient_pa_m": flowing.friction.gradient if flowing else None,
            "rectangles": [_rectangle_values(candidate, has_flow) for candidate in found],
            "semi_rigid": [
                {
                    "size": str(duct.sold_as),
                    "count": count,
                    "diameter_m": duct.diameter,
                    "velocity_m_s": friction.velocity,
                    "gradient_pa_m": friction.gradient,
                }
                for duct, count, friction in semi_rigid
            ],
        },
        [*_notes(chosen, found, max_height), *remarks],
        steps,
        caption=caption,
    )
    yield result
    exhibits: list[Exhibit] = [_rectangles_grid(found, has_flow)] if found else []
    exhibits += [_semi_rigid_grid(semi_rigid)] if semi_rigid else []
    if every_size:
        exhibits.append(neighbours_grid(AIR, list(every_size), chosen))
    return result._replace(exhibits=exhibits)


TOOL = Tool(
    id="duct-size",
    title=_("Size a duct"),
    question=_("Which round duct, and which rectangle fits under the ceiling?"),
    cards=(Group(_FIELDS),),
    outputs=(
        Output("diameter_m", _("Round"), units.DIAMETER, digits=4, exact=True, when_none=NONE_FITS),
        Output(
            "rectangle",
            _("Rectangular"),
            lambda name: Text("{name}", name=name),
            when_none=NONE_FITS,
        ),
        Output("velocity_m_s", _("Velocity in the round duct"), units.VELOCITY),
        Output("gradient_pa_m", _("Loss per metre"), units.AIR_GRADIENT),
        for_programs(
            "rectangles",
            "A list of `width_m`, `height_m`, `aspect_ratio`, `equivalent_diameter_m`,"
            " `velocity_m_s`, `gradient_pa_m`",
        ),
        for_programs(
            "semi_rigid", "A list of `size`, `count`, `diameter_m`, `velocity_m_s`, `gradient_pa_m`"
        ),
    ),
    headline=lambda inputs: ("diameter_m", "rectangle"),
    example={"flow": 750, "max_height": 180, "limits": "general"},
    calculate=_calculate,
)
