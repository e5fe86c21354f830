"""What happens to a plan on site."""

from dataclasses import replace

from tests.plants.plant import FLEXIBLE, SHEET_METAL, bore, sizes_of
from tests.plants.water import HOME_PIPES


def _resized(section, steps):
    sizes = sizes_of(section.material)
    index = sizes.index(section.size) + steps
    return {"size": sizes[index]} if 0 <= index < len(sizes) else {}


def _smaller(draw, section):
    return _resized(section, -1)


def _larger(draw, section):
    return _resized(section, 1)


def _detour(draw, section):
    bend = 0.3 if section.material in (SHEET_METAL, FLEXIBLE) else 1.5
    return {
        "length": round(section.length * draw.uniform(1.1, 1.8), 1),
        "bends": section.bends + bend * draw.randint(0, 6),
    }


def _other_material(draw, section):
    """What is on the van: flexible duct, or the pipe of about the same outer diameter."""
    if section.material in (SHEET_METAL, FLEXIBLE):
        return {"material": FLEXIBLE} if section.material == SHEET_METAL else {}
    material = draw.choice([other for other in HOME_PIPES if other != section.material])
    is_steel = section.material == "steel-threaded"
    outer = 1000 * section.bore + 5 if is_steel else _outer(section.size)
    size = min(sizes_of(material), key=lambda size: abs(_outer(size) - outer))
    same_bore = bore(material, size) == section.bore
    return {} if same_bore else {"material": material, "size": size}


def _outer(size):
    return float(size.partition("x")[0])


def _smaller_and_longer(draw, section):
    return _smaller(draw, section) | _detour(draw, section)


_OF_A_RUN = (_smaller, _smaller, _detour, _detour, _other_material, _smaller_and_longer, _larger)


def _run_changed(draw, plant, run):
    """Its sections are alike, and change alike."""
    edit = {}
    while not edit:
        edit = draw.choice(_OF_A_RUN)(draw, run[0])
    return plant.edited({section.id: edit for section in run}), [section.id for section in run]


def branch(draw, plant):
    """Each change gives the variant, and the ids of the run that changed, if one did."""
    return _run_changed(draw, plant, [draw.choice(plant.terminals)])


def main(draw, plant):
    return _run_changed(draw, plant, [s for s in plant.sections if s.id.startswith("main")])


def added(draw, plant):
    """Like one that is there, with its valve wide open."""
    like = draw.choice(plant.terminals)
    length = round(like.length * draw.uniform(0.6, 1.4), 1)
    new = replace(like, id="new", length=length, throttle=None)
    return plant.with_sections((*plant.sections, new)), []


def removed(draw, plant):
    gone = draw.choice(plant.terminals)
    return plant.with_sections(section for section in plant.sections if section is not gone), []
