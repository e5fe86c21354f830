"""The choices that every kind of plant makes in the same way."""

from tests.plants.plant import Section, bore, sizes_of
from tests.plants.solver import velocity


def size_for(material, flow, fastest, least=0.0):
    """The first size with a bore of `least` mm or more that keeps within a velocity."""
    sizes = [size for size in sizes_of(material) if bore(material, size) >= least / 1000 - 1e-9]
    return next((s for s in sizes if velocity(bore(material, s), flow) <= fastest), sizes[-1])


def in_series(*kvs):
    return round(sum(kv**-2 for kv in kvs) ** -0.5, 3)


def flow_for(power, water, delta_t):
    return power / (water.density * water.specific_heat * delta_t)


def metres(draw, shortest, longest):
    return round(draw.uniform(shortest, longest), 1)


def total_flow(terminals):
    return sum(terminal.flow for terminal in terminals)


def machine(material, size, end, component, rated_flow, **more):
    """A generator or an air unit, with the stub of pipe or duct that joins it to the plant."""
    rated = {"component": round(component), "rated_flow": rated_flow}
    return Section("machine", "S", end, material, size, 1, **rated, **more)
