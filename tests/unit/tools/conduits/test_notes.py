import pytest

import portata
from tests.support import notes, values
from tests.unit.support import FAST_PIPE, MEETS_A_TEMPERATURE, fitted


def test_a_change_of_section_in_the_wider_segment_is_pointed_out():
    wide, narrow = {"diameter": 315}, {"diameter": 250}
    run = {"medium": "air", "flow": 800}
    assert "misplaced_fitting" in notes(
        "circuit", **run, segments=[fitted(wide, "contraction-tapered"), narrow]
    )
    assert notes("circuit", **run, segments=[wide, fitted(narrow, "contraction-tapered")]) == {}


@pytest.mark.parametrize(
    "tool", ["pipe", "circuit", "variant", "network-design", "network-flows", "network-variant"]
)
def test_the_users_velocity_limit_counts_on_a_given_size(tool):
    # 800 l/h in a bore of 28.4 mm is 0.35 m/s.
    inputs = MEETS_A_TEMPERATURE[tool] | {"temperature": 20}
    assert "high_velocity" in notes(tool, **inputs, max_velocity=0.3)
    assert "high_velocity" not in notes(tool, **inputs, max_velocity=0.5)


def test_a_cautious_difference_informs_and_an_optimistic_one_warns():
    high = portata.run("pipe", {"series": "steel-press", "size": "15", "flow": 400})
    cold = {"temperature": 20}
    low = portata.run("pipe", {"series": "pe100-pn10", "size": "200", "velocity": 2} | cold)
    assert [note["code"] for note in high["notes"] + low["notes"]] == ["methods_differ"] * 2
    assert (high["status"], low["status"]) == ("ok", "warning")


def test_the_note_gives_colebrooks_figure():
    pipe = {"series": "steel-press", "size": "15", "flow": 400}
    other = values("pipe", **pipe, method="colebrook")["gradient_pa_m"]
    assert f"Colebrook {other:.0f}\u00a0Pa/m" in notes("pipe", **pipe)["methods_differ"]
    assert "methods_differ" in notes("circuit", flow=400, segments=[pipe])


def test_an_input_that_plays_no_part_is_pointed_out():
    assert "unused_input" in notes("pipe", **FAST_PIPE, strickler=100)
    assert "unused_input" in notes("pipe", **FAST_PIPE, roughness=0.002)
