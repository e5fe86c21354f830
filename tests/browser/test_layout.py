import pytest

from portata.files.links import screen_route
from portata.tools.registry import SCREENS
from tests.browser.pages import go, open_ready

FAULTS = """() => {
    for (const folded of document.querySelectorAll("details")) folded.open = true;
    const faults = [];
    const width = document.documentElement.clientWidth;
    if (document.documentElement.scrollWidth > width) faults.push("it scrolls sideways");
    for (const control of document.querySelectorAll("a, button, input, select, summary")) {
        const target = control.closest(".tile, .answer:has(.problem)") ?? control;
        const box = target.getBoundingClientRect();
        const name = control.name || control.id || control.textContent;
        if (box.width && Math.min(box.width, box.height) < 47.5) faults.push(`${name} is small`);
        if (box.right > width) faults.push(`${name} sticks out`);
        const text = parseFloat(getComputedStyle(control).fontSize);
        if (control.matches("select, [type=text]") && text < 16) faults.push(`${name} would zoom`);
    }
    return faults;
}"""


@pytest.mark.parametrize("width", [320, 360, 768])
def test_every_screen_fits_and_suits_a_thumb(page, host, width):
    page.set_viewport_size({"width": width, "height": 740})
    open_ready(page, host.url)
    for screen in ("", *SCREENS):
        go(page, screen_route(screen))
        if screen.startswith("variant"):
            page.get_by_role("radio", name="Solo una parte").tap()
            page.locator("[name=circuit_loss]").fill("9")
        assert page.evaluate(FAULTS) == [], screen
