"""The command's output, as Windows needs it."""

import io
import sys
import zipfile

import pytest

from portata.cli import main
from portata.cli.output import spell_out_missing_signs
from portata.locale import LANGUAGES
from portata.quantities.style import Style
from portata.reports import text as text_report
from portata.toolkit.runner import answer
from portata.tools.registry import SCREENS, tool_on
from tests.unit.support import SAMPLE_JOB

PIPE = ["calc", "pipe", "series=copper", "size=22x1", "flow=1045"]


@pytest.mark.parametrize(
    "command",
    [
        [*PIPE, "--working"],
        [*PIPE, "--json"],
        [*PIPE, "--csv"],
        ["calc", "pipe-chart", "series=copper", "--svg"],
        ["report", str(SAMPLE_JOB)],
        ["report", str(SAMPLE_JOB), "--json"],
        ["report", str(SAMPLE_JOB), "--html"],
    ],
)
def test_a_file_gets_what_would_have_been_printed(command, tmp_path, capsysbinary):
    assert main(command) == 0
    printed = capsysbinary.readouterr().out
    assert main([*command, "--output", str(tmp_path / "out")]) == 0
    assert capsysbinary.readouterr().out == b""
    assert (tmp_path / "out").read_bytes() == printed != b""


def test_the_files_ending_chooses_the_format_unless_a_flag_does(tmp_path):
    file = tmp_path / "tubo.XLSX"
    assert main([*PIPE, f"--output={file}"]) == 0
    assert zipfile.is_zipfile(file)
    assert main([*PIPE, "--json", f"--output={file}"]) == 0
    assert file.read_text().startswith("{")


def test_no_file_is_lost_to_a_mistake(tmp_path, capsys):
    job, fittings = tmp_path / "job.txt", tmp_path / "fittings.json"
    job.write_bytes(SAMPLE_JOB.read_bytes())
    fittings.write_text("{}")
    assert main(["report", str(job), "--output", str(tmp_path / "." / "job.txt")]) == 2
    assert main([*PIPE, f"fittings=@{fittings}", "--output", str(fittings)]) == 2
    assert main([*PIPE, "length=-1", "--output", str(job)]) == 2
    assert main([*PIPE, "--output", str(tmp_path / "no" / "folder")]) == 2
    assert (job.read_bytes(), fittings.read_text()) == (SAMPLE_JOB.read_bytes(), "{}")
    said = capsys.readouterr().err
    assert (said.count("is also an input"), said.count("cannot write to")) == (2, 1)


def printed_in(encoding, text, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding))
    spell_out_missing_signs()
    print(text, end="", flush=True)
    return sys.stdout.buffer.getvalue().decode(encoding)


def test_signs_that_a_code_page_lacks_are_spelt_out_and_keep_their_meaning(monkeypatch):
    text = "−5.5 °C ≤ 1\u202f200 mmH₂O; Σξ ρ v² √f T⁴; più"
    assert printed_in("utf-8", text, monkeypatch) == text
    wanted = "-5.5 °C <= 1 200 mmH2O; sum xi rho v² sqrt f T^4; più"
    assert printed_in("cp1252", text, monkeypatch) == wanted


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "ascii"])
def test_no_tool_prints_an_escape(encoding, monkeypatch):
    for tool in map(tool_on, SCREENS):
        reply = answer(tool, tool.example, None)
        for style in map(Style.usual, LANGUAGES):
            result = text_report.result_text(reply, reply.result, style, working=True)
            text = result + text_report.tool_help(tool, style)
            assert "\\" not in printed_in(encoding, text, monkeypatch), tool.screen
