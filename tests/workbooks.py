"""ODS and XLS files made in code: the first by the OpenDocument standard, the second by xlwt."""

import io
import zipfile
from xml.sax.saxutils import escape

import xlwt

_SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{full}:1.0"'
    for name, full in {
        **{name: name for name in ("office", "table", "text", "style")},
        "number": "datastyle",
    }.items()
)


def ods_cell(value, more=""):
    """A value that starts with < is a cell already."""
    if isinstance(value, str) and value.startswith("<"):
        return value
    if value is None:
        return f"<table:table-cell {more}/>"
    kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
    text = f"<text:p>{escape(str(value))}</text:p>"
    return f"<table:table-cell office:value-type={kind} {more}>{text}</table:table-cell>"


def ods_row(values, more=""):
    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    return f"<table:table-row {more}>{''.join(map(ods_cell, values))}{rest}</table:table-row>"


def ods_sheet(rows, name="Rete", more=""):
    """It ends with a million empty rows, as LibreOffice writes it."""
    body = "".join(row if isinstance(row, str) else ods_row(row) for row in rows)
    rest = ods_row([], 'table:number-rows-repeated="1048000"')
    return f'<table:table table:name="{name}" {more}>{body}{rest}</table:table>'


def ods_file(*sheets, styles="", prologue=""):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"{prologue}<office:document-content {_SPACES}>"
            f"<office:automatic-styles>{styles}</office:automatic-styles><office:body>"
            f"<office:spreadsheet>{''.join(sheets)}</office:spreadsheet>"
            "</office:body></office:document-content>",
        )
    return file.getvalue()


def xls_file(rows, edit=lambda book, sheet: None):
    book, file = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Rete", cell_overwrite_ok=True)
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(number, column, value)
    edit(book, sheet)
    book.save(file)
    return file.getvalue()


def damaged(content, chance):
    at = chance.randrange(len(content))
    return content[:at] + bytes([chance.choice(b'\x00\x01019AZ<>"e-\xff')]) + content[at + 1 :]
