import pytest

import portata
from tests.support import notes
from tests.unit.screen_driver import Screen


@pytest.mark.parametrize(
    ("series", "size", "code", "status", "told"),
    [
        ("multilayer", "20", "wall_assumed", "ok", "20×2.5"),
        ("multistrato", "20", "wall_assumed", "warning", "20×2,"),
        ("copper", "28", "wall_assumed", "ok", "28×1.5"),
        ("copper", "35x1.2", "unlisted_size", "ok", "32.6"),
        ("pe100-pn16", "DN 32", "nominal_bore_assumed", "warning", "40×3.7"),
    ],
)
def test_what_was_taken_for_granted_is_said(series, size, code, status, told):
    pipe = {"series": series, "size": size, "flow": 500, "temperature": 20, "method": "colebrook"}
    assert told in notes("pipe", **pipe)[code]
    assert portata.run("pipe", pipe)["status"] == status
    assert f'data-note="{code}"' in Screen("pipe", pipe).reopened().html


@pytest.mark.parametrize(
    ("series", "size"), [("copper", "15"), ("pe100-pn16", "32"), ("pex", "16x2")]
)
def test_a_size_that_leaves_no_doubt_has_no_such_note(series, size):
    assert not {"wall_assumed", "unlisted_size"} & set(
        notes("pipe", series=series, size=size, flow=500)
    )
