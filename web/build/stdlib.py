"""Python's standard library for the browser, less what nothing in the site imports.

Every start reads the archive's whole index, so each entry costs time as well as bytes.
"""

from pathlib import Path
from zipfile import ZipFile

from web.build import node
from web.build.paths import WORK

_UNUSED = """
    _aix_support _android_support _apple_support _ios_support _osx_support _pydatetime _pydecimal
    _pyio _pyrepl antigravity bdb cProfile cmd compileall ctypes curses dbm doctest ensurepip
    filecmp fileinput ftplib graphlib imaplib mailbox modulefinder multiprocessing netrc optparse
    pdb pickletools plistlib poplib profile pstats pty py_compile pyclbr pydoc pydoc_data
    rlcompleter sched shelve smtplib socketserver sqlite3 symtable tabnanny this timeit
    tomllib trace tracemalloc unittest venv wave webbrowser wsgiref xmlrpc zipapp zoneinfo
"""
_ENCODINGS = """
    __init__ aliases ascii cp437 cp850 cp1252 idna latin_1 mac_roman punycode raw_unicode_escape
    unicode_escape utf_8 utf_8_sig utf_16 utf_16_be utf_16_le utf_32 utf_32_be utf_32_le
"""


def _is_used(name: str) -> bool:
    package, _slash, module = name.removesuffix(".py").partition("/")
    if package == "encodings":
        return module in _ENCODINGS.split()
    return package not in _UNUSED.split()


def write_standard_library(whole: Path, target: Path) -> None:
    trimmed = WORK / "stdlib-sources.zip"
    with ZipFile(whole) as source, ZipFile(trimmed, "w") as archive:
        for name in filter(_is_used, source.namelist()):
            archive.writestr(name, source.read(name))
    node.compile_archive(trimmed, target)
