"""18 mm copper in place of 22, with four more bends."""

import pytest
from playwright.sync_api import expect

from tests.browser.pages import field, figure, open_ready, output, step
from tests.support import LITRES_PER_HOUR, MM_OF_WATER

# By hand, at 50 °C and 1045 l/h. The handbook's table has 50 mm c.a./m for 22x1; 18x1 loses
# (20/16)^4.75 times that. A bend is ξ 1.0 in the one and 1.5 in the other.
GRADIENT_22 = 50 * MM_OF_WATER
DYNAMIC_22 = 988.1 / 2 * (1045 * LITRES_PER_HOUR / (3.14159 * 0.010**2)) ** 2
PLANNED = 6 * GRADIENT_22 + 2 * 1.0 * DYNAMIC_22
VARIANT = 6 * GRADIENT_22 * 1.25**4.75 + 6 * 1.5 * DYNAMIC_22 * 1.25**4
WHOLE_CIRCUIT = 3000 * MM_OF_WATER


def test_from_the_first_tap_to_the_verdict_and_its_remedy(page, host):
    open_ready(page, host.url)
    page.get_by_role("link", name="Verifica una variante").tap()
    expect(output(page, "verdict")).to_have_text("Esito in attesa")
    page.get_by_role("radio", name="Solo una parte").tap()
    expect(output(page, "verdict")).to_have_text("Esito in attesa")
    for name, typed in (("circuit_loss", "3"), ("flow", "1045"), ("planned.0.length", "6")):
        field(page, name).tap()
        page.keyboard.type(typed)
    page.get_by_role("button", name="Copia dal progetto").tap()
    expect(output(page, "verdict")).to_have_text("Va bene")

    step(page, "variant.0.size", -1)
    step(page, "variant.0.fittings.bend-90", 4)
    expect(field(page, "variant.0.size")).to_have_value("18x1")
    expect(output(page, "verdict")).to_have_text("Non va bene")
    expect(output(page, "verdict")).to_be_in_viewport(ratio=1)
    assert figure(page, "planned_pa") == pytest.approx(WHOLE_CIRCUIT)
    assert figure(page, "variant_pa") == pytest.approx(WHOLE_CIRCUIT - PLANNED + VARIANT, rel=0.003)

    expect(page.locator(".suggestions")).to_contain_text("Sali a 22×1")
    page.get_by_role("button", name="Applica").first.tap()
    expect(output(page, "verdict")).to_have_text("Va bene")
    page.get_by_role("button", name="Annulla").tap()
    expect(output(page, "verdict")).to_have_text("Non va bene")

    page.go_back()
    page.get_by_role("link", name="Verifica una variante").tap()
    expect(field(page, "variant.0.fittings.bend-90")).to_have_value("6")
