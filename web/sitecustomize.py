"""Run as the browser's Python starts: zipimport would unpack each module twice, once to name it."""

from zipimport import zipimporter


def _compiled_file(self: zipimporter, fullname: str) -> str:
    leaf = fullname.rpartition(".")[2] + ("/__init__" if self.is_package(fullname) else "")
    return f"{self.archive}/{self.prefix}{leaf}.pyc"


zipimporter.get_filename = _compiled_file  # type: ignore[method-assign]
