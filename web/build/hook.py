"""The hatchling hook that puts the site and the compiled translations into the wheel."""

import sys
import tomllib
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class SiteHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        sys.path[:0] = [str(root), str(root / "pycore")]
        from web.build.site import build_if_stale

        build_if_stale()
        if version == "editable":
            # A checkout rebuilds its site as the sources change, so it keeps the build's tools.
            project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))
            build_data["dependencies"] += project["build-system"]["requires"]
