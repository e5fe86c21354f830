import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import copper, errors, values


def test_it_adds_up_its_segments_each_at_its_own_flow():
    first, second = copper("22x1", 10, 4), copper("15x1", 3, kv=1.5, flow=200)
    found = values("circuit", flow=800, segments=[first, second])
    apart = [values("pipe", **first, flow=800), values("pipe", **second)]
    for key in ("total_pa", "friction_pa", "local_pa", "volume_m3"):
        assert found[key] == pytest.approx(sum(pipe[key] for pipe in apart))
    assert found["max_velocity_m_s"] == apart[0]["velocity_m_s"]
    assert [segment["total_pa"] for segment in found["segments"]] == [p["total_pa"] for p in apart]


@given(st.floats(0.1, 99), st.floats(1, 5000))
def test_cutting_a_pipe_in_two_changes_nothing(cut, flow):
    whole = values("circuit", flow=flow, segments=[copper("28", 100)])
    halves = values("circuit", flow=flow, segments=[copper("28", cut), copper("28", 100 - cut)])
    assert halves["total_pa"] == pytest.approx(whole["total_pa"])


def test_zero_flow_gives_zero_loss():
    assert values("circuit", flow=0, segments=[copper("28", 9, extra_loss=3)])["total_pa"] == 0


def test_errors_name_the_segment():
    segments = [copper("28", -1), copper("29", 1, lenght=2), 7]
    assert errors("circuit", flow=800, segments=segments) == {
        "segments.0.length": "negative",
        "segments.1.size": "unknown_size",
        "segments.1.lenght": "unknown_field",
        "segments.2": "wrong_type",
    }
    assert errors("circuit", flow=1, segments=[copper("28", 1, kv=0)]) == {
        "segments.0.kv": "shut_valve"
    }
    assert errors("circuit", flow=1, segments=[]) == {"segments": "required"}
    assert errors("circuit", flow=1, segments=[{}] * 201) == {"segments": "too_many"}
