import json
from base64 import b64encode

import pytest

import portata
from portata.cli import main
from portata.tools.registry import SCREENS
from tests.unit.screen_driver import Screen
from tests.unit.support import handed_over


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_network_exported_by_the_app_is_read_by_the_app_and_the_command(suffix, tmp_path, capsys):
    screen = Screen("network-design")
    required, content = screen.number("required_pa"), handed_over(screen.do("export.file", suffix))
    inputs = screen.app.drafts["network-design"].form.link_inputs("en")
    others = [f"{name}={value}" for name, value in inputs.items() if name != "sections"]
    screen.do("remove-row", "sections.1").do("table.open", "sections")
    assert 'id="preview"' in screen.do("table.file", value=b64encode(content).decode()).html
    assert screen.do("table.use").number("required_pa") == pytest.approx(required, rel=1e-9)
    (tmp_path / "table").write_bytes(content)
    assert (
        main(["calc", "network-design", f"sections=@{tmp_path / 'table'}", *others, "--json"]) == 0
    )
    found = json.loads(capsys.readouterr().out)["values"]["required_pa"]
    assert found == pytest.approx(portata.run("network-design", inputs)["values"]["required_pa"])


@pytest.mark.parametrize("name", SCREENS)
def test_every_result_can_be_exported(name):
    screen = Screen(name)
    assert handed_over(screen.do("export.file", "xlsx")).startswith(b"PK")
    assert handed_over(screen.do("export.file", "csv")).count(b"\n") > 1
