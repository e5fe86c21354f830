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
from web.build.runtime import PYODIDE, PYSCRIPT

CPU_SLOWDOWN = 4
ROUNDS = 5
TARGET = 0.5

STOCK_PAGE = f"""<!doctype html>
<link rel="stylesheet" href="pyscript/core.css">
<script type="module" src="pyscript/core.js"></script>
<body><script type="py" config="{escape(json.dumps({"interpreter": "./pyodide/pyodide.mjs"}))}">
from pyscript import display
display("one line")
</script>"""
STOCK_DONE = "script-py div"
PORTATA_DONE = "html[data-engine=ready] output[data-si]"

NOTE_THE_TIME = """new MutationObserver(() => {
    if (!window.doneAt && document.querySelector(%s)) window.doneAt = performance.now();
}).observe(document, { subtree: true, childList: true, attributes: true })"""


class Cacheable(SiteHandler):
    """Lets the stock page start from the HTTP cache, as it would from a CDN's."""

    def send_header(self, keyword, value):
        super().send_header(keyword, "max-age=31536000" if keyword == "Cache-Control" else value)


def slowed_page(context):
    page = context.new_page()
    context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": CPU_SLOWDOWN})
    return page


def seconds_until(context, url, selector):
    with slowed_page(context) as page:
        page.add_init_script(NOTE_THE_TIME % json.dumps(selector))
        page.goto(url, wait_until="commit")
        done = page.wait_for_function("() => window.doneAt", timeout=180_000, polling=500)
        return done.json_value() / 1000


def lay_out(folder):
    shutil.copytree(site_folder(), folder / "portata")
    shutil.copytree(PYSCRIPT, folder / "stock" / "pyscript")
    shutil.copytree(PYODIDE, folder / "stock" / "pyodide")
    (folder / "stock" / "index.html").write_text(STOCK_PAGE, encoding="utf-8")


def main():
    with TemporaryDirectory() as scratch, sync_playwright() as playwright:
        lay_out(Path(scratch) / "www")
        with (
            LocalSite(Path(scratch) / "www", Cacheable) as site,
            playwright.chromium.launch_persistent_context(
                Path(scratch) / "profile", viewport=PHONE, locale="it-IT", **launch_options()
            ) as context,
        ):
            with context.new_page() as first_visit:
                first_visit.goto(site.url + "portata/")
                first_visit.wait_for_selector(OFFLINE_READY)
            starts = {
                "stock PyScript": (site.url + "stock/", STOCK_DONE),
                "Portata": (site.url + "portata/#/variant", PORTATA_DONE),
            }
            times = {name: [] for name in starts}
            for _ in range(1 + ROUNDS):
                for name, start in starts.items():
                    times[name].append(seconds_until(context, *start))
    stock, portata = (median(seconds[1:]) for seconds in times.values())
    for name, (_warm_up, *seconds) in times.items():
        print(f"{name:15} {median(seconds):5.2f} s  ({min(seconds):.2f} to {max(seconds):.2f})")
    print(f"ratio {portata / stock:.2f}, target {TARGET}")
    return 0 if portata / stock <= TARGET else 1


if __name__ == "__main__":
    raise SystemExit(main())
