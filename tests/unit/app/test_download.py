import pytest

from tests.unit.screen_driver import Screen


@pytest.mark.parametrize(
    ("suffix", "media_type"),
    [
        ("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
        ("csv", "text/csv"),
    ],
)
def test_an_export_is_handed_over_under_its_media_type(suffix, media_type):
    reply = Screen("network-design").do("export.file", suffix).effects
    assert reply["file"]["type"] == media_type
    assert reply["file"]["name"].endswith(f".{suffix}")
