"""Draw the PNG icons from web/icons/icon.svg, and take the README's screenshot."""

from playwright.sync_api import Browser, sync_playwright

from portata.cli.site import site_folder
from portata.files.links import write_route
from scripts.chromium import launch_options
from scripts.local_site import ENGINE_READY, LocalSite
from web.build.paths import ROOT, WEB

# Name, pixels, and the share of the square that the drawing takes where a system crops it.
_ICONS = (
    ("icon-32", 32, None),
    ("icon-192", 192, None),
    ("icon-512", 512, None),
    ("maskable-512", 512, 0.8),
    ("apple-touch-icon", 180, 1.0),
)
_PIPE = {"series": "multilayer-thin", "size": "16x2"}
_STORY = {
    "situation": "radiator",
    "power": 1.5,
    "planned": [_PIPE | {"length": 20}],
    "variant": [_PIPE | {"length": 45}],
}


def draw_icons(browser: Browser) -> None:
    drawing = (WEB / "icons" / "icon.svg").read_text(encoding="utf-8")
    for name, pixels, share in _ICONS:
        page = browser.new_page(viewport={"width": pixels, "height": pixels})
        fill = f"background:#0b5f73;padding:{50 * (1 - share)}%" if share else ""
        page.set_content(f'<body style="margin:0;line-height:0;{fill}">{drawing}')
        page.screenshot(path=WEB / "icons" / f"{name}.png", omit_background=True)


def take_screenshot(browser: Browser) -> None:
    with LocalSite(site_folder()) as site:
        page = browser.new_page(
            viewport={"width": 360, "height": 980}, device_scale_factor=2, locale="it-IT"
        )
        page.goto(site.url + write_route("variant", _STORY))
        page.wait_for_selector(ENGINE_READY)
        page.evaluate("scrollTo(0, document.getElementById('card-1').offsetTop - 116)")
        page.screenshot(path=ROOT / "docs" / "variant.png")


if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(**launch_options())
        draw_icons(chromium)
        take_screenshot(chromium)
