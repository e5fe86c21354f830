"""Telling a workbook's kind, and the guards that all kinds share."""

import io
import warnings
import zipfile

from portata.files.table.cells import MOST_UNPACKED_BYTES, Sheet
from portata.locale import _
from portata.quantities.errors import InputError
from portata.systems.steps import Progress

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MOST_PARTS = 2000


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def read_workbook(content: bytes) -> Progress[list[Sheet]]:
    """Every sheet; a hidden one has no rows."""
    try:
        steps = _sheets(content)
        while True:
            # A step at a time, as other work goes on in between.
            with warnings.catch_warnings():
                # They tell of styles and extensions that openpyxl drops, none of which is a value.
                warnings.simplefilter("ignore")
                done = next(steps)
            yield done
    except StopIteration as end:
        sheets: list[Sheet] = end.value
        return sheets
    except (InputError, ModuleNotFoundError):
        raise
    except Exception:  # A damaged file can make zipfile and the libraries raise nearly anything.
        text = _(
            "It is damaged, has a password, or is not XLSX, XLS or ODS."
            " Save it again as one of those, or as CSV."
        )
        raise InputError("unreadable_file", text) from None


def _sheets(content: bytes) -> Progress[list[Sheet]]:
    """Each reader is imported only now, as the app installs what it needs at first use."""
    if content.startswith(_OLD_EXCEL):
        from portata.files.table.xls import read_xls

        return (yield from read_xls(content))
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        _check_size(archive)
        if "content.xml" in archive.namelist():
            from portata.files.table.ods import read_ods

            return (yield from read_ods(archive))
        from portata.files.table.xlsx import read_xlsx

        return (yield from read_xlsx(content, archive))


def _check_size(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    # zipfile never yields more than a part's stated size.
    if len(parts) > _MOST_PARTS or sum(p.file_size for p in parts) > MOST_UNPACKED_BYTES:
        text = _("Unpacked, the file is over {most} MB.", most=MOST_UNPACKED_BYTES // 10**6)
        raise InputError("too_large", text)
