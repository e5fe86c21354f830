import pytest
from playwright.sync_api import expect

from portata.files.links import screen_route
from portata.tools.registry import SCREENS
from scripts.local_site import ENGINE_READY, OFFLINE_READY
from tests.browser.pages import field, figure, go, open_offline, open_ready, output
from tests.browser.releases import publish_update

KEEP_THE_WORKER_BUSY_AFTER_A_TAP = """() => addEventListener("click", () => {
  const worker = navigator.serviceWorker.controller;
  setTimeout(clearInterval, 300, setInterval(() => worker.postMessage("busy"), 4));
}, true)"""


def test_after_one_visit_a_new_browser_works_with_the_server_gone(start_phone, host):
    with start_phone() as phone:
        page = phone.new_page()
        page.goto(host.url)
        expect(page.get_by_text("Pronta anche senza rete")).to_be_visible()
        session = phone.new_cdp_session(page)
        assert session.send("Page.getInstallabilityErrors")["installabilityErrors"] == []
    host.stop()
    with start_phone() as phone:
        page = phone.new_page()
        open_ready(page, host.url + "index.html?from=icon")
        page.wait_for_selector(OFFLINE_READY)
        for screen in SCREENS:
            go(page, screen_route(screen))
            assert page.locator("output[data-si], table.grid").count()
        go(page, "#/variant")
        page.fill('[name="variant.0.length"]', "45")
        expect(output(page, "verdict")).to_have_text("Non va bene")
        page.reload()
        page.get_by_role("button", name="English").tap()
        page.wait_for_selector(ENGINE_READY)
        expect(output(page, "verdict")).to_have_text("It does not work")


def test_it_is_not_called_ready_while_a_file_is_damaged(page, host, watch):
    intact = (host.folder / "licences.txt").read_bytes()
    (host.folder / "licences.txt").write_bytes(intact[:-9])
    open_ready(page, host.url)
    page.wait_for_selector("html[data-offline=incomplete]")
    expect(page.get_by_text("Pronta anche senza rete")).to_be_hidden()
    (host.folder / "licences.txt").write_bytes(intact)
    page.get_by_role("button", name="Riprova").tap()
    page.wait_for_selector(OFFLINE_READY)
    assert all("licences.txt" in error for error in watch.errors)
    watch.errors.clear()


def test_an_update_waits_for_a_tap_and_never_mixes_versions(page, host, tmp_path):
    open_ready(page, host.url + "#/pipe")
    page.wait_for_selector(OFFLINE_READY)
    page.evaluate("caches.open('another app')")
    field(page, "flow").fill("1234")
    old = page.locator("html").get_attribute("data-version")
    publish_update(host, tmp_path)
    host.requests.clear()

    for _ in range(2):
        page.reload()
        page.wait_for_selector(ENGINE_READY)
        expect(page.get_by_role("button", name="Aggiorna")).to_be_visible()
        expect(page.locator("html")).to_have_attribute("data-version", old)
        expect(page.locator("h1")).to_have_css("font-style", "normal")
    other_tab = page.context.new_page()
    open_ready(other_tab, host.url + "#/circuit")

    page.get_by_role("button", name="Aggiorna").tap()
    for tab in (page, other_tab):
        tab.wait_for_selector(f'{ENGINE_READY}[data-offline=ready]:not([data-version="{old}"])')
        expect(tab.locator("h1")).to_have_css("font-style", "italic")
    expect(field(page, "flow")).to_have_value("1234")
    expect(page.get_by_role("button", name="Aggiorna")).to_be_hidden()
    names = page.evaluate("caches.keys()")
    assert old not in "".join(names)
    assert len([name for name in names if "snapshot" not in name]) == 3
    assert "another app" in names
    assert [path for path in host.requests if "runtime-" in path] == []


def test_an_update_goes_through_though_the_old_worker_is_in_use_at_the_tap(page, host, tmp_path):
    open_ready(page, host.url + "#/pipe")
    page.wait_for_selector(OFFLINE_READY)
    old = page.locator("html").get_attribute("data-version")
    publish_update(host, tmp_path)
    page.evaluate("dispatchEvent(new Event('online'))")
    page.evaluate(KEEP_THE_WORKER_BUSY_AFTER_A_TAP)
    page.get_by_role("button", name="Aggiorna").tap()
    page.wait_for_selector(f'{ENGINE_READY}:not([data-version="{old}"])')
    expect(page.get_by_text("Passo alla nuova versione")).to_be_hidden()


@pytest.mark.parametrize("lost", ["runtime-*/pyodide/python_stdlib.zip", "app-*/portata.zip"])
def test_a_failed_start_is_explained_and_what_was_typed_survives_the_retry(page, host, watch, lost):
    file = next(host.folder.glob(lost))
    content = file.read_bytes()
    file.write_bytes(b"damaged")
    page.goto(host.url + "#/pipe")
    field(page, "flow").fill("1234")
    expect(page.get_by_text("Il calcolo si è fermato o non è partito")).to_be_visible()
    file.write_bytes(content)
    page.get_by_role("button", name="Riprova").tap()
    page.wait_for_selector(ENGINE_READY)
    expect(field(page, "flow")).to_have_value("1234")
    watch.errors.clear()


def test_a_pasted_link_opens_with_no_network(page, host):
    open_offline(page, host)
    page.get_by_role("link", name="Apri un link").tap()
    message = "Ecco: https://example.org/#/pipe?series=copper&size=22x1&flow=720."
    page.get_by_label("Un link che hai ricevuto").fill(message)
    page.get_by_role("button", name="Apri", exact=True).tap()
    assert figure(page, "flow_m3_s") == pytest.approx(720 / 3.6e6)
