from tests.support import values
from tests.unit.support import ROUND_DUCT


def test_the_charts_working_point_is_the_ducts():
    inputs = ROUND_DUCT | {"surface": "rough", "temperature": 50, "altitude": 1000}
    assert (
        values("duct-chart", **inputs)["gradient_pa_m"] == values("duct", **inputs)["gradient_pa_m"]
    )
