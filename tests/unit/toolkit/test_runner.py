from tests.unit.screen_driver import Screen


def test_details_that_cannot_be_worked_out_say_so_beside_the_answer(monkeypatch):
    for part in ("segment_steps", "loss_shares"):
        monkeypatch.setattr(f"portata.tools.conduits.one_conduit.{part}", lambda *_: 1 / 0)
    screen = Screen("pipe", lang="en").do("working", value="shown")
    assert screen.html.count("The details cannot be shown") == 2
    assert screen.number("total_pa") > 0
