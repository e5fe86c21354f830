"""The round duct for a flow, and the rectangles that do its job under a height limit."""

from itertools import tee
from math import inf

from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.systems.duct import Duct
from portata.systems.sizing import (
    Candidate,
    Limits,
    candidates,
    first_that_fits,
    rectangles,
    round_ducts,
)
from portata.toolkit.exhibits import Column, Exhibit, Grid
from portata.toolkit.fields import (
    Choice,
    Condition,
    Group,
    Number,
    Option,
    Raw,
    Values,
    is_blank,
    word,
)
from portata.toolkit.result import Note, Result, Stages
from portata.toolkit.tool import Output, Tool, for_programs
from portata.tools.conduits.air.fields import DRY_AIR, SURFACE, dimension, roughness_of
from portata.tools.conduits.air.medium import AIR, size_name
from portata.tools.conduits.fields import MAX_FLOW
from portata.tools.conduits.sized import remarks_and_working
from portata.tools.conduits.sizing import limit_fields, limits_text, neighbours_grid

_AWKWARD_ASPECT = 4.0


def _implied_basis(raw: Raw) -> str:
    return "flow" if is_blank(raw.get("diameter")) else "round"


def _by_flow(raw: Raw) -> bool:
    return (word(raw.get("basis")) or _implied_basis(raw)) == "flow"


_FIELDS = (
    Choice(
        "basis",
        _("What do you have?"),
        implied=_implied_basis,
        options=(
            Option("flow", _("A flow"), _("to find a size for"), "duct"),
            Option("round", _("A round duct"), _("to make flatter"), "duct-size"),
        ),
    ),
    dimension(
        "diameter",
        _("Diameter"),
        Condition(lambda raw: not _by_flow(raw), _("It is for a round duct to be replaced.")),
    ),
    Number("flow", _("Flow"), quantity=units.AIR_FLOW, maximum=MAX_FLOW, required=_by_flow),
    Number(
        "max_height",
        _("Height available"),
        _("For the bare duct: take off flanges and insulation."),
        quantity=units.DIAMETER,
        positive=True,
        maximum=1e5,
    ),
    limit_fields(AIR, Condition(_by_flow, _("It is for sizing by flow."))),
    *SURFACE,
    DRY_AIR,
)


def _rectangle_values(candidate: Candidate, has_flow: bool) -> dict[str, object]:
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


def _rectangles_grid(found: list[Candidate], has_flow: bool) -> Grid:
    columns = [Column(_("Width × height")), Column(_("As round"), units.DIAMETER)]
    columns += [Column(_("Velocity"), units.VELOCITY), Column(_("Loss"), units.AIR_GRADIENT)]
    rows = [
        (AIR.size_name(c.conduit), c.conduit.diameter, c.friction.velocity, c.friction.gradient)
        for c in found
    ]
    count = 4 if has_flow else 2
    return Grid(_("Rectangles, squarest first"), columns[:count], [row[:count] for row in rows], 0)


def _notes(chosen: Candidate | None, found: list[Candidate], max_height: float) -> list[Note]:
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


def _calculate(inputs: Values) -> Stages:
    air, roughness, limits = inputs["carrier"], roughness_of(inputs), inputs["sizing_limits"]
    has_flow, flow = inputs["flow"] is not None, inputs["flow"] or 0.0
    max_height = inputs["max_height"] or inf
    every_size = None
    if inputs["diameter"]:
        duct = Duct(inputs["diameter"], roughness)
        chosen: Candidate | None = next(candidates(air, [duct], flow, Limits()))
        caption = _("With no more friction than {size}", size=size_name(duct))
    else:
        ahead, every_size = tee(candidates(air, round_ducts(roughness), flow, limits))
        chosen, caption = first_that_fits(ahead), limits_text(AIR, limits)
    job = Limits(diameter=chosen.conduit.diameter) if chosen else limits
    found = rectangles(air, roughness, flow, job, max_height)
    flowing = chosen if has_flow else None
    remarks, steps = remarks_and_working(AIR, air, flowing, flow) if flowing else ([], [])
    result = Result(
        {
            "diameter_m": chosen.conduit.diameter if chosen else None,
            "rectangle": AIR.size_name(found[0].conduit) if found else None,
            "velocity_m_s": flowing.friction.velocity if flowing else None,
            "gradient_pa_m": flowing.friction.gradient if flowing else None,
            "rectangles": [_rectangle_values(candidate, has_flow) for candidate in found],
        },
        [*_notes(chosen, found, max_height), *remarks],
        steps,
        caption=caption,
    )
    yield result
    exhibits: list[Exhibit] = [_rectangles_grid(found, has_flow)] if found else []
    if every_size:
        exhibits.append(neighbours_grid(AIR, list(every_size), chosen))
    return result._replace(exhibits=exhibits)


TOOL = Tool(
    id="duct-size",
    title=_("Size a duct"),
    question=_("Which round duct, and which rectangle fits under the ceiling?"),
    cards=(Group(_FIELDS),),
    outputs=(
        Output(
            "diameter_m",
            _("Round"),
            lambda d: Amount(d, units.DIAMETER, 4, exact=True),
            when_none=_("None fits"),
        ),
        Output(
            "rectangle",
            _("Rectangular"),
            lambda name: Text("{name}", name=name),
            when_none=_("None fits"),
        ),
        Output("velocity_m_s", _("Velocity in the round duct"), units.VELOCITY),
        Output("gradient_pa_m", _("Loss per metre"), units.AIR_GRADIENT),
        for_programs(
            "rectangles",
            "A list of `width_m`, `height_m`, `aspect_ratio`, `equivalent_diameter_m`,"
            " `velocity_m_s`, `gradient_pa_m`",
        ),
    ),
    headline=lambda inputs: ("diameter_m", "rectangle"),
    example={"flow": 750, "max_height": 180, "limits": "general"},
    calculate=_calculate,
)
