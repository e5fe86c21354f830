"""A cached start of Portata against a stock PyScript page: `python -m tests.benchmarks.start`."""

import json
import shutil
from html import escape
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from portata.cli.serve import SiteHandler
from portata.cli.site import site_folder
from scripts.chromium import launch_options
from scripts.local_site import OFFLINE_READY, PHONE, LocalSite
from tests.benchmarks.machine import reporting_stolen_time
from web.build import pyscript
from web.build.runtime import PYODIDE

CPU_SLOWDOWN = 4
ROUNDS = 7
STAY_MS = 5000
"""Time for the page to keep its answer, and for Chrome to keep compiled code, for either page."""
TARGETS = {"working engine": 0.25, "last answer": 0.05}

STOCK_PAGE = f"""<!doctype html>
<link rel="stylesheet" href="pyscript/core.css">
<script type="module" src="pyscript/core.js"></script>
<body><script type="py" config="{escape(json.dumps({"interpreter": "./pyodide/pyodide.mjs"}))}">
from pyscript import display
display("one line")
</script>"""
STOCK_DONE = ("stock PyScript", "script-py div")
PORTATA_DONE = ("working engine", "html[data-engine=ready] output[data-si]")

MARK_WHEN_PAINTED = """const [name, selector] = %s;
new MutationObserver((_changes, observer) => {
    if (document.querySelector("#last-answer output")) window.lastAnswerAt ??= performance.now();
    if (!document.querySelector(selector)) return;
    observer.disconnect();
    requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => console.debug(performance.mark(name).name);
        port2.postMessage("painted");
    });
}).observe(document, { subtree: true, childList: true, attributes: true })"""
MOMENTS = """() => {
    const marks = performance.getEntriesByType("mark").map((mark) => [mark.name, mark.startTime]);
    const paint = performance.getEntriesByName("first-contentful-paint")[0]?.startTime;
    // The first paint counts only if the last answer was in it.
    const lastAnswer = window.lastAnswerAt < paint ? paint : Infinity;
    return { ...Object.fromEntries(marks), "last answer": lastAnswer };
}"""
MOMENTS_SHOWN = ("last answer", "Pyodide booted", "PyScript has run", "working engine")

CASES = {"variant": "#/variant", "other-tool": "#/insulation", "no-snapshot": "#/variant"}
"""The snapshot holds the variant's modules, and not those of insulation."""
FORGET_SNAPSHOT = """if (location.pathname === "/no-snapshot/") {
    localStorage.removeItem("portata /no-snapshot/ v1 snapshot");
}"""


class Cacheable(SiteHandler):
    """Lets the stock page start from the HTTP cache, as it would from a CDN's."""

    def send_header(self, keyword, value):
        super().send_header(keyword, "max-age=31536000" if keyword == "Cache-Control" else value)


def slowed_page(context):
    page = context.new_page()
    context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": CPU_SLOWDOWN})
    return page


def seconds_until(context, url, done):
    with slowed_page(context) as page:
        page.add_init_script(MARK_WHEN_PAINTED % json.dumps(done))
        # Waiting on the page itself would run Playwright's scripts on the slowed thread.
        with page.expect_console_message(lambda line: line.text == done[0], timeout=180_000):
            page.goto(url, wait_until="commit")
        page.wait_for_timeout(STAY_MS)
        return {name: ms / 1000 for name, ms in page.evaluate(MOMENTS).items()}


def lay_out(folder):
    """A copy for each case, as each keeps its own last screen and snapshot."""
    for case in CASES:
        shutil.copytree(site_folder(), folder / case)
    shutil.copytree(pyscript.DIST, folder / "stock" / "pyscript")
    shutil.copytree(PYODIDE, folder / "stock" / "pyodide")
    (folder / "stock" / "index.html").write_text(STOCK_PAGE, encoding="utf-8")


def one_round(context, root):
    stock = STOCK_DONE[0]
    times = {stock: seconds_until(context, root + "stock/", STOCK_DONE)[stock]}
    for case, route in CASES.items():
        found = seconds_until(context, f"{root}{case}/{route}", PORTATA_DONE)
        times |= {f"{case}: {moment}": found[moment] for moment in MOMENTS_SHOWN}
    return times


def main():
    with TemporaryDirectory() as scratch, sync_playwright() as playwright:
        lay_out(Path(scratch) / "www")
        with (
            LocalSite(Path(scratch) / "www", Cacheable) as site,
            playwright.chromium.launch_persistent_context(
                Path(scratch) / "profile", viewport=PHONE, locale="it-IT", **launch_options()
            ) as context,
        ):
            context.add_init_script(FORGET_SNAPSHOT)
            for case in CASES:
                with context.new_page() as first_visit:
                    first_visit.goto(f"{site.url}{case}/")
                    first_visit.wait_for_selector(OFFLINE_READY)
            rounds = [one_round(context, site.url) for _ in range(1 + ROUNDS)][1:]
    times = {name: [found[name] for found in rounds] for name in rounds[0]}
    ratios = {name: median(times[name]) / median(times["stock PyScript"]) for name in times}
    for name, seconds in times.items():
        spread = f"{min(seconds):.2f} to {max(seconds):.2f}"
        print(f"{name:28} {median(seconds):5.2f} s  ({spread})  ratio {ratios[name]:.3f}")
    return 0 if all(ratios[f"variant: {name}"] <= most for name, most in TARGETS.items()) else 1


if __name__ == "__main__":
    with reporting_stolen_time():
        status = main()
    raise SystemExit(status)
