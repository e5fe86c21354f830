"""`portata.run`: a tool by its id, from plain data to plain data."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from portata.locale import LANGUAGES, _
from portata.quantities.style import Style
from portata.toolkit.fields import as_typed, not_among
from portata.toolkit.inputs import Problem
from portata.toolkit.runner import answer, answer_data, refusal_data
from portata.tools.registry import TOOL_IDS, tool_taking


def run(tool: str, inputs: Mapping[str, Any], lang: str = "en") -> dict[str, Any]:
    """Work out one calculation. Bad input is returned as errors, never raised.

    >>> reply = run("pipe", {"series": "copper", "size": "22x1", "flow": "1045 l/h"})
    >>> reply["status"], round(reply["values"]["velocity_m_s"], 2)
    ('ok', 0.92)

    `lang` ("en" or "it") is the language of the texts, and settles numbers such as "1.500".
    docs/interface.md describes the reply, and docs/tools.md each tool.
    """
    known_lang = isinstance(lang, str) and lang in LANGUAGES
    style = Style.usual(lang if known_lang else "en")
    problems = []
    if not known_lang:
        problems.append(Problem("lang", "unknown_lang", not_among(lang, LANGUAGES)))
    if not (isinstance(tool, str) and tool in TOOL_IDS):
        problems.append(Problem("tool", "unknown_tool", not_among(tool, TOOL_IDS)))
    if not isinstance(inputs, Mapping):
        problems.append(Problem("inputs", "wrong_type", _("It must be a set of named fields.")))
    if problems:
        return refusal_data(as_typed(tool), problems, style)
    with _collector_paused():
        return answer_data(answer(tool_taking(tool, inputs), inputs, lang), style)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A large network makes many objects that all stay in use; scanning them is time lost."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()
