from tests.browser.pages import every_screen, open_ready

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
    for (const figure of document.querySelectorAll(".figures output:has(small)")) {
        const lines = [...figure.getClientRects()].map((box) => box.top);
        if (new Set(lines).size > 1) faults.push(`${figure.name} is parted from its unit`);
    }
    return faults;
}"""


def test_every_screen_fits_and_suits_a_thumb_at_any_width_and_with_large_text(page, host):
    open_ready(page, host.url)
    faults = {}
    for screen in every_screen(page):
        for width, text in ((320, "100%"), (768, "100%"), (360, "200%"), (360, "100%")):
            page.set_viewport_size({"width": width, "height": 740})
            page.evaluate("size => { document.documentElement.style.fontSize = size }", text)
            if found := page.evaluate(FAULTS):
                faults[screen, width, text] = found[:3]
    assert faults == {}
