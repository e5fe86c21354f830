"""It starts on the phones that people own and from any host, or says at once why not."""

import pytest
from playwright.sync_api import expect

from scripts.local_site import ENGINE_READY, OFFLINE_READY
from tests.browser.conftest import AS_A_PHONE
from tests.browser.pages import SNAPSHOT_KEPT, open_ready
from tests.browser.releases import publish_update
from tests.browser.test_examples_in_pyodide import check_examples_in
from tests.browser.test_faults import expect_answers, install_with_a_job, jobs_backed_up, notice
from web.build import node
from web.build.paths import ROOT

WEBKIT = "AppleWebKit/605.1.15 (KHTML, like Gecko)"
IPAD_AS_A_MAC = f"Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) {WEBKIT} Version/18.3 Safari/605"
TOUCH_MAC = """Object.defineProperties(Navigator.prototype, {
    platform: { value: "MacIntel" }, maxTouchPoints: { value: 5 },
})"""
NOTE_SMALL_MODULES = """window.exported = [];
const note = (module) => exported.push(...WebAssembly.Module.exports(module).map((e) => e.name));
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct: (Instance, given) => (note(given[0]), new Instance(...given)),
});
WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    apply: (make, self, given) => (note(given[0]), make(...given)),
})"""
USE_WASM_GC = {"trampoline_call", "JsvError_Check"}
NO_STATIC_BLOCKS = r"""window.Function = new Proxy(Function, {
    construct(Real, given) {
        if (/static\s*{/.test(given.at(-1))) throw new SyntaxError("Unexpected token '{'");
        return new Real(...given);
    },
})"""


def iphone(version):
    return f"Mozilla/5.0 (iPhone; CPU iPhone OS {version} like Mac OS X) {WEBKIT} Mobile/15E148"


def android(browser):
    return f"Mozilla/5.0 (Linux; Android 8; K) Version/4.0 {browser}.0.0.0 Mobile"


@pytest.fixture
def page_as(browser, watch):
    contexts = []

    def make(agent, script="", **options):
        contexts.append(watch.over(browser.new_context(**AS_A_PHONE | options, user_agent=agent)))
        contexts[-1].add_init_script(script)
        return contexts[-1].new_page()

    yield make
    for context in contexts:
        context.close()


@pytest.mark.parametrize(
    ("agent", "script", "wanted"),
    [
        (iphone("18_3"), "", set()),
        (IPAD_AS_A_MAC, TOUCH_MAC, set()),
        (android("Chrome/140"), "", USE_WASM_GC),
    ],
    ids=["iphone", "ipad", "android"],
)
def test_ios_is_kept_off_the_wasm_gc_that_crashes_it(page_as, host, agent, script, wanted):
    """Pyodide's issues 5428 and 5670. Android shows that this would see those modules."""
    page = page_as(agent, f"{NOTE_SMALL_MODULES};{script}")
    open_ready(page, host.url)
    assert USE_WASM_GC & set(page.evaluate("exported")) == wanted


def test_an_iphone_resumes_from_its_snapshot_and_gives_the_same_answers(page_as, host):
    page = page_as(iphone("16_4"), NOTE_SMALL_MODULES)
    open_ready(page, host.url)
    page.wait_for_function(SNAPSHOT_KEPT)
    page.reload()
    page.wait_for_selector(f"{ENGINE_READY}[data-start=resumed]")
    assert not USE_WASM_GC & set(page.evaluate("exported"))
    check_examples_in(page)


@pytest.mark.parametrize(
    ("agent", "script"),
    [
        (iphone("15_8"), ""),
        (iphone("16_3_1"), ""),
        (IPAD_AS_A_MAC, NO_STATIC_BLOCKS),
        (IPAD_AS_A_MAC, "delete AbortSignal.timeout"),
        (IPAD_AS_A_MAC, "delete window.AbortSignal"),
        (android("Chrome/111"), ""),
        (android("Firefox/111"), ""),
    ],
    ids=range(7),
)
def test_an_old_phone_is_told_so_and_nothing_else(page_as, host, agent, script):
    page = page_as(agent, script)
    page.goto(host.url + "#/pipe", wait_until="networkidle")
    said = page.inner_text("body")
    assert all(words in said for words in ("troppo vecchio", "iOS 16.4", "Chrome 112"))
    assert len(said) < 250
    assert not [path for path in host.requests if "runtime-" in path or "worker" in path]


def test_so_is_one_that_cannot_even_parse_the_apps_scripts(page_as, host, watch):
    next(host.folder.glob("app-*/js/main.js")).write_text("what ?? ?!")
    watch.let_the_engine_fail()
    page = page_as(iphone("12_5"), locale="en-GB")
    page.goto(host.url)
    expect(page.get_by_text("too old for Portata")).to_be_visible()


def test_the_script_that_says_so_is_es5(built_site):
    node.install_packages(ROOT)
    gate = next(built_site.glob("app-*/js/gate.js"))
    node.run_script(ROOT / "node_modules/acorn/bin/acorn", "--ecma5", "--silent", str(gate))
    assert "isTooOld" in gate.read_text("utf-8")


@pytest.mark.parametrize(
    "agent",
    [
        android("Chrome/112"),
        android("Firefox/112"),
        iphone("26_0"),
        IPAD_AS_A_MAC.replace("Version/18.3", "CriOS/140 Version/11.1.1"),
    ],
    ids=range(4),
)
def test_the_least_browsers_are_let_in(page_as, host, agent):
    host.python_may_load.clear()
    page = page_as(agent)
    page.goto(host.url + "#/pipe")
    expect(page.locator("#form")).to_be_visible()


@pytest.mark.parametrize("wasm", ["application/octet-stream", "application/wasm; charset=utf-8"])
def test_it_works_whatever_types_the_host_gives(page, host, watch, wasm):
    others = ("mjs", "zip", "whl", "json", "css", "txt", "png")
    host.types = dict.fromkeys(others, "application/octet-stream") | {"wasm": wasm}
    open_ready(page, host.url)
    page.wait_for_selector(OFFLINE_READY)
    assert all("app.css" in error for error in watch.errors)
    watch.errors.clear()
    host.stop()
    page.reload()
    expect_answers(page)
    expect(notice(page, "failed")).to_be_hidden()
    page.locator('[data-do="share.open"]').first.tap()
    expect(page.locator("#qr")).to_be_visible()


def test_a_host_that_refuses_the_scripts_is_named(page, host, watch):
    watch.let_the_engine_fail()
    page.route("**/main.js", lambda route: route.fulfill(body="", content_type="text/plain"))
    page.goto(host.url)
    expect(page.get_by_text("vanno serviti come text/javascript")).to_be_visible()


def test_webassembly_that_will_not_start_is_said_at_once_with_the_backup(page, host, watch):
    install_with_a_job(page, host)
    watch.let_the_engine_fail()
    page.add_init_script(
        "WebAssembly.instantiateStreaming = async () => { throw new WebAssembly.CompileError() }"
    )
    page.reload()
    page.wait_for_selector("html[data-engine=failed][data-start=plain]")
    assert jobs_backed_up(page, "failed") == ["Scuola Verdi"]


def limit_storage(page, host, spare=None):
    tools, origin = page.context.new_cdp_session(page), {"origin": host.origin.rstrip("/")}
    used = tools.send("Storage.getUsageAndQuota", origin)["usage"]
    quota = {} if spare is None else {"quotaSize": used + spare}
    tools.send("Storage.overrideQuotaForOrigin", origin | quota)


def test_full_storage_is_called_that_on_a_first_visit_and_in_an_update(page, host, watch, tmp_path):
    watch.let_the_engine_fail()
    page.add_init_script("delete globalThis.WebAssembly")
    page.goto(host.origin)
    limit_storage(page, host, 3_000_000)
    page.goto(host.url)
    expect(notice(page, "full")).to_contain_text("la memoria è piena")
    expect(notice(page, "full")).to_be_visible()
    expect(notice(page, "incomplete")).to_be_hidden()
    limit_storage(page, host)
    notice(page, "full").get_by_role("button").tap()
    page.wait_for_selector(OFFLINE_READY)

    limit_storage(page, host, 500_000)
    publish_update(host, tmp_path)
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(notice(page, "update-full")).to_be_visible()
    expect(notice(page, "ready")).to_be_visible()


def test_the_snapshot_makes_room_for_an_update(page, host, tmp_path):
    open_ready(page, host.url)
    page.wait_for_selector(OFFLINE_READY)
    page.wait_for_function(SNAPSHOT_KEPT)
    limit_storage(page, host, 500_000)
    publish_update(host, tmp_path)
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(notice(page, "update")).to_be_visible()
