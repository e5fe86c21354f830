"""A solved water network as an EPANET .inp file.

EPANET has friction formulas of its own. So that it finds the same flows, each pipe's length is
scaled to lose what it loses here at its solved flow; the real length is in the line's comment.
"""

import re
from collections.abc import Iterable, Iterator
from math import log10

from portata.physics.constants import GRAVITY
from portata.physics.friction import darcy_gradient, laminar_factor
from portata.physics.local_loss import xi_loss
from portata.physics.pump_curve import PumpCurve
from portata.systems.carrier import Model
from portata.systems.network.graph import RETURN, SUPPLY
from portata.systems.network.operation import Running
from portata.systems.pump import samples
from portata.systems.segment import Loss, loss_at
from portata.tools.networks.schematic import map_of

_REFERENCE_VISCOSITY = 1.1e-5 * 0.3048**2
_SHORTEST, _SMOOTHEST = 1e-4, 1e-9
"""EPANET refuses a length or a roughness of zero."""


def _epanet_factor(re: float, relative_roughness: float) -> float:
    """Swamee-Jain from Re 4000, and Dunlop's cubic down to 2000 (EPANET 2.2 manual, §12.1)."""
    if re < 2000:
        return laminar_factor(re)
    inner = relative_roughness / 3.7 + 5.74 / max(re, 4000) ** 0.9
    root = -2 * log10(inner)
    a = root**-2
    if re >= 4000:
        return a
    b, r = a * (2 - 0.00514215 / (inner * root)), re / 2000
    terms = (7 * a - b, 0.128 - 17 * a + 2.5 * b, -0.128 + 13 * a - 2 * b, 0.032 - 3 * a + 0.5 * b)
    return float(sum(term * r**power for power, term in enumerate(terms)))


def _labels(names: Iterable[str], reserved: Iterable[str]) -> list[str]:
    """EPANET's ids are short, plain and unique."""
    labels, taken = [], set(reserved)
    for index, name in enumerate(names):
        label = re.sub(r"[^A-Za-z0-9_.-]", "_", name)[:24] or "RETURN"
        while label in taken:
            label = f"{label[:18]}_{index}_{len(taken) % 97}"
        taken.add(label)
        labels.append(label)
    return labels


def _pipe_figures(loss: Loss, pressure: float, model: Model, closed: bool) -> str:
    segment, friction = loss.segment, loss.friction
    conduit, length = segment.conduit, segment.friction_length
    if loss.flow:
        factor = _epanet_factor(friction.reynolds, conduit.roughness / conduit.diameter)
        length = (pressure - loss.local) / darcy_gradient(
            factor, model.density, friction.velocity, conduit.diameter
        )
    shut = segment.extras.kv == 0
    minor = (
        0.0 if shut else loss_at(segment, model, conduit.area).local / xi_loss(1, model.density, 1)
    )
    figures = (
        max(length, _SHORTEST),
        conduit.diameter * 1000,
        max(conduit.roughness, _SMOOTHEST) * 1000,
        minor,
    )
    status = "Closed" if closed else "Open"
    return f"{' '.join(f'{x:.7g}' for x in figures)} {status} ; {segment.length:g} m"


def _curve_points(curve: PumpCurve, duty: float, weight: float) -> Iterator[str]:
    """EPANET joins the points by straight lines, and wants each lower than the one before."""
    flows = sorted({*(q for q in samples(curve) if abs(q - duty) > 1e-4 * curve.flows[-1]), duty})
    falling: list[tuple[float, float]] = []
    for flow in reversed([q for q in flows if curve.covers(q)]):
        head = round(curve.pressure(flow) / weight, 6)
        if not falling or head > falling[-1][1]:
            falling.append((flow, head))
    return (f"HEAD {flow * 1000:.7g} {head}" for flow, head in reversed(falling))


def epanet_file(state: Running, model: Model, curve: PumpCurve | None) -> bytes:
    graph, solution, weight = state.network.graph, state.solution, model.density * GRAVITY
    nodes, pipes = _labels(graph.names, ()), _labels(state.network.ids, ["PUMP"])
    # On the rising side of a humped curve EPANET has no pump; the head found stands in for it.
    duty = solution.total_flow
    pumped = curve and curve.covers(duty * 1.001) and curve.pressure(duty * 1.001) < solution.head
    places, corners = map_of(graph)
    parts = {
        "TITLE": ["Portata. Heads in metres of the liquid; the real lengths are in the comments."],
        "JUNCTIONS": [f"{name} 0 0" for name in (*nodes[2:], *([nodes[SUPPLY]] if pumped else []))],
        "RESERVOIRS": [
            f"{nodes[RETURN]} 0",
            *([] if pumped else [f"{nodes[SUPPLY]} {solution.head / weight:.7g}"]),
        ],
        "PIPES": [
            f"{pipe} {nodes[start]} {nodes[end]}"
            f" {_pipe_figures(loss, abs(pressure), model, link.closed)}"
            for pipe, (start, end), link, loss, pressure in zip(
                pipes, graph.ends, graph.links, state.losses, solution.losses, strict=True
            )
        ],
        "PUMPS": [f"PUMP {nodes[RETURN]} {nodes[SUPPLY]} HEAD HEAD"] if pumped else [],
        "CURVES": list(_curve_points(curve, duty, weight)) if curve and pumped else [],
        "OPTIONS": [
            "Units LPS",
            "Headloss D-W",
            f"Specific Gravity {model.density / 1000:.5f}",
            f"Viscosity {model.viscosity / _REFERENCE_VISCOSITY:.6f}",
            "Trials 200",
            "Accuracy 0.00001",
        ],
        "COORDINATES": [f"{node} {x:g} {y:g}" for node, (x, y) in zip(nodes, places, strict=True)],
        "VERTICES": [f"{pipes[i]} {x:g} {y:g}" for i, line in corners.items() for x, y in line],
    }
    if not parts["JUNCTIONS"]:
        # EPANET needs one junction; this one hangs off the return and carries nothing.
        parts["JUNCTIONS"].append("STUB! 0 0")
        parts["PIPES"].append(f"STUB! {nodes[RETURN]} STUB! 1 10 0.01 0 Open")
        parts["COORDINATES"].append(f"STUB! {places[RETURN][0]:g} 0")
    blocks = ("\n".join([f"[{name}]", *lines]) for name, lines in parts.items())
    return ("\n\n".join(blocks) + "\n\n[END]\n").encode("ascii")
