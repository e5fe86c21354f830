"""An answer that is worked out a slice at a time, so that the page never freezes."""

from time import monotonic

from portata.systems.steps import Steps
from portata.tools.runner import Answer

SLICE_SECONDS = 0.03


class Work:
    def __init__(self, steps: Steps[Answer], expected_steps: int) -> None:
        self._steps, self._expected = steps, expected_steps
        self.taken = 0
        self.answer: Answer | None = None
        self.cancelled = False

    def advance(self, seconds: float = SLICE_SECONDS) -> None:
        deadline = monotonic() + seconds
        try:
            while not (self.answer or self.cancelled):
                next(self._steps)
                self.taken += 1
                if monotonic() >= deadline:
                    return
        except StopIteration as end:
            self.answer = end.value

    @property
    def progress(self) -> float:
        """From 0 towards 1. Newton's method does not know its own length, so it slows near 1."""
        return float(1 - 0.1 ** (self.taken / max(self._expected, 1)))
