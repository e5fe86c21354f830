from tests.support import notes


def test_outside_the_handbooks_range_there_is_a_note():
    assert notes("air", temperature=20, altitude=1000) == {}
    assert "out_of_range" in notes("air", altitude=3000)
    assert "out_of_range" in notes("duct", width=1000, height=100, flow=500)
