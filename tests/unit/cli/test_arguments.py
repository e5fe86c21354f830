import json

import pytest

import portata
from portata.cli import main
from tests.support import copper

SEGMENTS = [copper("22 × 1", 10, 4)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_list_comes_from_a_file_in_any_usual_encoding(encoding, tmp_path, capsys):
    file = tmp_path / "segments.json"
    file.write_text(json.dumps(SEGMENTS, ensure_ascii=False, indent=1), encoding, newline="\r\n")
    assert main(["calc", "circuit", "flow=800", f"segments=@{file}", "--json"]) == 0
    expected = portata.run("circuit", {"flow": 800, "segments": SEGMENTS})
    assert json.loads(capsys.readouterr().out) == expected


@pytest.mark.parametrize("content", [None, b"", b"\x89PNG\0\0", b"[{"])
def test_a_bad_file_is_refused_by_its_field(content, tmp_path, capsys):
    file = tmp_path / "segments.json"
    if content is not None:
        file.write_bytes(content)
    assert main(["calc", "circuit", "flow=800", f"segments=@{file}", "--json"]) == 2
    assert [error["field"] for error in json.loads(capsys.readouterr().out)["errors"]] == [
        "segments"
    ]
