"""A variant follows its plan, figure by figure, until that figure is given a value of its own."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from portata.state.form import Counted, Form, copied
from portata.toolkit.fittings import CONDUIT
from portata.toolkit.groups import Group, Item, OneOf, Rows, fields_of, groups_of

_Part = tuple[str, ...]
"""Fields that make sense only together."""


class Pair(NamedTuple):
    plan: Rows
    variant: Rows


def pair_in(items: Sequence[Item]) -> Pair | None:
    lists = {f.name: f for f in fields_of(items) if isinstance(f, Rows) and not f.outline}
    return next((Pair(lists[f.copy_of], f) for f in lists.values() if f.copy_of in lists), None)


@contextmanager
def following(form: Form, paths: Sequence[str], lang: str) -> Iterator[None]:
    """Around an edit to the controls at `paths`."""
    pair = pair_in(form.items)
    edited = [f for f in pair or () if any(path.partition(".")[0] == f.name for path in paths)]
    if not (pair and len(edited) == 1):
        yield
        return
    rows = list(form.cells.get(edited[0].name, []))
    before = [row.copy() for row in rows]
    yield
    now, variants = form.cells.get(edited[0].name, []), form.cells.get(pair.variant.name, [])
    if len(now) == len(rows):
        for old, new, variant in zip(before, now, variants, strict=False):
            _follow(old, new, variant, lang)
    elif edited[0] is pair.plan and len(variants) == len(rows):
        _follow_rows(rows, now, variants, lang)


def _follow_rows(before: list[Form], now: list[Form], variants: list[Form], lang: str) -> None:
    """A row that the plan gains is copied; one that it loses goes too, unless it was changed."""
    variants += [row.copy() for row in now[len(before) :]]
    for index, row in reversed(list(enumerate(before))):
        if row not in now and row.link_inputs(lang) == variants[index].link_inputs(lang):
            del variants[index]


def _parts(row: Form) -> Iterator[_Part]:
    groups = (g for g in groups_of(row.items) if isinstance(g, OneOf) or _is_conduit(g))
    seen: set[str] = set()
    for part in (*(tuple(f.name for f in fields_of([g])) for g in groups), *zip(row.fields)):
        if seen.isdisjoint(part):
            seen.update(part)
            yield part


def _is_conduit(group: object) -> bool:
    return isinstance(group, Group) and group.name == CONDUIT.name


def _follow(old: Form, new: Form, variant: Form, lang: str) -> None:
    """`new` is the variant itself if that is what was edited."""

    def takes(name: str, was: object, now: object, its: object) -> bool:
        if was != now and (new is variant or its != was):
            variant.own.add(name)
        return was != now and name not in variant.own

    forms = old, new, variant
    for part in _parts(new):
        if isinstance(new.cells.get(part[0]), dict):
            counts = [form.cells.get(part[0], {}) for form in forms]
            for key, count in counts[1].items():
                if takes(f"{part[0]}.{key}", *(_said(each.get(key), lang) for each in counts)):
                    twin = Counted(count.pieces, count.settings.copy())
                    variant.cells.setdefault(part[0], {})[key] = twin
        elif takes(part[0], *([form.cells.get(name) for name in part] for form in forms)):
            _take(part, new, variant)
    variant.forget()


def _said(count: Counted | None, lang: str) -> object:
    return (
        count and count.pieces != "0" and (count.pieces, count.settings.link_inputs(lang))
    ) or None


def _take(part: _Part, plan: Form, variant: Form) -> None:
    for theirs, own in ((plan.cells, variant.cells), (plan.hidden, variant.hidden)):
        for name in part:
            own.pop(name, None)
        own.update(copied({name: theirs[name] for name in part if name in theirs}))
