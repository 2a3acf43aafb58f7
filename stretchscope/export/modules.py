"""The player's files in a form that needs no server."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

from stretchscope.player import FOLDER

# What may open a line. A comment is matched so that nothing inside it is.
_STATEMENT = re.compile(
    r"""(?: ^ | (?<=\*/) ) [ ]* (?:
        (?P<comment> /\*.*?\*/ | //[^\n]* )
      | import \s* (?P<names> \{[^}]*\} ) \s* from \s* "\./(?P<file> [\w.-]+ )"
      | export \s+ (?= (?:const|class|function|async[ ]function) \s+ (?P<name> [\w$]+ ) )
      | (?P<other> (?:import|export) [\s{*"] [^\n]* )
    )""",
    re.VERBOSE | re.MULTILINE | re.DOTALL,
)


def sources(entry: str) -> dict[str, tuple[str, list[str]]]:
    """A module and all that it imports: each as a function, with the files that it imports."""
    found, waiting = dict[str, tuple[str, list[str]]](), [entry]
    while waiting:
        if (file := waiting.pop()) not in found:
            found[file] = _as_function(file)
            waiting += found[file][1]
    return found


def joined(entry: str) -> str:
    """A module and all that it imports, as one expression whose value is its exports.

    A page on disk may import no file, and a host's policy may forbid data: and blob: URLs.
    So each module becomes a function, which runs after those that it imports.
    """
    found = sources(entry)
    order = TopologicalSorter({file: needs for file, (_, needs) in found.items()}).static_order()
    body = "".join(f'$modules["{file}"] = ({found[file][0]})();\n' for file in order)
    # Inside a script element, these two would end it or hide its end.
    body = re.sub(r"<(?=/script|!--)", r"\\x3c", body, flags=re.IGNORECASE)
    return f'(($modules) => {{\n{body}return $modules["{entry}"];\n}})({{}})'


def _as_function(file: str) -> tuple[str, list[str]]:
    """Also gives the files that it imports."""
    imports, exports = [], []

    def rewrite(found: re.Match[str]) -> str:
        if found["other"]:
            raise ValueError(
                f'{file}: cannot join "{found["other"]}". Use import {{ … }} from "./file.js", '
                "and export const, class or function."
            )
        if found["file"]:
            imports.append(found["file"])
            names = re.sub(r"\s+as\s+", ": ", found["names"])
            return f'const {names} = $modules["{found["file"]}"]'
        if found["name"]:
            exports.append(found["name"])
            return ""
        return found[0]

    body = _STATEMENT.sub(rewrite, (FOLDER / file).read_text(encoding="utf-8"))
    return f"() => {{\n{body}\nreturn {{ {', '.join(exports)} }};\n}}", imports


def style() -> str:
    return "".join((FOLDER / name).read_text("utf-8") for name in ("player.css", "budget.css"))


def notice() -> str:
    """Stands in a page until the player does, and says why if it never comes."""
    return Path(__file__).with_name("notice.html").read_text(encoding="utf-8")
