"""A plant's flows, by Newton's method on the flow of each terminal's circuit.

Portata solves for nodes and sections with formulas of its own. Here friction and valves come from
`fluids`, and properties from CoolProp. All that the two share is the handbooks' rule that flow is
laminar below Re 2000.
"""

from math import copysign, pi

import numpy as np
from fluids.fittings import Kv_to_K
from fluids.friction import Clamond, friction_laminar
from scipy.optimize import brentq

from tests.plants.plant import ROUGHNESS_MM

LAMINAR, TURBULENT = 2000, 2002
"""A ramp between them lets a flow settle inside the jump."""


def kv_as_xi(kv, bore, fluid):
    """A Kv means what the handbook prints, (Q / Kv)² bar at any density; `fluids` is for 15 °C."""
    return Kv_to_K(kv, bore) * 999.1 / fluid.density


def friction_factor(reynolds, relative_roughness):
    if reynolds <= LAMINAR:
        return friction_laminar(reynolds)
    turbulent = Clamond(reynolds, relative_roughness)
    short = max(TURBULENT - reynolds, 0) / (TURBULENT - LAMINAR)
    return turbulent + short * (friction_laminar(reynolds) - turbulent)


def velocity(bore, flow):
    return flow / (pi * bore**2 / 4)


def loss(section, fluid, flow):
    if not flow:
        return 0.0
    bore = section.bore
    speed = velocity(bore, abs(flow))
    roughness = ROUGHNESS_MM[section.material] / 1000
    factor = friction_factor(fluid.density * speed * bore / fluid.viscosity, roughness / bore)
    xi = factor * section.length / bore + section.bends + section.xi
    if section.kv:
        xi += kv_as_xi(section.kv, bore, fluid)
    if section.throttle:
        xi += section.throttle if fluid.is_air else kv_as_xi(section.throttle, bore, fluid)
    component = section.component and section.component * (flow / section.rated_flow) ** 2
    return copysign(xi * fluid.density * speed**2 / 2 + component, flow)


def circuits(plant):
    """A row for each open terminal, with 1 for each section that its water or air goes through."""
    mains = [section for section in plant.sections if not section.flow]
    feeding, draining = {s.end: s for s in mains}, {s.start: s for s in mains}
    rows = []
    for terminal in plant.terminals:
        way, upstream, downstream = {terminal.id}, terminal, terminal
        while upstream := feeding.get(upstream.start):
            way.add(upstream.id)
        while downstream := draining.get(downstream.end):
            way.add(downstream.id)
        rows.append([section.id in way for section in plant.sections])
    return np.array(rows, dtype=float)


def _losses(plant, flows):
    pairs = zip(plant.sections, flows.tolist(), strict=True)
    return np.array([loss(section, plant.fluid, flow) for section, flow in pairs])


def design_losses(plant):
    """What each terminal's circuit loses when all have their design flow."""
    ways = circuits(plant)
    return (ways @ _losses(plant, np.array([t.flow for t in plant.terminals]) @ ways)).tolist()


def solve(plant):
    """Each section's flow, by id."""
    ways, pump = circuits(plant), plant.pump

    def lack(flows):
        return ways @ _losses(plant, flows @ ways) - pump.pressure(flows.sum())

    def lack_along(part, flows, step):
        return lack(flows + part * step) @ step

    flows = np.array([terminal.flow for terminal in plant.terminals])
    nudge = 1e-7 * flows.min()
    for _ in range(200):
        through, total, lacking = flows @ ways, flows.sum(), lack(flows)
        if abs(lacking).max() < 1e-7 * pump.pressure(total):
            return dict(zip((s.id for s in plant.sections), through.tolist(), strict=True))
        slopes = (_losses(plant, through + nudge) - _losses(plant, through)) / nudge
        # A head that rises with the flow is left out, so that every step leads downhill.
        fall = max(pump.pressure(total) - pump.pressure(total + nudge), 0) / nudge
        step = -np.linalg.solve((ways * slopes) @ ways.T + fall, lacking)
        overshoots = lack_along(1, flows, step) > 0
        flows = flows + step * (brentq(lack_along, 0, 1, (flows, step)) if overshoots else 1)
    raise ArithmeticError("The flows did not settle.")
