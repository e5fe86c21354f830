"""Helpers shared by the tests."""

import csv
import json
from pathlib import Path

import pytest

import portata

DATA = Path(__file__).parent / "reference" / "data"
MM_OF_WATER = 9.80665
LITRES_PER_HOUR = 1e-3 / 3600

EXAMPLES = [json.loads(line) for line in (DATA / "examples.jsonl").read_text("utf-8").splitlines()]


def example_name(case):
    return f"{case['tool']}-line-{EXAMPLES.index(case) + 1}"


def table(name):
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def within_print(found, printed):
    """Half of the last printed digit, and 0.05 % for the books' g of 9.81."""
    half_digit = 0.5 * 10 ** -len(printed.partition(".")[2])
    return abs(found - float(printed)) <= half_digit + 0.0005 * float(printed)


def values(tool, **inputs):
    reply = portata.run(tool, inputs)
    assert reply["status"] != "error", reply["errors"]
    return reply["values"]


def notes(tool, **inputs):
    """Each note's text by its code."""
    return {note["code"]: note["text"] for note in portata.run(tool, inputs)["notes"]}


def errors(tool, **inputs):
    """Each error's code by its field."""
    return {error["field"]: error["code"] for error in portata.run(tool, inputs)["errors"]}


def copper(size, length, bends=0, **more):
    fittings = {"bend-90": bends}
    return {"series": "copper", "size": size, "length": length, "fittings": fittings, **more}


def with_changes(inputs, changes):
    """The inputs once a remedy is carried out."""
    mended = json.loads(json.dumps(inputs))
    for path, value in changes.items():
        *steps, name = path.split(".")
        holder = mended
        for key in steps:
            holder = holder[int(key) if isinstance(holder, list) else key]
        holder[name] = value
    return mended


def check_example(case, reply):
    if "error" in case:
        assert case["error"] in [error["field"] for error in reply["errors"]]
        return
    assert reply["status"] != "error", reply["errors"]
    assert set(case.get("notes", ())) <= {note["code"] for note in reply["notes"]}
    for path, expected in case["expect"].items():
        found = reply["values"]
        for key in path.split("."):
            found = found[int(key) if isinstance(found, list) else key]
        if isinstance(expected, list):
            assert found == pytest.approx(expected[0], rel=expected[1], abs=0), path
        else:
            assert found == expected, path
