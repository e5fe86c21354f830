"""How far the methods lie from Colebrook: `python -m tests.benchmarks.methods`."""

from collections import defaultdict
from itertools import product

from portata.catalogue.ducts import DIAMETERS_MM, ROUGHNESS
from portata.catalogue.pipes import pipe_series
from tests.support import MM_OF_WATER, table, values


def water_differences():
    """At the flow of each turbulent cell of the printed tables."""
    for row in table("water_friction"):
        pipe = {"series": row["series"], "size": row["size"], "flow": row["flow_l_h"]}
        pipe["temperature"] = row["temperature_c"]
        reference = values("pipe", **pipe, method="colebrook")
        if reference["reynolds"] >= 2500:
            printed = float(row["r_mmh2o_per_m"]) * MM_OF_WATER / reference["gradient_pa_m"]
            strickler = values("pipe", **pipe, method="strickler")["gradient_pa_m"]
            yield f"Printed tables, {pipe_series()[row['series']].material}", printed
            yield "Printed tables, all", printed
            yield "Strickler, all", strickler / reference["gradient_pa_m"]


def air_differences():
    for surface, diameter, velocity in product(ROUGHNESS, DIAMETERS_MM, (1, 2, 5, 10, 20)):
        duct = {"surface": surface, "diameter": diameter, "velocity": velocity}
        ours, reference = (values("duct", **duct, method=m) for m in ("handbook", "colebrook"))
        yield f"Altshul-Tsal, {surface}", ours["gradient_pa_m"] / reference["gradient_pa_m"]


if __name__ == "__main__":
    groups = defaultdict(list)
    for name, ratio in (*water_differences(), *air_differences()):
        groups[name].append(100 * (ratio - 1))
    for name, found in sorted(groups.items()):
        far = sum(abs(percent) > 10 for percent in found) / len(found)
        print(f"| {name} | {min(found):+.0f} to {max(found):+.0f} % | {100 * far:.0f} % |")
