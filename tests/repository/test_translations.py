import re

from web.build.translations import read_catalogue, source_messages


def placeholders(text):
    return set(re.findall(r"{\w+}", text))


def test_the_italian_is_complete_and_holds_nothing_else():
    """`python -m scripts.translations` lists what is missing."""
    translated = {m.id: m.string for m in read_catalogue("it") if m.id and m.string and not m.fuzzy}
    assert set(translated) == set(source_messages())
    assert [
        text for text in translated if placeholders(text) != placeholders(translated[text])
    ] == []
