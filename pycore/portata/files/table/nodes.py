"""What a table's nodes tell: which way its rows run, and what to call each."""

from collections import Counter
from collections.abc import Sequence

from portata.toolkit.fields import LONGEST_NAME
from portata.toolkit.inputs import Raw

_ROOM_FOR_A_ROW_NUMBER = 16


def source_behind(sections: Sequence[Raw]) -> str | None:
    """The node that every row runs towards, if the table makes sense only the other way round:
    it is a tree with several tips, and each row from a tip has a load."""
    onward = {section["from"]: section.get("to") for section in sections}
    reached = set(onward.values())
    roots, tips = reached - onward.keys(), [s for s in sections if s["from"] not in reached]
    if len(onward) < len(sections) or len(roots) != 1 or None in roots or len(tips) < 2:
        return None
    if not all("flow" in tip or "power" in tip for tip in tips):
        return None
    leads_to_root = set(roots)
    for node in onward:
        trail: set[object] = set()
        while node not in leads_to_root:
            if node in trail:
                return None
            trail.add(node)
            node = onward[node]
        leads_to_root |= trail
    return str(roots.pop())


def names_from_nodes(sections: Sequence[Raw], rows: Sequence[int]) -> list[str]:
    """A terminal is called after its end and any other after both its nodes, so that adding or
    sorting rows changes no name. Only where that does not tell is the row's number added."""
    starts = {section["from"] for section in sections}
    arrivals = Counter(section.get("to") for section in sections)

    def name_of(section: Raw) -> str:
        start, end = section["from"], section.get("to")
        is_terminal = end not in starts and arrivals[end] == 1
        name = str(start if end is None else end if is_terminal else f"{start}-{end}")
        return name[: LONGEST_NAME - _ROOM_FOR_A_ROW_NUMBER].rstrip()

    names = [name_of(section) for section in sections]
    uses = Counter(names)
    # A name that ends as a numbered one does is numbered too, so that no two can meet.
    return [
        f"{name} [{row}]" if uses[name] > 1 or "to" not in section or name.endswith("]") else name
        for name, row, section in zip(names, rows, sections, strict=True)
    ]
