"""How much of a virtual machine's CPU its host took away during a run."""

from contextlib import contextmanager
from pathlib import Path

STATISTICS = Path("/proc/stat")


def _ticks():
    user, nice, system, _idle, _wait, irq, soft, stolen = STATISTICS.read_text().split()[1:9]
    return sum(map(int, (user, nice, system, irq, soft))), int(stolen)


def watch_stolen_share():
    """A function that gives the share since now; None where the system does not tell."""
    if not STATISTICS.exists():
        return lambda: None
    before = _ticks()

    def share():
        used, stolen = (now - then for now, then in zip(_ticks(), before, strict=True))
        return stolen / (used + stolen)

    return share


@contextmanager
def reporting_stolen_time():
    stolen_share = watch_stolen_share()
    yield
    if (share := stolen_share()) is not None:
        print(f"CPU time taken by the host: {share:.0%}")
