"""From a network tool's inputs to the network."""

from collections.abc import Sequence
from functools import lru_cache

from portata.catalogue import ducts
from portata.catalogue.pipes import pipe_series
from portata.systems.carrier import Conduit
from portata.systems.duct import Duct
from portata.systems.network.sections import Conditions, Network, Row, build_network
from portata.systems.sizing import Limits, pipes_of, round_ducts
from portata.systems.steps import Steps, in_batches
from portata.toolkit.fields import Field
from portata.toolkit.fittings import CONDUIT
from portata.toolkit.inputs import Inputs
from portata.tools.conduits.air.fields import DIAMETER, HEIGHT, WIDTH, roughness_of
from portata.tools.conduits.drive import build_drive
from portata.tools.conduits.fields import CARRIER, FLOW, MAX_VELOCITY, ROUGHNESS
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.segment import FITTINGS, LENGTH, extras_of
from portata.tools.conduits.sizing import LIMITS, PRESET
from portata.tools.conduits.water.fields import LIQUID, SCALING, SERIES, SIZE, STRICKLER_KS
from portata.tools.conduits.water.heat import DELTA_T, POWER
from portata.tools.networks import fields


@lru_cache(maxsize=32)
def _pipe_options(
    series: str, scaling: str, roughness: float | None, ks: float | None
) -> Sequence[Conduit]:
    pipes = pipes_of(pipe_series()[series], scaling)
    return [pipe._replace(own_roughness=roughness, own_strickler=ks) for pipe in pipes]


def _size_options(row: Inputs) -> Sequence[Conduit]:
    """What a section with a blank size may be made of."""
    if series := row.get(SERIES):
        return _pipe_options(series, row[SCALING], row[ROUGHNESS], row[STRICKLER_KS])
    if height := row[HEIGHT]:
        return [Duct.rectangular(width, height, roughness_of(row)) for width in ducts.SIDES]
    return round_ducts(roughness_of(row))


def size_field(row: Inputs) -> Field:
    return SIZE if row.get(SERIES) else WIDTH if row[HEIGHT] else DIAMETER


def _row(row: Inputs) -> Row:
    conduit = row.get(CONDUIT)
    return Row(
        id=row[fields.ID],
        start=row[fields.START],
        end=row[fields.END],
        flow=row[FLOW],
        power=row.get(POWER),
        closed=row[fields.CLOSED],
        conduit=conduit,
        sizes=() if conduit else _size_options(row),
        length=row[LENGTH],
        fittings=row[FITTINGS],
        extras=extras_of(row),
        balancing_kv=row.get(fields.BALANCING_KV),
        balancing_xi=row.get(fields.BALANCING_XI),
    )


def rows_of(table: Sequence[Inputs]) -> Steps[list[Row]]:
    return in_batches(map(_row, table))


def planned_network(medium: Medium, inputs: Inputs, *, designed: bool) -> Steps[Network]:
    sizing, delta_t = inputs[LIMITS], inputs.get(DELTA_T)
    # The user's own velocity limit, or their preset's, or else the general one.
    chosen = inputs[PRESET] or inputs[MAX_VELOCITY]
    quiet = sizing if chosen else Limits(velocity=medium.velocity_limit)
    per_flow = delta_t and inputs[LIQUID].heat_capacity * delta_t
    ends = inputs[fields.SUPPLY_NODE], inputs[fields.RETURN_NODE]
    conditions = Conditions(inputs[CARRIER], *ends, sizing, quiet, per_flow)
    rows = yield from rows_of(inputs[fields.SECTIONS])
    return (yield from build_network(fields.SECTIONS.name, rows, conditions, designed=designed))


def needs_design(inputs: Inputs) -> bool:
    return inputs[fields.BALANCED] or build_drive(inputs) is None
