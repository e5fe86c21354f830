"""`portata export FOLDER`"""

import argparse
import re
import shutil
from collections.abc import Callable, Iterable
from pathlib import Path

from portata.cli.site import CommandError, site_folder

_VERSIONED_FOLDER = re.compile(r"(app|runtime)-[0-9a-f]{12}")


def add_command(add_parser: Callable[..., argparse.ArgumentParser]) -> None:
    parser = add_parser("export", help="write the app as a folder of static files")
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    site, folder = site_folder(), options.folder
    try:
        _export(site, folder)
    except OSError as error:
        raise CommandError(f"cannot write to {folder}: {error.strerror or error}") from None
    print(f"The site is in {folder}. Publish it over https, so that phones can install it.")
    return 0


def _export(site: Path, folder: Path) -> None:
    """Replace an earlier export, and touch nothing else that is in the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    ours = {entry.name for entry in site.iterdir()}
    present = {entry.name for entry in folder.iterdir()}
    earlier = set(filter(_VERSIONED_FOLDER.fullmatch, present))
    if not earlier and (clashes := sorted(ours & present)):
        raise CommandError(f"{folder} already has {', '.join(clashes)}: choose another folder")
    shutil.copytree(site, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    for name in earlier - ours:
        shutil.rmtree(folder / name)
    _keep_git_off(ours, folder / ".gitattributes")


def _keep_git_off(names: Iterable[str], attributes: Path) -> None:
    """Git may change line ends, and the app takes no file whose hash has changed."""
    before = attributes.read_bytes() if attributes.exists() else b""
    patterns = (_VERSIONED_FOLDER.sub(r"\1-*", name) for name in sorted(names))
    rules = (f"/{pattern}{'' if '.' in pattern else '/**'} -text".encode() for pattern in patterns)
    if missing := [rule for rule in rules if rule not in before.splitlines()]:
        attributes.write_bytes(b"\n".join([*filter(None, [before.rstrip()]), *missing, b""]))
