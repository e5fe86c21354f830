"""Run inside Pyodide by compile.mjs: source.zip to target.zip, with each .py as a .pyc."""

import marshal
from importlib.util import MAGIC_NUMBER
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_UNCHECKED_HASH_HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # PEP 552
_READ_THEIR_DOCSTRINGS = ("_pyodide/", "pyodide/")


def compiled(name: str, source: bytes) -> bytes:
    optimize = 0 if name.startswith(_READ_THEIR_DOCSTRINGS) else 2
    code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
    return _UNCHECKED_HASH_HEADER + marshal.dumps(code)


def main() -> None:
    with ZipFile("source.zip") as source, ZipFile("target.zip", "w") as target:
        for name in sorted(source.namelist()):
            content = source.read(name)
            if name.endswith(".py"):
                name, content = name + "c", compiled(name, content)
            target.writestr(ZipInfo(name), content, ZIP_DEFLATED, 9)


if __name__ == "__main__":
    main()
