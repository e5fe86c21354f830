"""What a radiator or a fan coil gives at another flow."""

from math import log

from portata.physics.roots import crossing

EXPONENTS = {"radiator": 1.3, "fan-coil": 1.0, "floor": 1.0}
"""Usual values of n, for an emitter whose own is not given."""


def heat_share(flow_share: float, exponent: float, cooling: float) -> float:
    """The output as a share of the design one, with the same supply and room temperatures.

    `cooling` is the design ΔT over (supply − room), between 0 and 1. The emitter gives
    K ΔTlm^n (the characteristic of EN 442, on the log-mean difference), and the water gives up
    m c ΔT; the result is where the two agree. Sensible heat only.
    """
    if flow_share == 0:
        return 0.0

    def log_mean(cooled: float) -> float:
        return 1.0 if cooled == 0 else 0.0 if cooled == 1 else -cooled / log(1 - cooled)

    def surplus(cooled: float) -> float:
        emitted = (log_mean(cooled) / log_mean(cooling)) ** exponent
        return float(flow_share * cooled / cooling - emitted)

    return flow_share * crossing(surplus, 0.0, 1.0) / cooling
