"""A start resumes from the snapshot that the one before kept, and falls back to a plain start."""

from math import pi

import pytest
from playwright.sync_api import expect

from scripts.local_site import ENGINE_READY, OFFLINE_READY
from tests.browser.pages import (
    SNAPSHOT_KEPT,
    SNAPSHOT_KEY,
    field,
    figure,
    open_ready,
    run_python,
    save_job,
)

PIPE = "#/pipe?series=copper&size=22x1&flow=1045"
VELOCITY = 1045 / 3_600_000 / (pi * 0.010**2)


SPOIL = f"""async (how) => {{
    const cache = await caches.open((await caches.keys()).find((name) => /snapshot/.test(name)));
    const [entry] = await cache.keys();
    const memory = new Uint8Array(await (await cache.match(entry)).arrayBuffer());
    const noted = JSON.parse(localStorage[{SNAPSHOT_KEY}]);
    if (how === "evicted") return cache.delete(entry);
    if (how === "one bit") memory[memory.length - 1] ^= 1;
    if (how === "another browser") noted.maker += " 2";
    if (how === "will not load") {{
        memory.fill(0, 0, 4);
        noted.hash = new Uint8Array(await crypto.subtle.digest("SHA-256", memory)).join();
    }}
    localStorage[{SNAPSHOT_KEY}] = JSON.stringify(noted);
    await cache.put(entry, new Response(memory));
}}"""

FAIL_IF_RESUMED = """let connect;
Object.defineProperty(window, "portataConnect", {
    set: (given) => { connect = given },
    get: () => document.documentElement.dataset.start === "resumed" ? undefined : connect,
})"""


def first_visit(page, host):
    open_ready(page, host.url + PIPE)
    page.wait_for_selector(OFFLINE_READY)
    page.wait_for_function(SNAPSHOT_KEPT)


def restart(page):
    """How the engine started; it must have the right answer either way."""
    page.reload()
    page.wait_for_selector(ENGINE_READY)
    assert figure(page, "velocity_m_s") == pytest.approx(VELOCITY)
    return page.locator("html").get_attribute("data-start")


def test_later_starts_resume_offline_and_can_still_import_install_and_draw_lots(page, host):
    first_visit(page, host)
    host.stop()
    lots = set()
    for _ in range(2):
        assert restart(page) == "resumed"
        lots.add(run_python(page, "import random\nfound = random.random()"))
    assert len(lots) == 2
    page.locator('[data-do="share.open"]').first.tap()
    expect(page.locator("#qr")).to_be_visible()


def test_a_snapshot_that_is_not_right_is_replaced(page, host):
    first_visit(page, host)
    for how in ("evicted", "one bit", "will not load", "another browser"):
        page.evaluate(SPOIL, how)
        assert restart(page) == "plain", how
        page.wait_for_function(SNAPSHOT_KEPT)
        assert restart(page) == "resumed", how


def test_if_resumed_starts_keep_failing_the_release_does_without(page, host, watch):
    first_visit(page, host)
    field(page, "length").fill("37")
    page.add_init_script(FAIL_IF_RESUMED)
    assert restart(page) == "plain"
    page.wait_for_function(SNAPSHOT_KEPT)
    assert restart(page) == "plain"
    assert watch.errors
    watch.errors.clear()
    assert restart(page) == "plain"
    expect(field(page, "length")).to_have_value("37")
    assert not page.evaluate(SNAPSHOT_KEPT)


def test_the_snapshot_makes_room_for_the_jobs(page, host):
    first_visit(page, host)
    used = page.evaluate("async () => (await navigator.storage.estimate()).usage")
    quota = {"origin": host.origin.rstrip("/"), "quotaSize": used - 1_000_000}
    page.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
    save_job(page, "Scuola Verdi", outcome="unsaved")
    page.wait_for_selector('html[data-jobs="saved"]')
    assert restart(page) == "plain"
