from xml.etree import ElementTree

import numpy
import pytest

from portata.cli import main


def test_the_charts_working_point_lies_on_its_sizes_line(capsysbinary):
    assert main(["calc", "pipe-chart", "series=copper", "size=22x1", "flow=800", "--svg"]) == 0
    svg = ElementTree.fromstring(capsysbinary.readouterr().out)
    paths = {e.get("class"): e.get("d") for e in svg.iter("{http://www.w3.org/2000/svg}path")}
    line, [(x, y), _same] = (
        [tuple(map(float, p.split())) for p in paths[name][1:].split("L")]
        for name in ("is-main", "is-point")
    )
    assert numpy.interp(x, *zip(*line, strict=True)) == pytest.approx(y, abs=0.2)
    assert main(["calc", "valve", "flow=1", "kv=1", "--svg"]) == 2
