"""The network solver against pandapipes and EPANET: `python -m tests.benchmarks.network`.

It needs `pip install -e ".[benchmarks]"`.
"""

import json
import tracemalloc
from functools import partial
from math import pi
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import pandapipes
from playwright.sync_api import sync_playwright

import portata
from portata.cli.site import site_folder
from scripts.chromium import launch_options
from scripts.local_site import ENGINE_READY, LocalSite
from tests.browser.pages import run_python
from tests.networks import epanet_flows, ladder, plain_inp

RUNGS = (33, 333, 3333)
ROUNDS = 6
TARGETS = {33: 0.5, 333: 2.0}
MOST_GROWTH = 15

TIMED_IN_THE_PAGE = """
import json, time, portata
network, times = json.loads(given), []
for _ in range(3):
    start = time.perf_counter()
    portata.run("network-flows", network)
    times.append(time.perf_counter() - start)
found = min(times)
"""


def by_portata(network):
    return portata.run("network-flows", network)["values"]["total_flow_m3_s"]


def by_pandapipes(network):
    """With its bulk constructors, the fastest way that it offers."""
    rows = network["sections"]
    nodes = {
        name: i for i, name in enumerate(dict.fromkeys(r[e] for r in rows for e in ("from", "to")))
    }
    net = pandapipes.create_empty_network(fluid="water", add_stdtypes=False)
    pandapipes.create_junctions(net, len(nodes), pn_bar=2, tfluid_k=343.15)
    valves = [
        2e5 / 977.76 * (900 * pi * (r["inner_diameter"] / 1000) ** 2 / r["kv"]) ** 2
        if "kv" in r
        else 0
        for r in rows
    ]
    pandapipes.create_pipes_from_parameters(
        net,
        [nodes[r["from"]] for r in rows],
        [nodes[r["to"]] for r in rows],
        length_km=[r["length"] / 1000 for r in rows],
        inner_diameter_mm=[r["inner_diameter"] for r in rows],
        k_mm=[r["roughness"] for r in rows],
        loss_coefficient=[r["xi"] + valve for r, valve in zip(rows, valves, strict=True)],
    )
    pandapipes.create_ext_grid(net, nodes["S"], p_bar=2 + network["available"] / 100, t_k=343.15)
    pandapipes.create_ext_grid(net, nodes["R"], p_bar=2, t_k=343.15)
    pandapipes.pipeflow(net, friction_model="colebrook", max_iter_hyd=100, max_iter_colebrook=100)
    return net.res_pipe.vdot_m3_per_s[0]


def best_times(cases):
    """All in turn, and small networks several times over, so that all meet the same machine."""
    best, flows = dict.fromkeys(cases, float("inf")), {}
    for _ in range(ROUNDS):
        for (rungs, name), solve in cases.items():
            repeats = 1 if name != "portata" else RUNGS[-1] // rungs
            start = perf_counter()
            for _ in range(repeats):
                flows[rungs, name] = solve()
            best[rungs, name] = min(best[rungs, name], (perf_counter() - start) / repeats)
            assert abs(flows[rungs, name] / flows[rungs, "portata"] - 1) < 0.02
    return best


def peak_memory(network):
    tracemalloc.start()
    by_portata(network)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def in_the_browser(networks):
    with LocalSite(site_folder()) as site, sync_playwright() as playwright:
        page = playwright.chromium.launch(**launch_options()).new_page()
        page.set_default_timeout(300_000)
        page.goto(site.url)
        page.wait_for_selector(ENGINE_READY)
        return [run_python(page, TIMED_IN_THE_PAGE, json.dumps(network)) for network in networks]


def by_epanet(folder, network):
    return epanet_flows(plain_inp(network), Path(folder))["F0"]


def main():
    # The pressure grows with the mains' length, so that terminals' flows are alike at all sizes.
    networks = {rungs: ladder(rungs) | {"available": 20 + 0.6 * rungs} for rungs in RUNGS}
    with TemporaryDirectory() as folder:
        solvers = {
            "portata": by_portata,
            "pandapipes": by_pandapipes,
            "epanet": partial(by_epanet, folder),
        }
        times = best_times(
            {
                (r, name): partial(solve, n)
                for r, n in networks.items()
                for name, solve in solvers.items()
            }
        )
    met, before = True, None
    print("| Sections | Portata | pandapipes | Ratio | EPANET | In the browser | Memory |")
    for rungs, browser in zip(RUNGS, in_the_browser(networks.values()), strict=True):
        ours, theirs, epanet = (1000 * times[rungs, name] for name in solvers)
        memory = peak_memory(networks[rungs]) / 1e6
        print(
            f"| {3 * rungs} | {ours:.0f} ms | {theirs:.0f} ms | {ours / theirs:.2f}"
            f" | {epanet:.0f} ms | {1000 * browser:.0f} ms | {memory:.1f} MB |"
        )
        met &= ours / theirs <= TARGETS.get(rungs, float("inf"))
        if before:
            print(f"  growth: time ×{ours / before[0]:.1f}, memory ×{memory / before[1]:.1f}")
            met &= max(ours / before[0], memory / before[1]) <= MOST_GROWTH
        before = ours, memory
    return 0 if met else 1


if __name__ == "__main__":
    raise SystemExit(main())
