"""From a keystroke to the updated page, and memory over many edits:
`python -m tests.benchmarks.keystroke [SCREEN…]`."""

import sys
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

from portata.cli.site import site_folder
from portata.files.links import screen_route
from portata.tools.registry import SCREENS, SHELVES
from scripts.chromium import launch_options
from scripts.local_site import OFFLINE_READY, PHONE, LocalSite
from tests.benchmarks.machine import reporting_stolen_time
from tests.benchmarks.start import CPU_SLOWDOWN
from tests.browser.pages import go, open_ready, run_python

TARGET_MS = 50
EDITS, WARM_UP = 60, 10
BETWEEN_KEYS_MS = 120
MEMORY_EDITS = 2000
NOT_SINGLE = {
    s for title, shelf in SHELVES for s in shelf if title.message.startswith(("Whole", "Tables"))
}

TYPE = """async ([first, count, pause]) => {
    const boxes = [...document.querySelectorAll("#form [inputmode=decimal]")];
    const number = (box) => parseFloat(box.value.replace(",", "."));
    const box = boxes.find((box) => box.checkVisibility() && number(box));
    box.start ??= number(box);
    const nextTask = () => new Promise((go) => setTimeout(go));
    const times = [];
    for (let edit = first; edit < first + count; edit++) {
        box.value = (box.start * (1 - 0.1 * ((edit * 0.618034) % 1))).toFixed(4);
        const start = performance.now();
        box.dispatchEvent(new Event("input", { bubbles: true }));
        while (document.querySelector("#answer.busy")) await nextTask();
        document.body.offsetHeight;
        const answer = performance.now() - start;
        while (box.defaultValue !== box.value) await nextTask();
        document.body.offsetHeight;
        times.push([answer, performance.now() - start]);
        await new Promise((go) => setTimeout(go, pause));
    }
    return times;
}"""
PYTHON_MEMORY = """
import gc, pyodide_js
gc.collect()
found = [len(gc.get_objects()), pyodide_js._module.HEAPU8.length]
"""


def memory(page, browser_tools):
    objects, wasm = run_python(page, PYTHON_MEMORY)
    browser_tools.send("HeapProfiler.collectGarbage")
    return objects, wasm, browser_tools.send("Runtime.getHeapUsage")["usedSize"]


def spread(times):
    return f"median {median(times):3.0f} ms, 95th {quantiles(times, n=20)[-1]:3.0f} ms"


def main(screens):
    with LocalSite(site_folder()) as site, sync_playwright() as playwright:
        page = playwright.chromium.launch(**launch_options()).new_page(
            viewport=PHONE, locale="it-IT"
        )
        open_ready(page, site.url)
        page.wait_for_selector(OFFLINE_READY)
        browser_tools, worst = page.context.new_cdp_session(page), 0
        browser_tools.send("Emulation.setCPUThrottlingRate", {"rate": CPU_SLOWDOWN})
        for screen in screens or [screen for screen in SCREENS if screen not in NOT_SINGLE]:
            go(page, screen_route(screen))
            if screen.startswith("variant"):
                page.get_by_role("radio", name="Tutto").click()
            times = page.evaluate(TYPE, [0, WARM_UP + EDITS, BETWEEN_KEYS_MS])
            answer, whole = zip(*times[WARM_UP:], strict=True)
            worst = max(worst, quantiles(answer, n=20)[-1])
            print(f"{screen:16} answer {spread(answer)}; whole screen {spread(whole)}", flush=True)
        browser_tools.send("Emulation.setCPUThrottlingRate", {"rate": 1})
        go(page, "#/pipe")
        page.evaluate(TYPE, [0, 400, 0])
        before = memory(page, browser_tools)
        page.evaluate(TYPE, [400, MEMORY_EDITS, 0])
        names = ("Python objects", "WebAssembly memory", "JavaScript heap")
        for name, old, new in zip(names, before, memory(page, browser_tools), strict=True):
            print(f"{name} after {MEMORY_EDITS} edits: ×{new / old:.3f}")
    return 0 if worst <= TARGET_MS else 1


if __name__ == "__main__":
    with reporting_stolen_time():
        status = main(sys.argv[1:])
    raise SystemExit(status)
