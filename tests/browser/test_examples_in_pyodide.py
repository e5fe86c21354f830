import json

import pytest

from portata.files.links import write_route
from scripts.local_site import ENGINE_READY
from tests.browser.pages import SNAPSHOT_KEPT, figure, go, open_ready, run_python
from tests.support import EXAMPLES, check_example

RUN_ALL = """
import sys, portata
cases = json.loads(given)
replies = [portata.run(case["tool"], case["inputs"], case.get("lang", "en")) for case in cases]
found = [sys.platform, portata.__file__, replies]
"""


def check_examples_in(page):
    """After a plain start, and after one from the snapshot."""
    _check_examples(page)
    page.wait_for_function(SNAPSHOT_KEPT)
    page.reload()
    page.wait_for_selector(ENGINE_READY)
    assert page.evaluate("() => document.documentElement.dataset.start") == "resumed"
    _check_examples(page)


def _check_examples(page):
    platform, source, replies = run_python(page, RUN_ALL, json.dumps(EXAMPLES))
    assert (platform, source.endswith(".pyc")) == ("emscripten", True)
    for case, reply in zip(EXAMPLES, replies, strict=True):
        check_example(case, reply)


def test_the_examples_give_the_same_answers_inside_the_browser(page, host):
    open_ready(page, host.url)
    check_examples_in(page)


def test_the_examples_open_as_links(page, host):
    open_ready(page, host.url)
    checked = 0
    for case in (case for case in EXAMPLES if "lang" not in case):
        go(page, "#/")
        go(page, write_route(case["tool"], case["inputs"]))
        assert page.locator(".problem").count() == ("error" in case)
        for key, expected in case["expect"].items():
            if isinstance(expected, list) and "." not in key:
                assert figure(page, key) == pytest.approx(expected[0], rel=expected[1]), case
                checked += 1
    assert checked >= len(EXAMPLES)
