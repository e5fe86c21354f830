"""Long work as a generator: a page can draw between its steps, and anything else drains it."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")

Steps = Generator[None, None, T]
Progress = Generator[float, None, T]
"""Steps that each tell the share done, from 0 to 1."""


_ITEMS_PER_STEP = 40


def drained(steps: Generator[object, None, T]) -> T:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        outcome: T = end.value
        return outcome


def within(start: float, end: float, part: Progress[T]) -> Progress[T]:
    """A part of some larger work, which takes that from `start` to `end`."""
    while True:
        try:
            done = next(part)
        except StopIteration as stop:
            outcome: T = stop.value
            return outcome
        yield start + (end - start) * done


def with_shares(items: Sequence[T]) -> Iterator[tuple[float, T]]:
    """Each item, after the share of them that comes before it.

    >>> list(with_shares("ab"))
    [(0.0, 'a'), (0.5, 'b')]
    """
    return ((index / len(items), item) for index, item in enumerate(items))


def in_batches(items: Iterable[T]) -> Steps[list[T]]:
    """Gathers what a slow iterator gives, pausing as it goes."""
    gathered = []
    for count, item in enumerate(items, 1):
        gathered.append(item)
        if count % _ITEMS_PER_STEP == 0:
            yield
    return gathered
