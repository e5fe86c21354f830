"""What an action asks of the page, besides drawing."""

from base64 import b64encode
from collections.abc import Mapping

from portata.systems.steps import Progress

Event = Mapping[str, str]
"""{"do": …, "name": …, "value": …}, as web/js/events.js sends it."""

Effects = dict[str, object]
"""`goto` a route, hand the user a `file`, or keep restored `drafts`."""

Outcome = Effects | Progress[Effects]
"""An action that may take long gives its steps, which become the app's task."""

_MEDIA_TYPES = {
    "csv": "text/csv",
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.form",
}


def file_effect(name: str, suffix: str, content: bytes) -> Effects:
    """`name` may be the user's own text."""
    stem = "-".join("".join(c if c.isalnum() else " " for c in name[:60]).split()) or "portata"
    return {
        "file": {
            "name": f"{stem}.{suffix}",
            "type": _MEDIA_TYPES.get(suffix, "text/plain"),
            "content": b64encode(content).decode(),
        }
    }
