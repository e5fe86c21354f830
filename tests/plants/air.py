"""Ventilation of homes and small offices. The ranges are our own estimates."""

from tests.plants.parts import machine, metres, size_for, total_flow
from tests.plants.plant import FLEXIBLE, HOUR, SHEET_METAL, Plant, Section, fluid


def _outlet(draw, number, start, material, flows, lengths, losses):
    """The ξ is that of its take-off; the component is its valve or diffuser, wide open."""
    flow = draw.randrange(*flows, 5) / HOUR
    run = material, size_for(material, flow, 3.2), metres(draw, *lengths), draw.randint(2, 8) / 4
    rest = {"xi": 1, "component": round(draw.uniform(*losses)), "rated_flow": flow, "flow": flow}
    return Section(f"T{number}", start, None, *run, **rest)


def _main(draw, flow, end, velocities, lengths):
    size = size_for(SHEET_METAL, flow, draw.uniform(*velocities), least=125)
    run = SHEET_METAL, size, metres(draw, *lengths), draw.randint(1, 6) / 4
    return Section("main", "out", end, *run, xi=1)


def plenum(draw):
    """A home's heat recovery unit, whose curve is net of its own filter and exchanger."""
    material = draw.choice((SHEET_METAL, FLEXIBLE))
    outlets = [
        _outlet(draw, number, "plenum", material, (20, 65), (3, 15), (5, 30))
        for number in range(draw.randint(3, 8))
    ]
    flow = total_flow(outlets)
    main = _main(draw, flow, "plenum", (3, 4.5), (1, 6))
    # The outdoor grille and its duct, and a silencer.
    intake = machine(SHEET_METAL, main.size, "out", draw.uniform(15, 60), flow)
    return Plant(fluid("Air", 20), (intake, main, *outlets), "vent-outlet", "air-main")


def trunk(draw):
    """An office: a fan with filter and coil, a stepped trunk, and diffusers along it."""
    material, count = draw.choice((SHEET_METAL, FLEXIBLE)), draw.randint(4, 10)
    outlets = [
        _outlet(draw, number, f"n{number // 2}", material, (80, 300), (1, 5), (10, 35))
        for number in range(count)
    ]
    flow, steps = total_flow(outlets), []
    for n in range(1, (count + 1) // 2):
        size = size_for(SHEET_METAL, total_flow(outlets[2 * n :]), 4.5)
        run = SHEET_METAL, size, metres(draw, 2, 6)
        steps.append(Section(f"trunk{n}", f"n{n - 1}", f"n{n}", *run, xi=0.3))
    main = _main(draw, flow, "n0", (4, 6), (3, 15))
    unit = machine(SHEET_METAL, main.size, "out", draw.uniform(60, 220), flow)
    return Plant(fluid("Air", 20), (unit, main, *steps, *outlets), "vent-outlet", "air-main")
