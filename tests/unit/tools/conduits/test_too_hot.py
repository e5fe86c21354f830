"""Heat that a material does not take, in every tool that meets a temperature."""

import pytest

from tests.support import copper, notes, values, with_changes
from tests.unit.support import MEETS_A_TEMPERATURE, PVC_RUN


@pytest.mark.parametrize("tool", MEETS_A_TEMPERATURE)
def test_every_tool_says_that_pvc_does_not_take_80_degrees(tool):
    assert "too_hot" in notes(tool, **MEETS_A_TEMPERATURE[tool], temperature=80)
    assert "too_hot" not in notes(tool, **MEETS_A_TEMPERATURE[tool], temperature=45)


@pytest.mark.parametrize("tool", ["variant", "network-variant"])
def test_too_hot_fails_unless_the_temperature_is_the_default(tool):
    inputs = MEETS_A_TEMPERATURE[tool]
    assert values(tool, **inputs, temperature=50)["verdict"] == "fail"
    assert (values(tool, **inputs)["verdict"], "too_hot" in notes(tool, **inputs)) == ("ok", True)


def test_the_limit_is_on_the_flow_and_not_on_the_mean():
    inputs = MEETS_A_TEMPERATURE["variant"]
    assert values("variant", **inputs, temperature=42, delta_t=10)["verdict"] == "fail"
    assert values("variant", **inputs, situation="heat-pump")["verdict"] == "fail"


def test_a_material_that_is_too_hot_is_never_suggested():
    equivalents = values("pipe-size", series="copper", flow=800, temperature=70)["equivalents"]
    assert (equivalents["pvc-pn10"]["size"], equivalents["pe100-pn10"]["size"]) == (None, None)
    assert equivalents["pex"]["size"]
    inputs = {"flow": 800, "temperature": 70, "planned": [copper("28", 10)], "variant": PVC_RUN}
    (remedy,) = values("variant", **inputs)["remedies"]
    assert (remedy["kind"], remedy["series"]) == ("material", "copper")
    assert values("variant", **with_changes(inputs, remedy["changes"]))["verdict"] == "ok"
