import pytest

from tests.support import notes
from tests.unit.support import PVC_RUN


@pytest.mark.parametrize(
    ("tool", "inputs", "slip"),
    [
        ("variant", {"planned": PVC_RUN, "variant": PVC_RUN, "flow": 800}, {"flow": 0.8}),
        (
            "variant",
            {"planned": PVC_RUN, "variant": PVC_RUN, "situation": "radiator", "power": 1.5},
            {"power": 1500},
        ),
        ("pump-power", {"flow": 2000, "head": 4}, {"head": 4000}),
        ("pipe-size", {"series": "copper", "flow": 1500}, {"flow": 1.5}),
    ],
)
def test_a_slip_of_the_unit_is_queried(tool, inputs, slip):
    assert "unusual_input" not in notes(tool, **inputs)
    assert "unusual_input" in notes(tool, **inputs | slip)
