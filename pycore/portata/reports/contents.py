"""What a report holds: a cover, and a chapter for each calculation."""

from collections.abc import Sequence
from time import strftime
from typing import NamedTuple

from portata.files.jobs import CALCULATIONS, PARTS, Record
from portata.quantities.style import Style
from portata.state.draft import Draft
from portata.state.records import Records
from portata.systems.steps import Progress, with_shares
from portata.tools.registry import TOOL_IDS, tool_taking


class Cover(NamedTuple):
    date: str
    job: str = ""
    author: str = ""
    note: str = ""


class Chapter(NamedTuple):
    draft: Draft | None
    """None for a tool that this version lacks."""
    name: str = ""
    note: str = ""
    parts: Sequence[str] = ()
    """The names of the user's own parts in it."""


class Report(NamedTuple):
    cover: Cover
    chapters: Sequence[Chapter]


def job_report(job: Record, records: Records, style: Style) -> Progress[Report]:
    chapters = []
    for done, kept in with_shares(records.listed(CALCULATIONS, job=job["id"])):
        yield done
        tool = tool_taking(kept["tool"], kept["inputs"]) if kept["tool"] in TOOL_IDS else None
        draft = tool and Draft(tool, kept["inputs"], style, example_if_empty=False)
        parts = [part["name"] for name in kept["parts"] if (part := records.get(name, PARTS))]
        chapters.append(Chapter(draft, kept["name"], kept["note"], parts))
    return Report(Cover(strftime("%d/%m/%Y"), job["name"], job["author"], job["note"]), chapters)
