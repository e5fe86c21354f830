"""A remedy of `network-variant`, carried out on the plant itself."""

from dataclasses import replace

from tests.plants.trial import as_built, setting_of


def mended(job, remedy, network):
    """`network` is Portata's answer with the remedy in place, which lists an added valve."""
    plant = as_built(job, network)
    if "settings" in remedy:
        settings = remedy["settings"]
        plant = plant.edited({t.id: {"throttle": None} for t in plant.terminals})
        plant = plant.edited({name: setting_of(each) for name, each in settings.items()})
    for path, size in remedy["changes"].items():
        if path.startswith("variant."):
            plant = plant.edited({plant.sections[int(path.split(".")[1])].id: {"size": size}})
    if "extra_pa" in remedy:
        plant = replace(plant, pump=plant.pump.raised(plant.design_flow, remedy["extra_pa"]))
    return plant
