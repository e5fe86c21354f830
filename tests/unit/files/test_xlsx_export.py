"""Workbooks, as another reader finds them."""

import io

from openpyxl import load_workbook

from portata.files.xlsx_export import xlsx_file


def opened(sheets):
    return load_workbook(io.BytesIO(xlsx_file(sheets)))


def test_numbers_stay_numbers_and_text_stays_text():
    texts = ["=1+1", "+A", "-B", "@C", "3/4", "#REF!"]
    row = opened([("A", [["head"], [*texts, 1.5, None, "a\0\x1bb"]])]).active[2]
    assert [(cell.value, cell.data_type) for cell in row[:6]] == [(text, "s") for text in texts]
    assert [cell.value for cell in row[6:]] == [1.5, None, "a  b"]


def test_the_heading_is_bold_frozen_and_fits():
    sheet = opened([("A", [["A heading of some length", "x" * 500]])]).active
    assert sheet["A1"].font.bold
    assert sheet.freeze_panes == "A2"
    assert 24 <= sheet.column_dimensions["A"].width < sheet.column_dimensions["B"].width <= 50


def test_titles_are_made_fit_for_excel():
    titles = ["a/b: [c]", "x" * 40, "X" * 40, ""]
    names = opened([(title, []) for title in titles]).sheetnames
    assert names == ["a b c", "x" * 31, "X" * 29 + " 2", "Portata"]
