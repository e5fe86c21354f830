import re

import pytest

from portata.files.links import write_route
from scripts.local_site import ENGINE_READY, OFFLINE_READY
from tests.browser.conftest import SUB_PATH
from tests.browser.pages import go, open_ready
from tests.browser.test_examples_in_pyodide import check_examples_in
from tests.browser.test_variant_story import PLANNED, VARIANT, WHOLE_CIRCUIT
from tests.engines.drivers import wait_until
from tests.support import copper

JOB = "Casa Rossi"
SETTINGS = ("#set-it", "#set-technical")


def text_of(tab, selector):
    return tab.evaluate("s => document.querySelector(s)?.textContent.trim() ?? ''", selector)


def figure(tab, key):
    output = tab.wait_for_selector(f'output[name="{key}"][data-si]')
    return float(tab.evaluate("output => output.dataset.si", output))


def wait_for_verdict(tab, verdict):
    wait_until(lambda: text_of(tab, 'output[name="verdict"]') == verdict, verdict)


def wait_for_text(tab, text):
    wait_until(lambda: text in text_of(tab, "body"), text)


def step(tab, name, by):
    for _ in range(abs(by)):
        tab.click(f'.control:has([name="{name}"]) [data-step="{1 if by > 0 else -1}"]')


def test_the_examples_give_the_same_answers(tab, host):
    version = re.search(r'data-version="(\w+)"', (host.folder / "index.html").read_text())[1]
    tab.keep_cache(host.origin, f"portata /{SUB_PATH}/ snapshot-{version}")
    open_ready(tab, host.url)
    check_examples_in(tab)


def test_with_the_server_gone_a_variant_is_checked_saved_and_shared(tab, host):
    open_ready(tab, host.url)
    tab.wait_for_selector(OFFLINE_READY)
    for setting in SETTINGS:
        tab.click(setting)
        # The page is redrawn a moment later, and the other buttons move.
        tab.wait_for_selector(f'{setting}[aria-pressed="true"]')
    host.stop()
    tab.goto("about:blank")
    # An address not yet visited, which no page kept for the Back button can answer.
    open_ready(tab, host.url + "index.html?from=icon")
    for setting in SETTINGS:
        tab.wait_for_selector(f'{setting}[aria-pressed="true"]')

    go(tab, "#/variant")
    wait_for_verdict(tab, "Va bene")
    side = [copper("22x1", 4, 2)]
    go(
        tab,
        write_route("variant", {"scope": "unknown", "flow": 8, "planned": side, "variant": side}),
    )
    wait_for_verdict(tab, "Esito in attesa")
    tab.click('label:has([value="piece"])')
    for name, typed in (("circuit_loss", "3"), ("flow", "1045"), ("planned.0.length", "6,0")):
        tab.fill(f'#form [name="{name}"]', typed)
    wait_for_verdict(tab, "Va bene")
    assert figure(tab, "variant_pa") == pytest.approx(WHOLE_CIRCUIT)

    step(tab, "variant.0.size", -1)
    step(tab, "variant.0.fittings.bend-90", 4)
    wait_for_verdict(tab, "Non va bene")
    assert figure(tab, "planned_pa") == pytest.approx(WHOLE_CIRCUIT)
    variant_pa = figure(tab, "variant_pa")
    assert variant_pa == pytest.approx(WHOLE_CIRCUIT - PLANNED + VARIANT, rel=0.003)

    tab.click('[data-do="save.open"]')
    tab.fill('[data-name="job-name"]', JOB)
    tab.click('[data-do="save.confirm"]')
    wait_for_text(tab, JOB)
    tab.wait_for_selector('html[data-jobs="saved"]')
    tab.reload()
    tab.wait_for_selector(ENGINE_READY)
    go(tab, "#/jobs")
    wait_for_text(tab, JOB)
    tab.click('a[href^="#/job?"]')
    tab.click('a[href^="#/variant"]')
    wait_for_verdict(tab, "Non va bene")
    assert figure(tab, "variant_pa") == pytest.approx(variant_pa)

    # The QR code's library is installed at first use, so it has to come from the precache.
    tab.click('[data-do="share.open"]')
    tab.wait_for_selector("#qr path")
    link = tab.evaluate("() => document.getElementById('link').value")
    assert link.startswith(host.url)
    assert "18x1" in link
