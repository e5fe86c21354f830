"""Typing is patched into the page by a short cut, which must leave what a full drawing would."""

import random

import pytest
from playwright.sync_api import expect

from portata.files.links import screen_route
from portata.tools.registry import SCREENS
from tests.browser.conftest import AS_A_PHONE
from tests.browser.pages import field, figure, go, open_ready

LISTEN_TO_PYTHON = """let connect;
Object.defineProperty(window, "portataConnect", {
    set: (given) => { connect = given },
    get: () => (respond, install) => connect((events) => {
        const reply = respond(events);
        window.drawn = JSON.parse(reply).html;
        return reply;
    }, install),
})"""

TYPE_AND_COMPARE = """async (edits) => {
    const faults = [];
    for (const [which, factors] of edits) {
        const boxes = document.querySelectorAll("#form input[type=text]");
        const box = boxes[which % boxes.length];
        if (!box) break;
        const start = box.value;
        for (const factor of [...factors, start]) {
            const number = parseFloat(start.replace(",", ".")) || 1;
            box.value = typeof factor === "string" ? factor : (number * factor).toFixed(2);
            box.dispatchEvent(new Event("input", { bubbles: true }));
            while (!window.drawn || document.querySelector("#answer.busy")) {
                await new Promise((go) => setTimeout(go));
            }
            const fresh = document.createElement("template");
            fresh.innerHTML = window.drawn;
            if (!document.getElementById("screen").isEqualNode(fresh.content.firstChild)) {
                faults.push(`${box.name}=${box.value}`);
            }
        }
    }
    return faults;
}"""

TYPE_AND_LOOK_AT_THE_FRAME = """async (typed) => {
    const box = document.querySelector("#form [name=flow]");
    box.value = typed;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    const velocity = document.querySelector("#answer [name=velocity_m_s]").dataset.si;
    const results = document.getElementById("results");
    const current = results.querySelectorAll("[data-si]").length;
    return [Number(velocity), results.getAttribute("aria-busy"), current];
}"""

TYPE_AND_RELOAD = """(typed) => {
    const box = document.querySelector("#form [name=flow]");
    box.value = typed;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    location.reload();
    return location.hash;
}"""

STOP_THE_CLOCKS = "() => { window.requestAnimationFrame = window.setTimeout = () => {} }"
DRAFT_HAS_THE_KEY = "Object.values(localStorage).some((kept) => kept.includes('flow=720'))"


def test_after_any_typing_the_page_is_what_python_drew(page, host):
    page.add_init_script(LISTEN_TO_PYTHON)
    open_ready(page, host.url)
    page.wait_for_selector("html[data-offline=ready]")
    dice = random.Random(8)
    for screen in SCREENS:
        go(page, screen_route(screen))
        factors = [dice.uniform(0.9, 1.1), dice.uniform(0.2, 5), '<b a="1">&amp;', "'&<i>"]
        edits = [[0, factors], [dice.randrange(20), factors]]
        assert page.evaluate(TYPE_AND_COMPARE, edits) == [], screen


def test_the_details_are_marked_as_behind_until_the_new_answer_has_been_painted(page, host):
    open_ready(page, host.url + "#/pipe?series=copper&size=22x1&flow=1")
    page.wait_for_selector("html[data-offline=ready][data-jobs]")
    velocity, behind, current = page.evaluate(TYPE_AND_LOOK_AT_THE_FRAME, "1130,97")
    assert (velocity, behind, current) == (pytest.approx(1, rel=1e-4), "true", 0)
    assert figure(page, "flow_m3_s") == pytest.approx(1130.97 / 3.6e6)


def test_fast_typing_loses_no_key_and_the_details_catch_up(page, host):
    open_ready(page, host.url + "#/pipe?series=copper&size=22x1&flow=1")
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
    field(page, "flow").focus()
    page.keyboard.type("1130,97")
    expect(field(page, "flow")).to_have_value("1130,97")
    # 1 m/s in a 20 mm bore.
    expect(page.locator('output[name="velocity_m_s"]')).to_have_text("1,00 m/s")
    assert figure(page, "flow_m3_s") == pytest.approx(1130.97 / 3.6e6)
    assert "flow=1130.97" in page.evaluate("location.hash")


def test_a_key_survives_a_reload_that_comes_before_the_address_has_it(page, host):
    open_ready(page, host.url + "#/pipe?series=copper&size=22x1&flow=1")
    page.wait_for_selector("html[data-offline=ready][data-jobs]")
    page.evaluate(STOP_THE_CLOCKS)
    with page.expect_event("load"):
        assert "720" not in page.evaluate(TYPE_AND_RELOAD, "720")
    assert figure(page, "flow_m3_s") == pytest.approx(720 / 3.6e6)
    assert "flow=720" in page.evaluate("location.hash")


def test_a_key_survives_a_slow_reload_that_set_out_with_the_older_address(browser, host, watch):
    def let_through_once_the_address_has_it(route):
        onlooker.wait_for_function(DRAFT_HAS_THE_KEY, polling=50)
        route.continue_()

    with watch.over(browser.new_context(**AS_A_PHONE, service_workers="block")) as context:
        onlooker, page = context.new_page(), context.new_page()
        onlooker.goto(host.origin)
        open_ready(page, host.url + "#/pipe?series=copper&size=22x1&flow=1")
        page.route(host.url, let_through_once_the_address_has_it)
        with page.expect_event("load"):
            assert "720" not in page.evaluate(TYPE_AND_RELOAD, "720")
        assert figure(page, "flow_m3_s") == pytest.approx(720 / 3.6e6)
        assert "flow=720" in page.evaluate("location.hash")


def test_a_link_opened_in_the_same_tab_is_not_taken_for_a_reload(page, host):
    open_ready(page, host.url + "#/pipe?series=copper&size=22x1&flow=1")
    page.goto(host.origin)
    open_ready(page, host.url + "#/pipe?series=copper&size=22x1&flow=360")
    expect(field(page, "flow")).to_have_value("360")
    page.evaluate("location.hash = '#/pipe?series=copper&size=22x1&flow=720'")
    expect(field(page, "flow")).to_have_value("720")
    page.reload()
    assert figure(page, "flow_m3_s") == pytest.approx(720 / 3.6e6)


def test_typing_leaves_no_documents_behind(page, host):
    """Each slows every later task until a full collection. An SVG icon made one at each key."""
    open_ready(page, host.url + "#/pipe")
    page.wait_for_selector("html[data-offline=ready]")
    tools = page.context.new_cdp_session(page)
    before = tools.send("Memory.getDOMCounters")["documents"]
    for flow in range(700, 730):
        field(page, "flow").fill(str(flow))
        page.wait_for_function(f"() => location.hash.includes('flow={flow}')")
    assert tools.send("Memory.getDOMCounters")["documents"] <= before
