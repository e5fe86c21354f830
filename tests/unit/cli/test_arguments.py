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


def calc(tool, name, text, *more, tmp_path, capsys):
    (tmp_path / "table.csv").write_text(text, "utf-8")
    main(["calc", tool, f"{name}=@{tmp_path / 'table.csv'}", *more, "--json"])
    return json.loads(capsys.readouterr().out)


def test_a_curve_and_a_valves_table_come_from_files(tmp_path, capsys):
    where = {"tmp_path": tmp_path, "capsys": capsys}
    reply = calc("valve", "valve_table", "Giri;1;3\nKv;1;5", "flow=900", "pressure_drop=9", **where)
    assert reply["values"]["setting"] == pytest.approx(2, rel=0.01)
    (tmp_path / "net.csv").write_text("from,series,size,length,kv\nS,copper,22x1,0,1")
    text = "Q [m3/h];H [kPa]\n0;100\n1;100\n2;100"
    reply = calc("network-flows", "curve", text, f"sections=@{tmp_path / 'net.csv'}", **where)
    assert reply["values"]["total_flow_m3_s"] == pytest.approx(1 / 3600, rel=0.02)


def test_columns_are_matched_in_the_command(tmp_path, capsys):
    where = {"tmp_path": tmp_path, "capsys": capsys}
    text = "Von;Werkstoff;Länge;Menge\nS;Cu;400;0,25\n"
    (error,) = calc("network-design", "sections", text, **where)["errors"]
    assert "sections.C='length [m]'" in error["text"]
    said = ["sections.A=from", "sections.b=series", "sections.C=length [cm]"]
    reply = calc("network-design", "sections", text, *said, "sections.D=flow[m3/h]", **where)
    assert reply["values"]["total_flow_m3_s"] == pytest.approx(0.25 / 3600)
    for slip in ("sections.Z=flow", "sections.D=flw", "sections.D=flow [m]", "sections.headers=x"):
        (error,) = calc("network-design", "sections", text, *said, slip, **where)["errors"]
        assert error["field"] == "sections"


def test_the_tools_refusal_names_the_sheets_row_and_column(tmp_path, capsys):
    text = "Rete\nfrom,to,series,length,flow\nT1,A,Cu,4,100\nT2,A,Cu,4,200\nA,S,Cu,9,500\n"
    reply = calc("network-design", "sections", text, tmp_path=tmp_path, capsys=capsys)
    (error,) = reply["errors"]
    assert (error["field"], error["code"]) == ("sections.S-A.flow", "wrong_sum")
    assert "Row 5, column E (flow): This main says 500" in error["text"]
