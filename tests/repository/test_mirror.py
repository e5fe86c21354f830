"""The tests of portata/A/x.py are in tests/unit/A/test_x.py."""

import pytest

from portata.tools.registry import TOOL_IDS
from web.build.paths import ROOT

PACKAGE = ROOT / "pycore" / "portata"
UNIT = ROOT / "tests" / "unit"


def has_a_subject(test_file):
    """A package's own tests may be inside its folder or beside it."""
    folder = PACKAGE / test_file.parent.relative_to(UNIT)
    name = test_file.stem.removeprefix("test_")
    subjects = [folder / f"{name}.py", folder / name / "__init__.py"]
    if folder.name == name:
        subjects.append(folder / "__init__.py")
    return any(subject.is_file() for subject in subjects)


def test_every_unit_test_file_is_named_after_a_module_or_a_package():
    files = sorted(UNIT.rglob("test_*.py"))
    assert files
    assert [file.relative_to(ROOT).as_posix() for file in files if not has_a_subject(file)] == []


@pytest.mark.parametrize("tool", TOOL_IDS)
def test_every_tool_has_its_test_file(tool):
    (module,) = PACKAGE.glob(f"tools/*/{tool.replace('-', '_')}.py")
    assert (UNIT / module.relative_to(PACKAGE).with_name(f"test_{module.name}")).is_file()
