import pytest

from tests.support import errors
from tests.unit.support import FAST_PIPE


@pytest.mark.parametrize(
    ("liquid", "refused"),
    [
        ({"temperature": -0.1}, {"temperature": "frozen"}),
        ({"temperature": 151}, {"temperature": "out_of_range"}),
        ({"fluid": "ethylene-glycol", "glycol": 20, "temperature": -15}, {"temperature": "frozen"}),
        (
            {"fluid": "ethylene-glycol", "glycol": 20, "temperature": 101},
            {"temperature": "out_of_range"},
        ),
        ({"fluid": "ethylene-glycol", "glycol": 58}, {"glycol": "out_of_range"}),
        ({"fluid": "ethylene-glycol"}, {"glycol": "required"}),
        ({"glycol": 30}, {"glycol": "conflict"}),
    ],
)
def test_a_liquid_outside_the_data_is_refused_not_clamped(liquid, refused):
    assert errors("pipe", **FAST_PIPE, **liquid) == refused
