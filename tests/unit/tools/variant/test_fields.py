from tests.unit.screen_driver import Screen
from tests.unit.support import SMALLER_VARIANT


def test_with_no_situation_there_is_no_verdict_before_the_question_is_answered():
    screen = Screen("variant", SMALLER_VARIANT | {"scope": "unknown"})
    assert ("scope" in screen.fields, screen.outputs["verdict"]) == (False, None)
    assert screen.set("scope", "piece").fields["circuit_loss"] == ""
    assert screen.outputs["verdict"] is screen.reopened().outputs["verdict"] is None
    assert screen.set("circuit_loss", "30").outputs["verdict"] == "ok"
    assert screen.set("scope", "whole").outputs["verdict"] == "fail"
    assert screen.set("scope", "piece").outputs["verdict"] == "ok"
