"""The verdicts on random plants: `python -m tests.benchmarks.verdicts [COUNT]`.

tests/plants/trial.py says what is compared.
"""

import sys
from collections import defaultdict
from math import inf

from tests.plants.jobs import random_job
from tests.plants.trial import TOLERANCE, disagreement, judged, network_answer, situation_answer

ALL = "All"


def network_row(gaps):
    """Each is a pair: by Colebrook, and by the handbook."""
    cells = [len(gaps), sum(inf in pair for pair in gaps)]
    for by_method in zip(*gaps, strict=True):
        worst = max((gap for gap in by_method if gap < inf), default=inf)
        cells += [f"{worst:.2f}", percent([gap <= TOLERANCE for gap in by_method])]
    return cells


def situation_row(answers):
    return [
        len(answers),
        sum(each.refused for each in answers),
        sum(each.false_ok for each in answers),
        sum(each.false_fail for each in answers),
        percent([each.in_range for each in answers]),
        percent([each.verdict == "depends" for each in answers]),
    ]


def percent(flags):
    return f"{100 * sum(flags) / len(flags):.1f} %"


def print_table(headings, groups, row):
    print(f"| {' | '.join(headings)} |\n{'|---' * len(headings)}|")
    for name in sorted(groups, key=lambda name: (name == ALL, name)):
        print(f"| {name} | {' | '.join(map(str, row(groups[name])))} |")
    print()


def main(count):
    kinds, situations = defaultdict(list), defaultdict(list)
    for job in map(random_job, range(count)):
        gaps = [disagreement(job, network_answer(job, m)) for m in ("colebrook", "handbook")]
        for name in (job.kind, ALL):
            kinds[name].append(gaps)
        if job.situation:
            found = judged(job, situation_answer(job))
            for name in (job.situation, ALL):
                situations[name].append(found)
    within = f"Within {TOLERANCE}"
    gaps = "Worst by Colebrook, points", within, "Worst by the handbook, points", within
    print_table(("`network-variant`", "Plants", "Refusals", *gaps), kinds, network_row)
    verdicts = "False `ok`", "False `fail`", "Truth in range", "`depends`"
    print_table(("`variant`", "Plants", "Refusals", *verdicts), situations, situation_row)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 10_000)
