import random

import pytest

from tests.unit.files.table.support import notes, read

HEAD = "Da;A;Materiale;L [m];G [l/h]\n"


def table(links):
    return HEAD + "".join(f"{start};{end};Rame;2;{flow}\n" for start, end, flow in links)


def ends(links):
    return [(row["from"], row.get("to", "")) for row in read(table(links)).rows]


@pytest.mark.parametrize("seed", range(30))
def test_a_tree_reads_alike_in_any_order_and_either_direction(seed):
    chance = random.Random(seed)
    pairs = [("n0", "n1"), ("n1", "n2"), ("n1", "n3")]
    pairs += [(f"n{chance.randrange(n)}", f"n{n}") for n in range(4, chance.randint(4, 25))]
    starts = {start for start, _end in pairs}
    links = [(start, end, "" if end in starts else 100) for start, end in pairs]
    expected = {(f"{a}-{b}" if b in starts else b): (a, b) for a, b in pairs}
    chance.shuffle(links)
    backwards = [(end, start, flow) for start, end, flow in links]
    for given in (links, backwards):
        assert {row["id"]: (row["from"], row["to"]) for row in read(table(given)).rows} == expected
        assert ("turned round" in notes(table(given))) == (given is backwards)


@pytest.mark.parametrize(
    "links",
    [
        pytest.param([("T", "A", 99), ("A", "S", 99)], id="one line"),
        pytest.param([("B1", "A", ""), ("B2", "A", ""), ("A", "T", 99)], id="two boilers"),
        pytest.param([("T1", "A", 99), ("A", "T2", 99), ("A", "S", "")], id="both ways"),
        pytest.param([("T1", "A", 99), ("T2", "A", 99), ("A", "", "")], id="no source"),
        pytest.param([("T1", "S", 9), ("T2", "S", 9), ("A", "B", ""), ("B", "A", "")], id="a ring"),
    ],
)
def test_nothing_is_turned_unless_the_whole_table_says_so(links):
    assert ends(links) == [link[:2] for link in links]


def test_the_row_tells_apart_what_the_nodes_do_not():
    text = table([("S", "A", ""), ("A", "", 90), ("A", "R", 90), ("A", "R", 90)])
    assert [row["id"] for row in read(text).rows] == ["S-A", "A [3]", "A-R [4]", "A-R [5]"]
    assert "is its row" in notes(text)


def test_names_are_unique_and_short_enough_whatever_the_nodes():
    chance, nodes = random.Random(5), ["A", "B", "A-B", "A [3]", "A [4]", "x" * 80, "x" * 79 + "y"]
    for _ in range(200):
        links = [(chance.choice(nodes), chance.choice([*nodes, ""]), 90) for _ in range(6)]
        names = {row["id"] for row in read(table(links)).rows}
        assert len(names) == 6
        assert max(map(len, names)) <= 80
