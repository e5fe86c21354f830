"""Python's standard library for the browser, less what nothing imports, with PyScript's package.

Every start reads the archive's whole index, so each entry costs time as well as bytes.
"""

from pathlib import Path
from zipfile import ZipFile

from web.build import node, pyscript
from web.build.paths import WEB, WORK

_UNUSED = """
    _aix_support _android_support _apple_support _ios_support _osx_support _pydatetime _pydecimal
    _pyio _pyrepl antigravity bdb cProfile cmd compileall ctypes curses dbm doctest ensurepip
    filecmp fileinput ftplib graphlib imaplib mailbox modulefinder multiprocessing netrc optparse
    pdb pickletools plistlib poplib profile pstats pty py_compile pyclbr pydoc pydoc_data
    rlcompleter sched shelve smtplib socketserver sqlite3 symtable tabnanny this timeit
    fractions pprint uuid
    tomllib trace tracemalloc unittest venv wave webbrowser wsgiref xmlrpc zipapp zoneinfo
    argparse configparser statistics pickle getopt getpass asyncio/__main__ asyncio/tools
    asyncio/proactor_events asyncio/windows_events asyncio/windows_utils concurrent/interpreters
    concurrent/futures/interpreter concurrent/futures/process email/mime http/cookiejar
    http/cookies http/server logging/config logging/handlers urllib/robotparser xml/dom
"""
_ENCODINGS = """
    __init__ aliases ascii cp437 cp850 cp1252 idna latin_1 mac_roman punycode raw_unicode_escape
    unicode_escape utf_8 utf_8_sig utf_16 utf_16_be utf_16_le utf_32 utf_32_be utf_32_le
"""


def _is_used(name: str) -> bool:
    path = name.removesuffix(".py")
    if path.startswith("encodings/"):
        return path.removeprefix("encodings/") in _ENCODINGS.split()
    return not any(f"{path}/".startswith(f"{unused}/") for unused in _UNUSED.split())


def write_standard_library(whole: Path, target: Path) -> None:
    trimmed = WORK / "stdlib-sources.zip"
    with ZipFile(whole) as source, ZipFile(trimmed, "w") as archive:
        for name in filter(_is_used, source.namelist()):
            archive.writestr(name, source.read(name))
        for module in sorted(pyscript.PYTHON_PACKAGE.glob("*.py")):
            archive.write(module, f"pyscript/{module.name}")
        archive.write(WEB / "sitecustomize.py", "sitecustomize.py")
    node.compile_archive(trimmed, target)
