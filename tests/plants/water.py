"""Heating plants as they are built in Italian homes. The ranges are our own estimates."""

from dataclasses import replace

from tests.plants.parts import flow_for, in_series, machine, metres, size_for, total_flow
from tests.plants.plant import LITRES_PER_HOUR, Plant, Section, fluid

HOME_PIPES = ("copper", "multilayer", "multilayer-thin")
MANIFOLD_PORT_KV = 2.5


def _radiators(draw, water, delta_t, material, places, lengths, *ports):
    """One at each pair of nodes. A plant has either thermostatic valves or manual ones."""
    # A thermostatic valve is rated 2 K from shut, so far from wide open.
    valve = draw.uniform(0.45, 0.8) if draw.random() < 0.7 else draw.uniform(1.5, 3)
    kv = in_series(valve, draw.uniform(1.3, 3), *ports)
    radiators = []
    for number, (start, end) in enumerate(places):
        flow = flow_for(draw.uniform(400, 2200), water, delta_t)
        run = material, size_for(material, flow, 0.6, least=10), metres(draw, *lengths)
        rest = {"xi": 5, "kv": kv, "flow": flow}
        radiators.append(Section(f"T{number}", start, end, *run, draw.randint(4, 10), **rest))
    return radiators


def _main(draw, flow, lengths, end="manifold", material=None):
    material = material or draw.choice(HOME_PIPES)
    size = size_for(material, flow, draw.uniform(0.6, 1.1), least=15)
    run = material, size, metres(draw, *lengths), draw.randint(4, 12)
    return Section("main", "out", end, *run, xi=draw.randint(2, 6))


def _wall_boiler(draw, main):
    """The exchanger and the diverter valve of a 24 kW boiler, whatever the flat needs."""
    loss, rated = draw.uniform(12e3, 30e3), 1000 * LITRES_PER_HOUR
    return machine(main.material, main.size, "out", loss, rated, has_data_sheet=True)


def _heat_pump(draw, main, flow):
    """A plate exchanger, a strainer and a diverter valve, chosen for the plant's own flow."""
    loss = draw.uniform(8e3, 25e3) + draw.uniform(3e3, 10e3)
    return machine(main.material, main.size, "out", loss, flow)


def manifold(draw):
    """A flat: a wall boiler, a short main, a manifold and its radiators."""
    water, delta_t = fluid("Water", draw.randint(45, 70)), draw.choice((10, 10, 15, 20))
    places = [("manifold", None)] * draw.randint(4, 10)
    material = draw.choice(HOME_PIPES)
    radiators = _radiators(draw, water, delta_t, material, places, (6, 30), MANIFOLD_PORT_KV)
    main = _main(draw, total_flow(radiators), (4, 20))
    return Plant(water, (_wall_boiler(draw, main), main, *radiators), "radiator", "boiler", delta_t)


def riser(draw):
    """A two-pipe riser with direct or reverse return. Flow and return are separate sections."""
    water, delta_t = fluid("Water", draw.randint(50, 70)), draw.choice((10, 15, 20))
    material = draw.choice(("steel-threaded", "copper", "multilayer"))
    floors, each, reverse = draw.randint(3, 6), draw.randint(2, 3), draw.random() < 0.3
    places = [(f"a{n}", f"b{n}") for n in range(1, floors + 1) for _ in range(each)]
    radiators = _radiators(draw, water, delta_t, material, places, (2, 12))
    flow, fastest, pipes = total_flow(radiators), draw.uniform(0.5, 0.9), []

    def pipe(name, start, end, served, length=3.2):
        size = size_for(material, total_flow(served), fastest, least=12)
        return Section(name, start, end, material, size, length, xi=1)

    for n in range(1, floors + 1):
        above, so_far = radiators[(n - 1) * each :], radiators[: n * each]
        pipes.append(pipe(f"up{n}", f"a{n - 1}", f"a{n}", above))
        if not reverse:
            pipes.append(pipe(f"back{n}", f"b{n}", f"b{n - 1}", above))
        elif n < floors:
            pipes.append(pipe(f"back{n}", f"b{n}", f"b{n + 1}", so_far))
        else:
            pipes.append(pipe(f"back{n}", f"b{n}", "b0", so_far, 3.2 * floors))
    both_ways = _main(draw, flow, (6, 30), "a0", material)
    main = replace(both_ways, length=both_ways.length / 2, bends=both_ways.bends / 2, xi=3)
    back = replace(main, id="main-back", start="b0", end="R")
    # From a cast-iron boiler with a check valve to a condensing one with a strainer.
    boiler = machine(material, main.size, "out", draw.uniform(3e3, 25e3), flow)
    return Plant(water, (boiler, main, *pipes, *radiators, back), "radiator", "boiler", delta_t)


def heated_floor(draw):
    """Loops from one manifold, each with a flow meter and a valve, on a heat pump or a boiler."""
    water, delta_t = fluid("Water", draw.randint(30, 40)), draw.choice((5, 5, 7, 8))
    size, spacing = draw.choice(("16x2", "16x2", "18x2", "20x2")), draw.choice((0.1, 0.15))
    kv, output = in_series(draw.uniform(1, 2), MANIFOLD_PORT_KV), draw.uniform(45, 90)
    loops = []
    for number in range(draw.randint(4, 12)):
        coil = draw.uniform(35, 100)
        flow = flow_for(coil * spacing * output, water, delta_t)
        run = "multilayer-thin", size, round(coil + draw.uniform(2, 16)), draw.randint(4, 12)
        loops.append(Section(f"T{number}", "manifold", None, *run, kv=kv, flow=flow))
    flow = total_flow(loops)
    main = _main(draw, flow, (4, 24))
    if draw.random() < 0.3 and flow < 1100 * LITRES_PER_HOUR:
        situation, generator = "boiler", _wall_boiler(draw, main)
    else:
        situation, generator = "heat-pump", _heat_pump(draw, main, flow)
    return Plant(water, (generator, main, *loops), "underfloor", situation, delta_t)


def heat_pump(draw):
    """An outdoor unit, a long main, and fan coils, each with its coil and a motorised valve."""
    water, delta_t = fluid("Water", draw.choice((10, 40, 42, 45))), 5
    material, coils = draw.choice(HOME_PIPES), []
    for number in range(draw.randint(3, 7)):
        power = draw.uniform(1000, 3500)
        flow = flow_for(power, water, delta_t)
        run = material, size_for(material, flow, 0.8, least=11.5), metres(draw, 6, 30)
        rest = {
            "kv": in_series(1.7 if power < 2500 else 2.8, 4, MANIFOLD_PORT_KV),
            "component": round(draw.uniform(4e3, 25e3)),
            "rated_flow": flow,
            "flow": flow,
        }
        coils.append(Section(f"T{number}", "manifold", None, *run, draw.randint(4, 10), **rest))
    flow = total_flow(coils)
    main = _main(draw, flow, (8, 40))
    sections = (_heat_pump(draw, main, flow), main, *coils)
    return Plant(water, sections, "fan-coil", "heat-pump", delta_t)
