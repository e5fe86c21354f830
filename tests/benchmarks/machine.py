"""How much of a virtual machine's CPU its host took away during a run."""

from contextlib import contextmanager
from pathlib import Path

STATISTICS = Path("/proc/stat")


def _ticks():
    user, nice, system, _idle, _wait, irq, soft, stolen = STATISTICS.read_text().split()[1:9]
    return sum(map(int, (user, nice, system, irq, soft))), int(stolen)


@contextmanager
def reporting_stolen_time():
    before = _ticks() if STATISTICS.exists() else None
    yield
    if before:
        used, stolen = (now - then for now, then in zip(_ticks(), before, strict=True))
        print(f"CPU time taken by the host: {stolen / (used + stolen):.0%}")
