"""Build hook: carry the app and the samples inside the wheel's `stretchscope` package.

A plain `force-include` table would also apply to editable installs, and leave stale copies in a
second `stretchscope` folder in site-packages.
"""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            for path in self.config["bundle"]:
                build_data["force_include"][path] = f"stretchscope/bundled/{path}"
