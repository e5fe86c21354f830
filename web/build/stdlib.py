"""Python's standard library for the browser, less what nothing imports, with PyScript's package.

Every start reads the archive's whole index, so each entry costs time as well as bytes. What only
workbooks and the libraries of first use need goes into a wheel, which is loaded with micropip.
"""

from pathlib import Path
from zipfile import ZipFile

from web.build import node, pyscript
from web.build.paths import WEB, WORK

LATER_WHEEL = "stdlib_later"

_UNUSED = """
    _aix_support _android_support _apple_support _ios_support _osx_support _pydatetime _pydecimal
    _pyio _pyrepl antigravity bdb cProfile cmd compileall ctypes curses dbm doctest ensurepip
    filecmp fileinput ftplib graphlib imaplib mailbox modulefinder multiprocessing netrc optparse
    pdb pickletools plistlib poplib profile pstats pty py_compile pyclbr pydoc pydoc_data
    rlcompleter sched shelve smtplib socketserver sqlite3 symtable tabnanny this timeit
    fractions uuid
    tomllib trace tracemalloc unittest venv wave webbrowser wsgiref xmlrpc zipapp zoneinfo
    argparse configparser statistics pickle getopt getpass asyncio/__main__ asyncio/tools
    asyncio/proactor_events asyncio/windows_events asyncio/windows_utils concurrent/interpreters
    concurrent/futures/interpreter concurrent/futures/process email/mime http/cookiejar
    http/cookies http/server logging/config logging/handlers urllib/robotparser xml/dom
"""
_LATER = "email http mimetypes pprint quopri xml"
"""Whole packages only: one cannot lie partly in the archive and partly in the wheel."""
_ENCODINGS = """
    __init__ aliases ascii cp437 cp850 cp1252 idna latin_1 mac_roman punycode raw_unicode_escape
    unicode_escape utf_8 utf_8_sig utf_16 utf_16_be utf_16_le utf_32 utf_32_be utf_32_le
"""


def _is_among(name: str, modules: str) -> bool:
    path = name.removesuffix(".py")
    return any(f"{path}/".startswith(f"{module}/") for module in modules.split())


def _is_used(name: str) -> bool:
    if name.startswith("encodings/"):
        return _is_among(name.removeprefix("encodings/"), _ENCODINGS)
    return not _is_among(name, _UNUSED)


def write_standard_library(whole: Path, target: Path) -> None:
    trimmed = WORK / "stdlib-sources.zip"
    with ZipFile(whole) as source, ZipFile(trimmed, "w") as archive:
        for name in filter(_is_used, source.namelist()):
            if not _is_among(name, _LATER):
                archive.writestr(name, source.read(name))
        for module in sorted(pyscript.PYTHON_PACKAGE.glob("*.py")):
            archive.write(module, f"pyscript/{module.name}")
        archive.write(WEB / "sitecustomize.py", "sitecustomize.py")
    node.compile_archive(trimmed, target)


def write_later_wheel(whole: Path, folder: Path, python_version: str) -> None:
    sources, stem = WORK / "stdlib-later-sources.zip", f"{LATER_WHEEL}-{python_version}"
    with ZipFile(whole) as source, ZipFile(sources, "w") as archive:
        for name in filter(_is_used, source.namelist()):
            if _is_among(name, _LATER):
                archive.writestr(name, source.read(name))
        metadata = f"Metadata-Version: 2.1\nName: {LATER_WHEEL}\nVersion: {python_version}\n"
        archive.writestr(f"{stem}.dist-info/METADATA", metadata)
    node.compile_archive(sources, folder / f"{stem}-py3-none-any.whl")
