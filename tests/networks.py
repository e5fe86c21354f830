"""Networks to test with, and EPANET as their oracle."""

import random
import warnings

from epanet import toolkit


def ladder(rungs, *, reverse=True, valves=True):
    """Three sections a rung. The mains are sized for about 1 m/s at 200 l/h a terminal."""

    def main(served):
        return {
            "inner_diameter": round(max(13, 8.4 * served**0.5), 1),
            "roughness": 0.007,
            "length": 4,
            "xi": 1,
        }

    sections = []
    for n in range(rungs):
        terminal = {
            "inner_diameter": 13,
            "roughness": 0.007,
            "length": 6 + n % 5,
            "xi": 12,
            "flow": 200,
        }
        back = (f"b{n + 1}" if n + 1 < rungs else "R") if reverse else (f"b{n - 1}" if n else "R")
        sections += [
            {"id": f"F{n}", "from": f"a{n - 1}" if n else "S", "to": f"a{n}", **main(rungs - n)},
            {
                "id": f"T{n}",
                "from": f"a{n}",
                "to": f"b{n}",
                **terminal,
                **({"kv": 1.0} if valves else {}),
            },
            {"id": f"B{n}", "from": f"b{n}", "to": back, **main(n + 1 if reverse else rungs - n)},
        ]
    return {
        "sections": sections,
        "supply": "S",
        "return": "R",
        "temperature": 70,
        "method": "colebrook",
    }


def random_plant(seed):
    """A riser, direct or reverse, of random lengths and valves; some with a bypass or a ring."""
    draw = random.Random(seed)
    rungs = draw.randint(2, 10)
    network = ladder(rungs, reverse=draw.random() < 0.5) | {"available": draw.randint(60, 150)}
    for row in network["sections"]:
        row |= {
            "length": draw.randint(2, 25),
            "xi": draw.randint(0, 15),
            "roughness": draw.choice([0.0015, 0.045]),
        }
        if "kv" not in row:
            # Mains that starve a rung would leave its flow to the small difference of two losses.
            row["inner_diameter"] *= 1.3
        else:
            row |= {
                "kv": draw.uniform(0.6, 2.5),
                "closed": row["id"] != "T0" and draw.random() < 0.15,
            }
    pipe = {"inner_diameter": 16, "roughness": 0.007, "length": draw.randint(5, 40), "xi": 4}
    if draw.random() < 0.4:
        network["sections"].append(
            {"id": "bypass", "from": f"a{rungs - 1}", "to": "R", "kv": 1.5, **pipe}
        )
    if draw.random() < 0.4:
        network["sections"].append({"id": "ring", "from": f"a{rungs - 1}", "to": "S", **pipe})
    return network


def random_network(seed):
    """A tree with chords, some sections reversed and some shut: rings, bypasses and dead ends."""
    draw = random.Random(seed)
    nodes = ["S", *(f"n{n}" for n in range(draw.randint(2, 25))), "R"]
    pairs = [(draw.choice(nodes[:n]), nodes[n]) for n in range(1, len(nodes))]
    spanning = len(pairs)
    pairs += [tuple(draw.sample(nodes, 2)) for _ in range(draw.randint(1, len(nodes)))]
    sections = []
    for index, pair in enumerate(pairs):
        start, end = pair if draw.random() < 0.7 else pair[::-1]
        sections.append(
            {
                "id": f"p{index}",
                "from": start,
                "to": end,
                "inner_diameter": draw.choice([13, 16, 20, 25, 32, 40]),
                "roughness": draw.choice([0.0015, 0.007, 0.045]),
                "length": draw.randint(1, 40),
                "xi": draw.randint(0, 20),
                "closed": index >= spanning and draw.random() < 0.1,
            }
        )
    return {
        "sections": sections,
        "supply": "S",
        "return": "R",
        "temperature": 70,
        "method": "colebrook",
        "available": draw.randint(40, 150),
    }


def plain_inp(network, density=977.76, viscosity=4.127e-7):
    """The network as it is, with water at 70 °C; it owes nothing to Portata's own export."""
    sections = network["sections"]
    junctions = sorted({row[end] for row in sections for end in ("from", "to")} - {"S", "R"})

    def minor(row):
        area = 3.141592653589793 * (row["inner_diameter"] / 2000) ** 2
        return row["xi"] + (2e5 / density * (3600 * area / row["kv"]) ** 2 if "kv" in row else 0)

    pipes = (
        f"{r['id']} {r['from']} {r['to']} {r['length']} {r['inner_diameter']} {r['roughness']}"
        f" {minor(r)} {'Closed' if r.get('closed') else 'Open'}"
        for r in sections
    )
    return "\n".join(
        [
            "[JUNCTIONS]",
            *(f"{name} 0 0" for name in junctions),
            f"[RESERVOIRS]\nS {network['available'] * 1000 / (density * 9.80665)}\nR 0\n[PIPES]",
            *pipes,
            "[OPTIONS]\nUnits LPS\nHeadloss D-W",
            f"Viscosity {viscosity / 1.0219e-6}\nAccuracy 0.00001\n[END]",
        ]
    ).encode()


def epanet_flows(inp, folder):
    """In m³/s, by id."""
    (folder / "network.inp").write_bytes(inp)
    project = toolkit.createproject()
    try:
        toolkit.open(project, str(folder / "network.inp"), str(folder / "network.rpt"), "")
        with warnings.catch_warnings():
            # It warns of the zero pressure at a dead end on the return.
            warnings.simplefilter("ignore")
            toolkit.openH(project)
            toolkit.initH(project, 0)
            toolkit.runH(project)
        links = range(1, toolkit.getcount(project, toolkit.LINKCOUNT) + 1)
        return {
            toolkit.getlinkid(project, i): toolkit.getlinkvalue(project, i, toolkit.FLOW) / 1000
            for i in links
        }
    finally:
        toolkit.deleteproject(project)
