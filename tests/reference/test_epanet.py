import json

import pytest
from epanet import toolkit

from portata.cli import main
from portata.files.epanet import _epanet_factor
from portata.physics import friction
from portata.systems.network import laws
from tests.networks import epanet_flows, ladder, plain_inp, random_network, random_plant
from tests.support import values


def compared_with_epanet(network, folder):
    theirs = epanet_flows(plain_inp(network), folder)
    for name, section in values("network-flows", **network)["sections"].items():
        yield section, theirs[name]


def test_250_random_plants_agree_with_epanet(tmp_path):
    compared, apart = 0, []
    for seed in range(250):
        for ours, theirs in compared_with_epanet(random_plant(seed), tmp_path):
            if ours["reynolds"] > 4000:
                compared += 1
                if ours["flow_m3_s"] != pytest.approx(theirs, rel=0.02):
                    apart.append(seed)
    assert compared > 4000
    # One main in each, just over Re 4000, is 2 to 3 % apart. The next test shows that the friction
    # law is the whole cause.
    assert apart == [124, 221]


@pytest.mark.parametrize("network", [random_plant, random_network])
def test_250_more_agree_closely_once_the_friction_law_is_epanets(network, tmp_path, monkeypatch):
    """In a mesh a nearly balanced cross-link magnifies any difference of law, and EPANET's is far
    from Colebrook between Re 2000 and 4000. With one law, only the solvers are compared."""
    monkeypatch.setattr(friction, "colebrook_factor", _epanet_factor)
    monkeypatch.setattr(laws, "ColebrookLaw", laws.SectionLaw)
    for seed in range(250):
        pairs = list(compared_with_epanet(network(seed), tmp_path))
        largest = max(abs(theirs) for _ours, theirs in pairs)
        for ours, theirs in pairs:
            assert ours["flow_m3_s"] == pytest.approx(theirs, rel=0.002, abs=1e-4 * largest), seed


CURVE = [{"flow": 0, "head": 4}, {"flow": 900, "head": 3}, {"flow": 2500, "head": 0.5}]
TREE = [
    {
        "id": "main; é",
        "from": "caldaia 1",
        "to": "A",
        "series": "steel-press",
        "size": 22,
        "length": 12,
    },
    {
        "id": "main é",
        "from": "A",
        "series": "copper",
        "length": 8,
        "fittings": {"radiator": 1},
        "flow": 200,
    },
    {"id": "PUMP", "from": "A", "series": "pex", "length": 0, "extra_loss": 4, "flow": 300},
    {
        "id": "slow",
        "from": "A",
        "series": "copper",
        "size": 28,
        "length": 30,
        "kv": 0.25,
        "flow": 90,
    },
    {"id": "shut", "from": "A", "series": "copper", "kv": 0, "flow": 100},
]


@pytest.mark.parametrize(
    "network",
    [
        ladder(8) | {"available": 20},
        ladder(5) | {"method": "handbook", "curve": CURVE, "balanced": True},
        {"sections": TREE, "available": 15, "temperature": 10},
        {"sections": TREE, "curve": CURVE, "fluid": "propylene-glycol", "glycol": 30},
        {"sections": TREE[1:2], "available": 5},
    ],
)
def test_epanet_solves_the_exported_file_to_the_same_flows(network, tmp_path, capsysbinary):
    arguments = [f"{k}={v if isinstance(v, str) else json.dumps(v)}" for k, v in network.items()]
    assert main(["calc", "network-flows", *arguments, "--inp"]) == 0
    theirs = list(epanet_flows(capsysbinary.readouterr().out, tmp_path).values())
    ours = [
        section["flow_m3_s"] for section in values("network-flows", **network)["sections"].values()
    ]
    assert theirs[: len(ours)] == pytest.approx(ours, rel=0.002, abs=1e-8)


@pytest.mark.parametrize("seed", range(12))
def test_every_node_has_a_place_of_its_own_on_epanets_map(seed, tmp_path):
    single = {"sections": TREE[1:2], "available": 5}
    network = (random_plant, random_network)[seed % 2](seed) if seed else single
    arguments = [f"{k}={v if isinstance(v, str) else json.dumps(v)}" for k, v in network.items()]
    assert main(["calc", "network-flows", *arguments, f"--output={tmp_path / 'map.inp'}"]) == 0
    project = toolkit.createproject()
    toolkit.open(project, str(tmp_path / "map.inp"), str(tmp_path / "map.rpt"), "")
    count = toolkit.getcount(project, toolkit.NODECOUNT)
    places = {tuple(toolkit.getcoord(project, node + 1)) for node in range(count)}
    toolkit.deleteproject(project)
    assert len(places) == count > 2
