import json

import portata
from portata.cli import main
from tests.support import copper

PIPE = ["calc", "pipe", "series=copper", "size=22x1"]


def test_json_is_what_run_returns_wherever_the_options_stand(capsys):
    assert main([*PIPE, "--json", "flow=1,5 m3/h", "--lang", "it", 'fittings={"bend-90":4}']) == 0
    inputs = copper("22x1", 1, 4) | {"flow": "1,5 m3/h"}
    assert json.loads(capsys.readouterr().out) == portata.run("pipe", inputs, "it")


def test_the_plain_answer_has_the_handbooks_figure(capsys):
    assert main([*PIPE, "flow=1045", "length=10", "--lang=it", "--working"]) == 0
    printed = capsys.readouterr().out
    assert printed.splitlines()[0].split() == ["Perdita", "di", "carico", "500", "mm", "c.a."]
    assert "eq. 8" in printed


def test_errors_name_their_fields_and_exit_2(capsys):
    assert main([*PIPE, "flow=-1", "l/h", "size=28"]) == 2
    printed = capsys.readouterr()
    assert [line.split(":")[0] for line in printed.err.splitlines()] == ["l/h", "size", "flow"]
    assert printed.out == ""
    assert main(["calc", "teapot", "--json"]) == 2
    assert json.loads(capsys.readouterr().out)["errors"][0]["field"] == "tool"


def test_help_comes_from_the_declaration(capsys):
    assert main(["calc", "variant", "--help"]) == 0
    printed = capsys.readouterr().out
    assert all(word in printed for word in ("rest_loss", "kPa", "bend-90", "steel-threaded"))
