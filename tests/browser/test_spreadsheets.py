"""Each library of first use, in a page that has no network and has loaded none of the others."""

import pytest
from playwright.sync_api import expect

from portata.files.xlsx_export import xlsx_file
from tests.browser.pages import field, figure, go, open_offline
from tests.workbooks import ods_file, ods_sheet, xls_file

ROWS = [
    ["Start node", "End node", "Pipe", "Length [m]", "Flow [l/h]"],
    ["città", "A", "Rame", 4.5, 200],
    ["bagno", "A", "Rame", 9, 160],
    ["A", "caldaia", "Rame", 6, 360],
]
FILES = {
    "xlsx": lambda: xlsx_file([("Rete", ROWS)]),
    "xls": lambda: xls_file(ROWS),
    "ods": lambda: ods_file(ods_sheet(ROWS)),
}


def open_import(page, host, route, path):
    open_offline(page, host)
    go(page, route)
    page.locator(f'[data-do="table.open"][data-name="{path}"]').tap()


@pytest.mark.parametrize("kind", FILES)
def test_a_workbook_is_read_with_no_network(page, host, kind):
    open_import(page, host, "#/network-design", "sections")
    page.set_input_files("[type=file]", {"name": "rete", "mimeType": "", "buffer": FILES[kind]()})
    page.get_by_role("button", name="Usa questi tratti: 3").tap()
    expect(page.get_by_role("button", name="città")).to_be_visible()
    assert figure(page, "total_flow_m3_s") == pytest.approx(360 / 3.6e6)


def test_a_pasted_curve_is_matched_and_then_shared_with_no_network(page, host):
    open_import(page, host, "#/pump", "curve")
    page.get_by_label("Oppure incolla i valori").fill("Menge\tHöhe [m]\n0\t6\n2\t5\n4\t2")
    page.get_by_label("A · Menge").select_option(label="Portata")
    page.get_by_label("B · Höhe").select_option(label="Prevalenza")
    expect(page.locator("#refusal")).to_be_in_viewport(ratio=1)
    page.get_by_role("button", name="Chiudi").tap()
    page.locator('[data-do="table.open"]').tap()
    page.get_by_label("Unità di A").select_option(label="m³/h")
    assert page.evaluate("picker.scrollWidth <= picker.clientWidth")
    page.get_by_role("button", name="Continua").tap()
    page.get_by_role("button", name="Usa questi punti: 3").tap()
    expect(field(page, "curve.2.flow")).to_have_value("4")
    page.get_by_role("button", name="Condividi").tap()
    expect(page.locator("#qr")).to_be_visible()
