"""A field gives its value a type, which mypy holds a calculator to."""

import re
from pathlib import Path

import pytest
from mypy import api

from portata.locale import Text
from portata.quantities import units
from portata.toolkit.fields import Number
from portata.toolkit.inputs import Refusal
from portata.toolkit.reader import Reader

ROOT = Path(__file__).parents[3]
CALCULATOR = """
from portata.locale import Text
from portata.quantities.units import VOLUME
from portata.toolkit.fields import Choice, Condition, Number
from portata.toolkit.inputs import Inputs
from portata.tools.conduits.water.fields import LIQUID
from portata.views.controls import action

NEEDED = Number("a", Text("A"), quantity=VOLUME, required=True)
USUAL = Number("b", Text("B"), quantity=VOLUME, default=1)
OPTIONAL = Number("c", Text("C"), quantity=VOLUME)
SOMETIMES = Number("d", Text("D"), quantity=VOLUME, required=True, when=Condition(bool))
KIND = Choice("e", Text("E"), options=(), required=True)

def calculate(inputs: Inputs) -> None:
    print(inputs[NEEDED] + inputs[USUAL] + inputs.needed(OPTIONAL) + inputs[LIQUID].temperature)
    print(inputs[OPTIONAL] * 2.0)  # wrong
    print(inputs[SOMETIMES] * 2.0)  # wrong
    print(inputs[KIND] / 2.0)  # wrong
    print(inputs["a"])  # wrong
    print(inputs[LIQUID].altitude)  # wrong
    action("add-row")
    action("add-a-row")  # wrong
"""


def test_mypy_finds_a_wrong_field_and_a_missing_check_for_none(monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    (tmp_path / "calculator.py").write_text(CALCULATOR)
    report = api.run([str(tmp_path / "calculator.py")])[0]
    found = {int(line) for line in re.findall(r"calculator.py:(\d+): error", report)}
    assert found == {n for n, line in enumerate(CALCULATOR.split("\n"), 1) if "# wrong" in line}


def test_a_default_is_a_value_but_was_not_given():
    usual = Number("usual", Text("Usual"), quantity=units.VOLUME, default=2)
    optional = Number("optional", Text("Optional"), quantity=units.VOLUME)
    inputs = Reader("en").read([usual, optional], {"usual": " "})
    assert (inputs[usual], inputs.was_given(usual), inputs[optional]) == (0.002, False, None)
    with pytest.raises(Refusal) as refused:
        inputs.needed(optional)
    assert refused.value.problem[:2] == ("optional", "required")
