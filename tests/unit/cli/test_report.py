import json

import pytest

from portata.cli import main
from tests.unit.support import SAMPLE_JOB, changed_job


@pytest.mark.parametrize("lang", ["it", "en"])
def test_the_command_works_a_job_out_again_with_points_as_decimal_marks(lang, capsys):
    assert main(["report", str(SAMPLE_JOB), "--json", "--lang", lang]) == 0
    valve, network = json.loads(capsys.readouterr().out)[0]["calculations"]
    assert valve["values"]["pressure_drop_pa"] == pytest.approx((1.5 / 3) ** 2 * 1e5)
    assert network["values"]["total_flow_m3_s"] == pytest.approx(360 / 3.6e6)


def test_the_command_prints_text_or_a_page_and_owns_up_to_an_unknown_tool(tmp_path, capsys):
    assert main(["report", str(SAMPLE_JOB)]) == 0
    assert "25.0 kPa" in capsys.readouterr().out
    job = tmp_path / "job.txt"
    job.write_bytes(changed_job(lambda d: d["calculations"][0].update(tool="teapot")))
    assert main(["report", str(job), "--html"]) == 2
    page = capsys.readouterr().out
    assert "does not have its calculator" in page
    assert "Ufficio tecnico" in page
