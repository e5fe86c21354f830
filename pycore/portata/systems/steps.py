"""Long work as a generator: a page can draw between its steps, and anything else drains it."""

from collections.abc import Generator
from typing import TypeVar

T = TypeVar("T")

Steps = Generator[None, None, T]


def drained(steps: Generator[object, None, T]) -> T:
    try:
        while True:
            next(steps)
    except StopIteration as end:
        outcome: T = end.value
        return outcome
