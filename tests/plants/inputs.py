"""A job as a user would type it into Portata."""

from tests.plants.plant import HOUR, LITRES_PER_HOUR

GRAVITY = 9.80665


def flow_unit(plant):
    return 1 / HOUR if plant.fluid.is_air else LITRES_PER_HOUR


def _run(plant, section):
    material, size = ("surface", "diameter") if plant.fluid.is_air else ("series", "size")
    conduit = {material: section.material, size: section.size}
    return conduit | {"length": section.length, "xi": section.bends}


def _row(plant, section):
    is_air, unit = plant.fluid.is_air, flow_unit(plant)
    throttle = None if plant.balancing == "as designed" else section.throttle
    optional = {
        "to": section.end,
        "flow": section.flow and section.flow / unit,
        "kv": section.kv,
        "extra_loss": section.component / (1 if is_air else 1000),
        "extra_loss_flow": section.has_data_sheet and section.rated_flow / unit,
        "balancing_xi" if is_air else "balancing_kv": throttle,
        "closed": section.closed,
    }
    return {
        "id": section.id,
        "from": section.start,
        **_run(plant, section),
        "xi": section.bends + section.xi,
        **{name: value for name, value in optional.items() if value},
    }


def _drive(plant, points):
    pump, unit = plant.pump, 1 if plant.fluid.is_air else plant.fluid.density * GRAVITY
    flows = [0.98 * pump.run_out * n / (points - 1) for n in range(points)]
    curve = [{"flow": q / flow_unit(plant), "head": pump.curve(q) / unit} for q in flows]
    setting = {"set_head": pump.setting / unit} if pump.setting else {}
    return {"pump_mode": pump.mode, "curve": curve, **setting}


def network_inputs(job, method="colebrook"):
    """For `network-variant`: all that there is to know."""
    plant = job.planned
    has_return = any(section.end == "R" for section in plant.sections)
    return {
        "medium": "air" if plant.fluid.is_air else "water",
        "method": method,
        "temperature": plant.fluid.temperature,
        "balanced": plant.balancing == "as designed",
        **({"supply": "S", "return": "R"} if has_return else {}),
        **_drive(plant, job.curve_points),
        "sections": [_row(plant, section) for section in plant.sections],
        "variant": [_row(plant, section) for section in job.variant.sections],
    }


def situation_inputs(job):
    """For `variant`: what its first screen asks. No temperature, ΔT, valve or pump."""
    plant, fluid = job.planned, job.planned.fluid
    planned, variant = ([s for s in p.sections if s.id in job.run] for p in (plant, job.variant))
    flow = planned[0].flow or plant.design_flow
    duty = {"flow": flow / flow_unit(plant)}
    if job.by_power:
        duty = {"power": flow * fluid.density * fluid.specific_heat * plant.delta_t / 1000}
    if job.change == "main" and not fluid.is_air:
        duty["emitter"] = {"underfloor": "floor"}.get(plant.branch, plant.branch)
    return {
        "medium": "air" if fluid.is_air else "water",
        "situation": job.situation,
        **duty,
        "planned": [_run(plant, section) for section in planned],
        "variant": [_run(plant, section) for section in variant],
    }
