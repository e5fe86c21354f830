"""Whatever goes wrong, the app still works or says what to do, and a saved job is not lost."""

import json

import pytest
from playwright.sync_api import expect

from scripts.chromium import launch_options
from scripts.local_site import ENGINE_READY, OFFLINE_READY
from tests.browser.conftest import AS_A_PHONE
from tests.browser.pages import field, figure, go, open_ready, save_job
from tests.browser.releases import publish_update

JOB = "Scuola Verdi"
INCOMPLETE = "html[data-offline=incomplete]"
FETCHED_AT_THE_BROWSERS_WILL = {"icon-32.png", "manifest.json"}

EVICT = """async (end) => {
    for (const name of await caches.keys()) {
        const cache = await caches.open(name);
        for (const request of await cache.keys()) {
            if (request.url.endsWith(end)) await cache.delete(request);
        }
    }
}"""

TRY_TO_UPDATE = """async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    while (worker?.state === "installing") {
        await new Promise((changed) => { worker.onstatechange = changed });
    }
    return worker?.state;
}"""


def notice(page, state):
    return page.locator(f'.notice[data-state="{state}"]')


def install_with_a_job(page, host):
    open_ready(page, host.url + "#/pipe")
    save_job(page, JOB)
    page.wait_for_selector(OFFLINE_READY)


def expect_job_after_reload(page):
    page.reload()
    page.wait_for_selector(ENGINE_READY)
    page.evaluate("location.hash = '#/jobs'")
    expect(page.get_by_role("link", name=JOB).first).to_be_visible()


def expect_answers(page):
    go(page, "#/pipe")
    field(page, "flow").fill("1800")
    assert figure(page, "flow_m3_s") == pytest.approx(0.0005)


def jobs_backed_up(page, state):
    with page.expect_download() as download:
        notice(page, state).locator('[data-page="backup"]').tap()
    return [job["name"] for job in json.loads(download.value.path().read_bytes())["jobs"]]


def shorten_patience(host):
    worker = host.folder / "service-worker.js"
    script = worker.read_text(encoding="utf-8")
    assert "STALLED_AFTER_MS = 20_000" in script
    shortened = script.replace("STALLED_AFTER_MS = 20_000", "STALLED_AFTER_MS = 3000")
    worker.write_text(shortened, encoding="utf-8")


def test_the_first_visit_shows_how_many_of_the_bytes_have_arrived(page, host):
    total = sum(file.stat().st_size for file in host.folder.rglob("*") if file.is_file())
    held_back = next(host.folder.rglob("*.wasm")).stat().st_size / 2
    share = 1 - held_back / total
    host.faults[".wasm"] = "stall"
    page.goto(host.url + "#/pipe")
    bar = page.get_by_role("progressbar", name="senza rete")
    for route in ("#/pipe", "#/"):
        page.evaluate("route => { location.hash = route }", route)
        page.wait_for_selector("#form" if route == "#/pipe" else "#offline")
        page.wait_for_function(
            "([bar, share]) => Math.abs(bar.position - share) < 0.015",
            arg=[bar.element_handle(), share],
        )
        expect(bar).to_be_visible()


@pytest.mark.parametrize("fault", ["drop", "stall"])
def test_an_interrupted_install_says_so_and_resumes_with_what_it_has(page, host, fault):
    shorten_patience(host)
    host.faults["licences.txt"] = fault
    open_ready(page, host.url + "#/pipe")
    save_job(page, JOB)
    page.evaluate("location.hash = '#/'")
    page.wait_for_selector(INCOMPLETE)
    page.wait_for_selector("#offline")
    host.faults.clear()
    host.requests.clear()
    notice(page, "incomplete").get_by_role("button", name="Riprova").tap()
    page.wait_for_selector(OFFLINE_READY)
    fetched = {path.rpartition("/")[2] for path in host.requests}
    assert fetched - FETCHED_AT_THE_BROWSERS_WILL == {"service-worker.js", "licences.txt"}
    host.stop()
    expect_job_after_reload(page)


def test_a_broken_update_leaves_the_old_version_until_a_whole_one_arrives(page, host, tmp_path):
    install_with_a_job(page, host)
    old = page.locator("html").get_attribute("data-version")
    publish_update(host, tmp_path)
    shorten_patience(host)
    sheet = next(host.folder.glob("app-*/app.css"))
    intact = sheet.read_bytes()
    for fault in ("drop", "stall", "corrupt"):
        host.faults = {} if fault == "corrupt" else {"app.css": fault}
        sheet.write_bytes(intact.swapcase() if fault == "corrupt" else intact)
        assert page.evaluate(TRY_TO_UPDATE) == "redundant", fault
        expect(notice(page, "update")).to_be_hidden()
    expect_job_after_reload(page)
    page.wait_for_selector(f'{OFFLINE_READY}[data-version="{old}"]')
    expect_answers(page)

    sheet.write_bytes(intact)
    # Again and again, as one try may join the browser's own, begun on the damaged file.
    page.evaluate("setInterval(() => dispatchEvent(new Event('online')), 1000)")
    notice(page, "update").get_by_role("button").tap()
    page.wait_for_selector(f'{ENGINE_READY}:not([data-version="{old}"])')
    page.evaluate("location.hash = '#/jobs'")
    expect(page.get_by_role("link", name=JOB).first).to_be_visible()


def test_a_cache_that_has_lost_files_is_mended_or_owned_up_to(page, host, watch):
    install_with_a_job(page, host)
    page.evaluate(EVICT, "portata.zip")
    expect_job_after_reload(page)
    page.wait_for_selector(OFFLINE_READY)
    host.stop()
    page.evaluate(EVICT, "icon-512.png")
    expect_job_after_reload(page)
    page.wait_for_selector(INCOMPLETE)
    watch.let_the_engine_fail()
    page.evaluate(EVICT, "portata.zip")
    page.reload()
    assert jobs_backed_up(page, "failed") == [JOB]


def test_damaged_webassembly_in_the_http_cache_is_not_run(start_phone, host):
    host.cache_control = "max-age=1000"
    wasm = next(host.folder.rglob("*.wasm"))
    with start_phone() as phone:
        page = phone.new_page()
        open_ready(page, host.url)
        page.wait_for_selector(OFFLINE_READY)
        wasm.write_bytes(b"damaged")
        # From outside the service worker's scope, so that the HTTP cache takes it.
        page.goto(host.origin)
        refetch = "async (url) => (await fetch(url, { cache: 'reload' })).text()"
        path = wasm.relative_to(host.folder).as_posix()
        assert page.evaluate(refetch, host.url + path) == "damaged"
        host.stop()
        open_ready(page, host.url)
        expect_answers(page)


def test_without_webassembly_the_page_explains_and_still_backs_up(page, host, watch):
    install_with_a_job(page, host)
    watch.let_the_engine_fail()
    page.add_init_script("delete globalThis.WebAssembly")
    page.reload()
    page.wait_for_selector("#form")
    expect(notice(page, "unsupported")).to_contain_text("WebAssembly")
    assert jobs_backed_up(page, "unsupported") == [JOB]
    expect(notice(page, "failed")).to_be_hidden()


def test_with_storage_blocked_it_calculates_and_offers_the_job_as_a_file(
    start_phone, host, tmp_path
):
    # Chromium's "block all cookies" refuses local storage, IndexedDB and service workers alike.
    blocked = {"profile": {"default_content_setting_values": {"cookies": 2}}}
    preferences = tmp_path / "profile" / "Default" / "Preferences"
    preferences.parent.mkdir(parents=True)
    preferences.write_text(json.dumps(blocked))
    with start_phone() as phone:
        page = phone.new_page()
        open_ready(page, host.url)
        expect(notice(page, "unavailable")).to_be_visible()
        expect(notice(page, "no-storage")).to_be_visible()
        expect_answers(page)
        save_job(page, JOB, "unsaved")
        assert jobs_backed_up(page, "not-saved") == [JOB]
        expect(notice(page, "partial-backup")).to_be_visible()


def test_on_plain_http_it_works_keeps_jobs_and_asks_for_https(browser_type, host, watch):
    options = launch_options()
    options["args"] += ["--host-resolver-rules=MAP portata.test 127.0.0.1", "--no-proxy-server"]
    watch.origin = host.origin.replace("127.0.0.1", "portata.test")
    with browser_type.launch(**options) as browser:
        page = watch.over(browser.new_context(**AS_A_PHONE)).new_page()
        open_ready(page, host.url.replace(host.origin, watch.origin))
        expect(notice(page, "insecure")).to_be_visible()
        expect_answers(page)
        save_job(page, JOB)
        expect_job_after_reload(page)


def test_chromes_heap_sampler_does_not_crash_the_tab(page, host):
    """Chrome turns its sampler on at random; here it is on, and samples far more often."""
    page.goto(host.origin)
    page.context.new_cdp_session(page).send("Memory.startSampling", {"samplingInterval": 4000})
    open_ready(page, host.url + "#/pipe")
    page.locator('[data-do="share.open"]').first.tap()
    expect(page.locator("#qr")).to_be_visible()
