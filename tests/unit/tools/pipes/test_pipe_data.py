import pytest

from tests.support import values


def test_pipe_data_is_the_handbooks():
    inch = next(
        size
        for size in values("pipe-data", series="steel-threaded")["sizes"]
        if size["size"] == "1"
    )
    keys = ("surface_m2_per_m", "area_m2", "volume_m3_per_m", "weight_kg_m")
    assert [inch[key] for key in keys] == pytest.approx([0.104, 590e-6, 0.59e-3, 2.17], rel=0.005)
