from tests.unit.screen_driver import Screen


def test_a_link_too_long_for_a_qr_code_says_so():
    rows = [{"id": f"T{n}", "from": "S", "series": "copper", "flow": 100} for n in range(60)]
    assert "troppo lungo" in Screen("network-design", {"sections": rows}).do("share.open").html
    assert 'id="qr"' in Screen("variant").do("share.open").html
