"""Sections from CSV and pasted cells."""

import random

import pytest

import portata
from portata.files.table import read_sections
from portata.quantities.errors import InputError
from portata.quantities.style import Style
from portata.tools.registry import tool_on
from tests.unit.support import WATER_DESIGN, say

AIR_DESIGN = tool_on("network-design.air")
HEAD = "Tratto;Da;A;Materiale;Ø;L [m];Σξ;G [l/h]\n"
ROWS = "M;S;N;Acciaio;3/4;7,5;2;-\nT;N;città;Rame;14x1;4;;1.100\n"
EXPECTED = [
    {"id": "M", "from": "S", "to": "N", "series": "steel-threaded", "size": "3/4"}
    | {"length": "7.5 m", "xi": "2"},
    {"id": "T", "from": "N", "to": "città", "series": "copper", "size": "14x1"}
    | {"length": "4 m", "flow": "1100 l/h"},
]


def sections(data, tool=WATER_DESIGN):
    return read_sections(data, tool).rows


def refusal(data):
    with pytest.raises(InputError) as caught:
        read_sections(data, WATER_DESIGN)
    return say(caught.value.text)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "mac_roman", "cp850"]
)
@pytest.mark.parametrize("separator", ";\t|")
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_way_of_saving(encoding, separator, line_end):
    text = (HEAD.replace("Σξ", "XI") + ROWS).replace(";", separator).replace("\n", line_end)
    assert sections(text.encode(encoding)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "sep=:\n" + (HEAD + ROWS).replace(";", ":"),
        "Villa, lotto 2\n\n" + HEAD + "Piano terra\n" + ROWS + "\n" + HEAD + "Totale;;;;;11,5;;\n",
        HEAD + ROWS + ";;;;;11,5;2;\n",
        "Tratto;Da;A;Materiale;Ø;L;ξ;Q\n;;;;;[m];[-];l/h\n" + ROWS,
        "ID;FROM;TO;Material;Size;length_m;xi;Q\n" + ROWS.replace("1.100", "1100 l/h"),
        "```csv\n" + HEAD + ROWS + "```",
        "Ecco la rete:\r\n~~~\r\n" + HEAD + ROWS + "~~~\r\nBuon lavoro",
        "".join(
            f"|{line}|\n" for line in (HEAD + ":--;" * 7 + "----:\n" + ROWS).splitlines()
        ).replace(";", "|"),
        HEAD + ROWS.replace("Acciaio;3/4", 'Acciaio nero 3/4";').replace("Rame;14x1", "Cu Ø14x1;"),
        HEAD + ROWS.replace("7,5", "3+4,5").replace(";4;", ";2x2m;"),
        HEAD + ROWS.replace("3/4", "03-apr"),
        HEAD + ROWS.replace("3/4", "3/4/2025"),
        HEAD.replace(";", ",") + 'M,S,N,steel,"3/4""",7.5,2,\nT,N,città,Cu,14x1,4,,"1,100"\n',
    ],
)
def test_any_layout(text):
    assert sections(text) == EXPECTED


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (HEAD + ROWS.replace("7,5", "7"), "Row 3, column H (G [l/h]): In “1.100”"),
        (HEAD + ROWS.replace(";4;", ";4.5;"), "Row 3, column H"),
        (HEAD + ROWS.replace(";4;", ";-;"), "Row 3, column F (L [m]): A value is needed"),
        (HEAD + ROWS.replace(";4;", ";-4;"), "Row 3, column F (L [m]): It cannot be negative"),
        (HEAD + ROWS.replace("14x1", "01-feb"), "Row 3, column E (Ø): The spreadsheet has turned"),
        (HEAD + ROWS.replace("Rame", "PVC"), "Row 3, column D"),
        (HEAD + ROWS.replace("T;", "M;"), "Row 2 has the same name"),
        (HEAD + ROWS + "R4\n", "Row 4"),
        (HEAD + ROWS + ";;;;;3;;\n", "Row 4, column A"),
        (HEAD.replace("L [m]", "Note") + ROWS, "no column for “Length”"),
        (HEAD.replace("Σξ", "Lunghezza") + ROWS, "Column F also means “Length”"),
        (HEAD.replace("Σξ", "S?") + ROWS, "symbol was lost"),
        (HEAD.replace("Σξ", "Kv detentore") + ROWS, "If this is “Valve's Kv”"),
        (HEAD.replace("G [l/h]", "Q") + ROWS, "Q may be a flow or a power"),
        (HEAD.replace("l/h", "kg") + ROWS, "“kg” is not one of its units"),
        (HEAD.replace("G [l/h]", "Potenza") + ROWS, "W or in kW"),
        (HEAD.replace(";", ",") + "M,S,N,Rame,14x1,7,5,2,\n", "Row 2: It has more cells"),
        (HEAD[:-1] + ";Note\n" + ROWS.replace("\n", ';"\n'), "Row 2: A quotation mark"),
        (HEAD + ROWS.replace(";4;;1.100", ";2x1.500;;99").replace("7,5", "7"), "In “2x1.500”"),
        (HEAD + ROWS.replace(";4;", ";12+50 cm;"), "Row 3, column F (L [m]): “12+50 cm” is not"),
        (HEAD + ROWS.replace("Rame", "Rame 22x1"), "Row 3, column E (Ø): The row has this"),
        (HEAD + ROWS.replace("Rame;14x1", "PE 100;"), "Row 3, column D"),
        (HEAD.replace("G [l/h]", "Mass flow") + ROWS, "A mass flow needs its unit"),
        ("<html><table><tr><td>Tratto;Da;L", "web page"),
        (HEAD.replace("Materiale", "Stoff") + ROWS, "no column for “Material”"),
        (HEAD, "no sections"),
        ("", "No row of headers"),
        (HEAD + "x;" * 201, "over 200 columns"),
        (HEAD + "\n" * 50_000, "over 50000 rows"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_is_doubtful_is_refused(text, told):
    assert told in refusal(text)


def test_limits_on_size_and_sections():
    assert "20 MB" in refusal(b"x" * 20_000_001)
    assert "20000" in refusal(HEAD + "".join(f"T{n};S;;Rame;;1;;9\n" for n in range(20_001)))


def test_q_is_a_power_by_its_unit():
    assert sections(HEAD.replace("G [l/h]", "Q (W)") + ROWS)[1]["power"] == "1100 W"


def test_three_decimals_cannot_pass_for_thousands():
    assert sections(HEAD + ROWS.replace("7,5;2", "7,125;2,5"))[0]["length"] == "7.1250 m"


def test_nominal_sizes_and_fittings():
    text = "id;da;materiale;DN;L;raccordi\nM;S;ferro;32;1;4 x bend-90, radiator; \n"
    (section,) = sections(text)
    assert (section["size"], section["fittings"]) == ("1-1/4", {"bend-90": 4, "radiator": 1})


def test_ducts():
    text = "Tratto\tDa\tDimensioni\tL\tQ [mc/h]\nA\tS\t400x200\t3\t900\nB\tS\tØ160\t2\t300\n"
    first, second = sections(text, AIR_DESIGN)
    assert (first["width"], first["height"], first["flow"]) == ("400 mm", "200 mm", "900 m3/h")
    assert second["diameter"] == "160 mm"


def test_the_preview_and_notes():
    text = HEAD.replace(" [m]", "")[:-1] + ";Note\n" + ROWS.replace("3/4", "4-Mar")
    found = read_sections(text, WATER_DESIGN)
    length, notes = found.columns[5], " ".join(map(say, found.notes))
    assert (length.letter, say(length.meaning), say(length.units)) == ("F", "Length", "m")
    assert (length.sample, found.columns[8].meaning) == ("7.5 m", None)
    for told in ("ignored: I (Note)", "m was assumed", "as the size 3/4", "read as 1100"):
        assert told in notes


def test_fuzzed_text_gives_sections_or_a_clear_error():
    chance, refused = random.Random(1), 0
    pieces = [bytes([n]) for n in b';,.\t\n\r"\0-/[](){}xe9\xff'] + ["²ξ½".encode(), b"1e999", b""]
    for _ in range(1500):
        data = bytearray((HEAD[:-1] + ";Fittings\n" + ROWS[:-1] + ";2 x radiator").encode())
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(data))
            data[at : at + chance.randint(0, 3)] = chance.choice(pieces)
        try:
            assert sections(chance.randbytes(80) if chance.random() < 0.1 else bytes(data))
        except InputError as error:
            refused += bool(Style.usual("it").say(error.text))
    assert 0 < refused < 1500


def run(text, **inputs):
    return portata.run("network-design", {"sections": sections(text), **inputs})


def test_mains_with_their_sums_and_no_names():
    text = (
        "Start node,End node,Pipe,Size,Length [m],Peak load [kW]\n"
        "boiler,A,copper,22x1,9,5.5\nA,hall,multilayer,16x2,14,2.5\nA,loft,multilayer,16x2,7,3\n"
    )
    assert [(s["id"], s["power"]) for s in sections(text)] == [
        ("boiler-A", "5.5 kW"),
        ("hall", "2.5 kW"),
        ("loft", "3 kW"),
    ]
    flow = run(text, delta_t=10, temperature=50)["values"]["total_flow_m3_s"]
    assert flow == pytest.approx(5500 / (988 * 4181 * 10), rel=0.002)


def test_a_district_network_by_bores_listed_from_its_loads():
    text = (
        "Beginning Node,Ending Node,Length [m],Inner Diameter [m],Insulation Thickness [m],"
        "Peak Load [kW],Total pressure loss [Pa/m]\n"
        "H1,a,12,0.02,0.045,19.347,90\nH2,a,12,0.025,0.04,19.347,80\na,plant,36,0.04,0.04,38.695,70\n"
    )
    found = read_sections(text, WATER_DESIGN)
    assert found.rows[2] == {"id": "plant-a", "from": "plant", "to": "a"} | {
        "inner_diameter": "0.04 m",
        "length": "36 m",
        "power": "38.6950 kW",
    }
    notes = " ".join(map(say, found.notes))
    for told in ("turned round", "called after its nodes", "as smooth", "Check the lengths"):
        assert told in notes
    flow = run(text, delta_t=20, temperature=50)["values"]["total_flow_m3_s"]
    assert flow == pytest.approx(38_694 / (988 * 4181 * 20), rel=0.002)


def test_a_mass_flow_stays_one_until_the_tool_knows_the_density():
    text = HEAD.replace("l/h", "kg/h") + ROWS
    assert sections(text)[1]["flow"] == "1100 kg/h"
    flow = run(text, temperature=80)["values"]["total_flow_m3_s"]
    assert flow == pytest.approx(1100 / 971.8 / 3600, rel=0.001)


def test_a_bare_size_is_passed_on_so_that_the_tool_tells_its_wall():
    text = HEAD + ROWS.replace("Rame;14x1", "Multistrato;20")
    assert sections(text)[1]["size"] == "20"
    reply = run(text)
    assert reply["values"]["sections"]["T"]["diameter_m"] == pytest.approx(0.020 - 2 * 0.0025)
    assert "wall_assumed" in [note["code"] for note in reply["notes"]]


@pytest.mark.parametrize(
    ("name", "series"),
    [
        ("Multistrato", "multilayer"),
        ("MULTILAYER", "multilayer"),
        ("PEX-AL-PEX", "multilayer"),
        ("Multistrato a parete sottile", "multilayer-thin"),
        ("Thin-wall multilayer", "multilayer-thin"),
        ("PE-RT", "pe-rt"),
        ("PP-R faser", "ppr-fibre"),
    ],
)
def test_series_by_their_trade_names(name, series):
    assert sections(HEAD + ROWS.replace("Rame;14x1", f"{name};"))[1]["series"] == series


def test_lengths_as_sums_take_the_unit_of_their_column():
    text = HEAD.replace("[m]", "[cm]") + ROWS.replace(";4;", ";2x150+50;")
    assert sections(text)[1]["length"] == "3.5 m"


def test_ducts_by_dn_and_as_they_are_sold():
    text = "Tratto;Da;Ø;Semirigido;L;Q [mc/h]\nA;S;DN 160;;3;200\nB;S;;Ø75;2;30\n"
    first, second = sections(text, AIR_DESIGN)
    assert (first["diameter"], second["semi_rigid"]) == ("160 mm", "75")
