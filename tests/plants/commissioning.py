"""A plant gets its pump or fan, and perhaps its balancing."""

from dataclasses import replace
from math import ceil

from fluids.fittings import K_to_Kv

from tests.plants.plant import HOUR, Pump
from tests.plants.solver import design_losses, velocity

METRE_OF_WATER = 9806.65
MOST_TO_SPARE = 6 * METRE_OF_WATER
"""Nobody fits a stronger circulator than this unless the plant needs it."""


def commissioned(draw, plant):
    losses = design_losses(plant)
    balancing = draw.choice(("none", "none", "on site", "on site", "as designed"))
    choose = _fan if plant.fluid.is_air else _circulator
    plant = replace(plant, pump=choose(draw, plant.design_flow, max(losses)), balancing=balancing)
    if balancing == "none":
        return plant
    edits = {}
    for terminal, own in zip(plant.terminals, losses, strict=True):
        if (excess := max(losses) - own) > 0:
            dynamic = plant.fluid.density * velocity(terminal.bore, terminal.flow) ** 2 / 2
            xi = excess / dynamic * (draw.uniform(0.8, 1.2) if balancing == "on site" else 1)
            setting = xi if plant.fluid.is_air else K_to_Kv(xi, terminal.bore)
            edits[terminal.id] = {"throttle": setting}
    return plant.edited(edits)


def _circulator(draw, flow, needed):
    """Speeds come a metre of head apart, and the dial has half metres. Some are left too high."""
    mode = draw.choice(("fixed", "constant", "proportional"))
    run_out = max(draw.uniform(2.5, 4) / HOUR, flow * draw.uniform(2, 3))
    of_one_metre = Pump(mode, METRE_OF_WATER, run_out, draw.uniform(0.1, 0.6))
    wanted = max(needed, min(needed * draw.choice((1, 1, 1.2, 1.5)), MOST_TO_SPARE))
    metres = max(ceil(wanted / of_one_metre.curve(flow)), 2)
    if mode == "fixed":
        return replace(of_one_metre, shut_off=metres * METRE_OF_WATER)
    most = max(metres + 1, 6)
    pump = replace(of_one_metre, shut_off=most * METRE_OF_WATER)
    dial = max(ceil(2 * pump.dialled(flow, wanted).setting / METRE_OF_WATER) / 2, 1)
    return replace(pump, setting=min(dial, most - 0.5) * METRE_OF_WATER)


def _fan(draw, flow, needed):
    """Its speed is trimmed to about the design flow. No fan is sold with proportional pressure."""
    mode, wanted = draw.choice(("fixed", "fixed", "constant")), needed * draw.uniform(1, 1.2)
    unit = Pump(mode, 1, flow * draw.uniform(1.3, 2.2), draw.uniform(0, 0.4))
    if mode == "fixed":
        return replace(unit, shut_off=wanted / unit.curve(flow))
    return replace(unit, shut_off=draw.uniform(1.3, 2) * wanted / unit.curve(flow), setting=wanted)
