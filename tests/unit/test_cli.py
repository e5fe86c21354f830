import json

import pytest

import portata
from portata.cli import main
from tests.support import copper

PIPE = ["calc", "pipe", "series=copper", "size=22x1"]
SEGMENTS = [copper("22 × 1", 10, 4)]


def test_json_is_what_run_returns_wherever_the_options_stand(capsys):
    assert main([*PIPE, "--json", "flow=1,5 m3/h", "--lang", "it", 'fittings={"bend-90":4}']) == 0
    inputs = copper("22x1", 1, 4) | {"flow": "1,5 m3/h"}
    assert json.loads(capsys.readouterr().out) == portata.run("pipe", inputs, "it")


def test_the_plain_answer_has_the_handbooks_figure(capsys):
    assert main([*PIPE, "flow=1045", "length=10", "--lang=it", "--working"]) == 0
    printed = capsys.readouterr().out
    assert printed.splitlines()[0].split() == ["Perdita", "di", "carico", "500", "mm", "c.a."]
    assert "eq. 8" in printed


def test_errors_name_their_fields_and_exit_2(capsys):
    assert main([*PIPE, "flow=-1", "l/h", "size=28"]) == 2
    printed = capsys.readouterr()
    assert [line.split(":")[0] for line in printed.err.splitlines()] == ["l/h", "size", "flow"]
    assert printed.out == ""
    assert main(["calc", "teapot", "--json"]) == 2
    assert json.loads(capsys.readouterr().out)["errors"][0]["field"] == "tool"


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


def test_help_comes_from_the_declaration(capsys):
    assert main(["calc", "variant", "--help"]) == 0
    printed = capsys.readouterr().out
    assert all(word in printed for word in ("rest_loss", "kPa", "bend-90", "steel-threaded"))
