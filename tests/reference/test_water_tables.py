"""Every printed cell of the Water handbook's tables."""

from math import pi

from portata.catalogue.pipes import pipe_series
from portata.physics import water
from portata.physics.roots import invert
from portata.systems.liquid import Liquid, LiquidModel
from portata.systems.pipe import Pipe
from tests.support import LITRES_PER_HOUR, MM_OF_WATER, table, values, within_print


def by_turbulent_law(row):
    """The book keeps the turbulent law below Re 2000; Portata does not, so ask the law itself."""
    series = pipe_series()[row["series"]]
    pipe = Pipe.of(series, next(size for size in series.sizes if size.name == row["size"]))
    model = LiquidModel(Liquid("water", 0, float(row["temperature_c"])), "handbook")
    gradient = float(row["r_mmh2o_per_m"]) * MM_OF_WATER
    flow = invert(lambda q: model.clean_water_gradient(pipe, q), gradient, 1e-4)
    return {"flow_m3_s": flow, "velocity_m_s": flow / pipe.area}


def printed_reynolds(row):
    flow, bore = float(row["flow_l_h"]) * LITRES_PER_HOUR, float(row["inner_mm"]) / 1000
    return 4 * flow / (pi * bore * water.viscosity(float(row["temperature_c"])))


def test_flow_and_velocity_from_every_printed_gradient():
    rows, wrong, not_turbulent = table("water_friction"), [], 0
    for row in rows:
        found = values(
            "pipe",
            series=row["series"],
            size=row["size"],
            temperature=row["temperature_c"],
            gradient=f"{row['r_mmh2o_per_m']} mm c.a./m",
        )
        if found["reynolds"] < 2000.001:
            not_turbulent += 1
            assert printed_reynolds(row) < 2000 * (1 + 0.5 / float(row["flow_l_h"])), row
            found = by_turbulent_law(row)
        flow = float(row["flow_l_h"])
        if abs(found["flow_m3_s"] / LITRES_PER_HOUR - flow) > 0.5 + 0.001 * flow:
            wrong.append(row)
        if row["velocity_m_s"]:
            velocity = float(row["velocity_m_s"])
            if abs(found["velocity_m_s"] - velocity) > 0.005 + 0.001 * velocity:
                wrong.append(row)
    assert (len(rows), wrong) == (8289, [])
    assert not_turbulent == 140


def test_every_printed_local_loss():
    rows, wrong = table("water_local_loss"), []
    for row in rows:
        found = values(
            "pipe",
            inner_diameter=50,
            temperature=row["temperature_c"],
            velocity=row["velocity_m_s"],
            xi=row["sum_xi"],
        )
        if not within_print(found["local_pa"] / MM_OF_WATER, row["z_mmh2o"]):
            wrong.append(row)
    assert (len(rows), wrong) == (2730, [])


def test_the_catalogue_has_the_dimensions_at_the_head_of_each_printed_column():
    sizes = {(s.id, size.name): size for s in pipe_series().values() for size in s.sizes}
    for row in table("water_friction"):
        size = sizes[row["series"], row["size"]]
        assert size.outer == float(row["outer_mm"]) / 1000
        assert size.bore == float(row["inner_mm"]) / 1000


def test_the_live_table_is_the_printed_one():
    printed = [
        r for r in table("water_friction") if (r["series"], r["temperature_c"]) == ("copper", "80")
    ]
    cells = values("pipe-table", series="copper", temperature=80)["cells"]
    live = {(c["size"], round(c["gradient_pa_m"] / MM_OF_WATER)): c["flow_m3_s"] for c in cells}
    turbulent = [row for row in printed if printed_reynolds(row) > 2100]
    assert len(turbulent) > 300
    for row in turbulent:
        flow = live[row["size"], int(row["r_mmh2o_per_m"])] / LITRES_PER_HOUR
        assert abs(flow - float(row["flow_l_h"])) <= 0.5 + 0.001 * flow, row


def test_the_live_xi_table_is_the_printed_one():
    cells = values("xi-table", temperature=80)["cells"]
    live = {(cell["velocity_m_s"], cell["sum_xi"]): cell["local_pa"] for cell in cells}
    printed = {
        (float(row["velocity_m_s"]), float(row["sum_xi"])): row["z_mmh2o"]
        for row in table("water_local_loss")
        if row["temperature_c"] == "80"
    }
    shared = live.keys() & printed.keys()
    assert len(shared) > 400
    assert all(within_print(live[key] / MM_OF_WATER, printed[key]) for key in shared)


def test_aquatechniks_quick_table():
    """It is 5 v² mbar, which is a density of 1000 kg/m³: water at 4 °C."""
    for row in table("quick_local_loss"):
        found = values(
            "pipe", series="ppr", size=32, temperature=4, velocity=row["velocity_m_s"], xi=1
        )
        assert within_print(found["local_pa"] / 100, row["z_mbar"]), row
