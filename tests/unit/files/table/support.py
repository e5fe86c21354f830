"""What the tests of the readers share."""

import pytest

from portata.files.table import Choices, read_table
from portata.files.table.vocabulary import sections_of
from portata.quantities.errors import InputError
from tests.unit.support import WATER_DESIGN, say

SECTIONS = sections_of(WATER_DESIGN)
HEADERS = ["Tratto", "Da", "Materiale", "Ø", "L [m]", "Kv", "Potenza"]
FIRST = ["città", "S", "Acciaio", "3/4", 1.125, 2, "1,5 kW"]
SECOND = ["T2", "S", "Rame", "14x1", 4, None, "900 W"]


def read(data, table=SECTIONS, **choices):
    return read_table(data, table, Choices(**choices))


def notes(data, table=SECTIONS, **choices):
    return " ".join(map(say, read(data, table, **choices).notes))


def refusal(data, table=SECTIONS, **choices):
    with pytest.raises(InputError) as caught:
        read(data, table, **choices)
    return say(caught.value.text)
