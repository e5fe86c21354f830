"""An answer that is worked out a slice at a time, so that the page never freezes."""

from time import monotonic

from portata.tools.runner import Answer, Answering

SLICE_SECONDS = 0.03


class Work:
    def __init__(self, steps: Answering, expected_steps: int) -> None:
        self._steps, self._expected = steps, expected_steps
        self.taken = 0
        self.answer: Answer | None = None
        self.first: Answer | None = None
        """Enough for the answer bar, as soon as that is known."""
        self.cancelled = False

    def advance(self, seconds: float = SLICE_SECONDS, *, first_will_do: bool = False) -> None:
        deadline = monotonic() + seconds
        try:
            while not (self.answer or self.cancelled or (first_will_do and self.first)):
                if first := next(self._steps):
                    self.first = first
                    continue
                self.taken += 1
                if monotonic() >= deadline:
                    return
        except StopIteration as end:
            self.answer = self.first = end.value

    @property
    def progress(self) -> float:
        """From 0 towards 1. Newton's method does not know its own length, so it slows near 1."""
        return float(1 - 0.1 ** (self.taken / max(self._expected, 1)))
