"""Portata and a program that imports it leave each other's settings alone."""

import subprocess
import sys

import pytest

HOST = """
import psychrolib
psychrolib.SetUnitSystem(psychrolib.IP)
from portata.physics.humid_air import dew_point
before = dew_point(26, 0.7)
assert psychrolib.GetUnitSystem() == psychrolib.IP
psychrolib.SetUnitSystem(psychrolib.SI)
psychrolib.SetUnitSystem(psychrolib.IP)
print(before, dew_point(26, 0.7))
assert psychrolib.GetUnitSystem() == psychrolib.IP
"""


def test_psychrolibs_units_are_not_shared():
    found = subprocess.check_output([sys.executable, "-c", HOST]).split()
    # By Magnus's formula.
    assert list(map(float, found)) == pytest.approx([20.1, 20.1], abs=0.05)
