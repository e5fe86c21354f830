"""What is exported comes back the same."""

import pytest

import portata
from portata.files.csv_export import csv_file
from portata.files.table import read_sections, results_cells, sections_cells, template_cells
from portata.files.table.vocabulary import sections_of
from portata.files.xlsx_export import xlsx_file
from portata.quantities.style import Style
from portata.toolkit.exhibits import Grid
from portata.toolkit.groups import field_named
from portata.toolkit.runner import answer
from portata.tools.registry import tool_on
from tests.unit.support import AWKWARD_SECTIONS


def as_file(kind, cells, lang):
    return csv_file(cells, lang) if kind == "csv" else xlsx_file([("Rete", cells)])


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("lang", ["it", "en"])
@pytest.mark.parametrize(
    ("screen", "own"),
    [
        ("network-design", AWKWARD_SECTIONS),
        ("network-design", None),
        ("network-design.air", None),
        ("network-flows", None),
        ("network-flows.air", None),
    ],
)
def test_inputs_and_results_come_back(screen, own, lang, kind):
    tool, style = tool_on(screen), Style.usual(lang)
    inputs = {"sections": own} if own else {**tool.example, "medium": tool.medium}
    expected = portata.run(tool.id, inputs)["values"]
    grids = [e for e in answer(tool, inputs, None).result.exhibits if isinstance(e, Grid)]
    assert grids
    tables = [results_cells(inputs["sections"], grid, tool, style) for grid in grids]
    for cells in (sections_cells(inputs["sections"], tool, style), *tables):
        found = read_sections(as_file(kind, cells, lang), tool)
        assert not found.notes
        for reader_lang in ("it", "en"):
            again = portata.run(tool.id, inputs | {"sections": found.rows}, reader_lang)
            assert again["values"]["sections"] == expected["sections"]


def test_results_stand_beside_their_own_section():
    tool, style = tool_on("network-design"), Style.usual("en")
    exhibits = answer(tool, {"sections": AWKWARD_SECTIONS[:3]}, None).result.exhibits
    grid = next(e for e in exhibits if isinstance(e, Grid) and e.title.message == "Balancing")
    header, *rows = results_cells(AWKWARD_SECTIONS[:3], grid, tool, style)
    flows = [row[header.index("Result: Flow [l/h]")] for row in rows]
    assert flows == ["", pytest.approx(123.456789), pytest.approx(200)]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("lang", ["it", "en"])
def test_a_filled_template(lang, kind):
    tool = tool_on("network-design")
    (header,) = template_cells(tool, Style.usual(lang))
    cells = [header, ["T", "S", "", "Rame", "14x1", 2.5]]
    assert read_sections(as_file(kind, cells, lang), tool).rows == [
        {"id": "T", "from": "S", "series": "copper", "size": "14x1", "length": "2.5 m"}
    ]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("lang", ["it", "en"])
@pytest.mark.parametrize(
    ("screen", "name"),
    [
        *(("network-design", name) for name in ("series", "valve", "component")),
        ("network-design.air", "semi_rigid"),
    ],
)
def test_every_option_comes_back(screen, name, lang, kind):
    tool = tool_on(screen)
    ids = [option.id for option in field_named(sections_of(tool).items, name).options]
    usual = {"from": "S", "length": 1} | ({} if "air" in screen else {"series": "copper"})
    rows = [{"id": f"T{n}", **usual, name: each} for n, each in enumerate(ids)]
    cells = sections_cells(rows, tool, Style.usual(lang))
    assert [row[name] for row in read_sections(as_file(kind, cells, lang), tool).rows] == ids


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_settings_and_the_thin_wall_series_come_back(kind):
    tool, usual = tool_on("network-design"), {"from": "S", "series": "multilayer-thin", "length": 1}
    dials = [("ra-n-15", "N"), ("stad-15", "1/2"), ("stad-15", "2.5")]
    rows = [{"id": f"T{n}", **usual, "valve": v, "setting": s} for n, (v, s) in enumerate(dials)]
    cells = sections_cells(rows, tool, Style.usual("it"))
    assert "Multistrato a parete sottile" in cells[1]
    found = read_sections(as_file(kind, cells, "it"), tool).rows
    assert [(row["valve"], row["setting"]) for row in found] == dials
