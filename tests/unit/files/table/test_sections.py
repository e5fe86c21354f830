"""Sections from CSV and pasted cells."""

import random

import pytest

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
        (HEAD.replace("l/h", "kg/h") + ROWS, "“kg/h” is not one of its units"),
        (HEAD.replace("G [l/h]", "Potenza") + ROWS, "W or in kW"),
        (HEAD.replace(";", ",") + "M,S,N,Rame,14x1,7,5,2,\n", "Row 2: It has more cells"),
        (HEAD[:-1] + ";Note\n" + ROWS.replace("\n", ';"\n'), "Row 2: A quotation mark"),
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
