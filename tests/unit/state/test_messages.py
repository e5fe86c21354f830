"""The page and Python are checked apart, so their declarations must be seen to agree."""

import re
from pathlib import Path
from typing import get_args

import pytest

from portata.state import messages

SCRIPTS = Path(__file__).parents[3] / "web" / "js"


@pytest.mark.parametrize(
    ("in_page", "in_python"),
    [
        ("PageEvent", messages.Event),
        ("Patch", messages.Patch),
        ("FileToSend", messages.FileToSend),
        ("Reply", messages.Reply),
    ],
)
def test_both_sides_declare_the_same_properties(in_page, in_python):
    declared = (SCRIPTS / "page" / "messages.d.ts").read_text("utf-8")
    body = re.search(rf"interface {in_page} {{(.*?)^}}", declared, re.S | re.M)[1]
    assert set(re.findall(r"^ +(\w+)\??:", body, re.M)) == set(in_python.__annotations__)


def test_python_knows_every_event_that_the_scripts_make():
    scripts = "".join(file.read_text("utf-8") for file in SCRIPTS.rglob("*.js"))
    made = set(re.findall(r'\bdo: "([\w.-]+)"', scripts))
    assert {"open", "set"} <= made <= set(get_args(messages.Action))
