import sys

import pytest

from scripts import environment

NOISY = "import sys; print('chatter'); print('warning', file=sys.stderr); sys.exit({})"


@pytest.fixture
def fresh_checkout(tmp_path, monkeypatch):
    """Python makes a real .venv; the `pip` that it then finds is ours."""
    (tmp_path / "pyproject.toml").touch()
    monkeypatch.setattr(environment, "ROOT", tmp_path)
    monkeypatch.setattr(environment, "_VENV", tmp_path / ".venv")
    monkeypatch.setattr(environment, "PYTHON", sys.executable)
    return tmp_path


def test_setting_up_says_one_line_a_step_and_then_nothing(fresh_checkout, capfd):
    (fresh_checkout / "pip.py").write_text(NOISY.format(0))
    environment.prepare()
    steps = "Making .venv...\nInstalling Portata and building the site...\n"
    assert tuple(capfd.readouterr()) == (steps, "")
    environment.prepare()
    assert tuple(capfd.readouterr()) == ("", "")


def test_a_step_that_fails_shows_its_tools_output(fresh_checkout, capfd):
    (fresh_checkout / "pip.py").write_text(NOISY.format(1))
    with pytest.raises(SystemExit, match=r"Installing .* failed"):
        environment.prepare()
    assert sorted(capfd.readouterr().err.split()) == ["chatter", "warning"]
