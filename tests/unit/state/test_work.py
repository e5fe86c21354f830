"""Imports, exports and reports go a slice at a time, with progress, and can be stopped."""

import json
from base64 import b64decode
from itertools import count

import pytest

from portata.files.table import read_sections
from portata.files.xlsx_export import xlsx_file
from portata.state import work
from portata.tools.registry import tool_on
from tests.unit.screen_driver import Screen
from tests.unit.support import event, restoring

ROWS = [["Tratto", "Da", "A", "Materiale", "L (m)", "G (l/h)"]] + [
    [f"T{n}", "S", "", "Rame", "4", "100"] for n in range(150)
]
CSV = "\n".join(map(";".join, ROWS)).encode()


@pytest.fixture(autouse=True)
def a_step_takes_ten_milliseconds(monkeypatch):
    ticks = count()
    monkeypatch.setattr(work, "monotonic", lambda: next(ticks) / 100)


def importing(content=CSV):
    return Screen("network-design").do("table.open", "sections"), event("table.file", "", content)


def importing_a_workbook():
    return importing(xlsx_file([("Rete", ROWS)]))


def using():
    screen, first = importing()
    return screen.send(first), event("table.use")


def exporting():
    screen, first = using()
    return screen.send(first).do("export.open"), event("export.file", "xlsx")


def reporting_a_network():
    screen, first = using()
    return screen, event("open", value=screen.send(first).route.replace("#/", "#/report/"))


def reporting_a_job():
    screen, first = restoring()
    return screen.send(first), event("open", value="#/report/job?id=j0")


TASKS = {
    restoring: "Casa 129",
    importing: "Usa questi tratti: 150",
    importing_a_workbook: "Usa questi tratti: 150",
    using: "T0",
    exporting: "XLSX",
    reporting_a_network: "T149",
    reporting_a_job: "Casa 0",
}


@pytest.mark.parametrize("task", TASKS)
def test_it_shows_a_bar_that_only_rises_and_then_its_outcome(task):
    screen, first = task()
    assert 'id="task"' in screen.app.handle([first])["html"]
    shares = []
    while screen.app.state.task:
        shares.append(screen.app.state.task.progress)
        page = screen.app.handle([event("work")])
    assert len(shares) > 10
    assert shares == sorted(shares)
    assert 0 <= shares[0] < 0.5 < shares[-1] <= 1
    assert 'id="task"' not in page["html"]
    assert TASKS[task] in page["html"]


@pytest.mark.parametrize("task", TASKS)
def test_stopping_it_changes_nothing(task):
    screen, first = task()
    app = screen.app
    before = json.dumps([app.state.records.all, [draft.route for draft in app.drafts.values()]])
    for step in (first, *[event("work")] * 8):
        assert app.handle([step])["busy"]
    page = app.handle([event("stop-task")])
    assert (page["busy"], page["patches"], "file" in page) == (False, [], False)
    assert json.dumps([app.state.records.all, [d.route for d in app.drafts.values()]]) == before


def test_a_stopped_report_can_be_had_again():
    screen, first = reporting_a_job()
    screen.app.handle([first, event("stop-task")])
    assert screen.do("report-again").html.count('class="chapter"') == 40
    assert (
        b64decode(screen.do("report-file").effects["file"]["content"]).count(b"<h2>Un tubo") == 40
    )


def test_a_fault_in_a_late_row_is_named():
    screen, first = importing(CSV + b"\nT150;S;;Rame;-4;100")
    assert "152" in screen.send(first).html.partition('id="refusal"')[2][:600]


def test_the_sections_used_are_those_read_and_the_address_follows():
    screen, first = using()
    sections = read_sections(CSV, tool_on("network-design")).rows
    assert screen.send(first).reopened().number("total_flow_m3_s") == pytest.approx(
        len(sections) * 100 / 3.6e6
    )
