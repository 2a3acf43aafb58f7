"""Escapes, put on and taken off: for a label in a spreadsheet, and for an id in GraphML."""

import re

# A formula, nothing, or a number that would be respelled; also these behind apostrophes, so
# that taking one apostrophe off is never in doubt.
_FRAGILE = re.compile(
    r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n]|\Z|(?:0\d+|\d{16,}|\d+(?:\.\d+)?[eE][+-]?\d+)\Z)"
)


def text_cell(label: str) -> str:
    """The label as the value of a CSV cell. Quoting is left to the CSV writer."""
    return "'" + label if _FRAGILE.match(label) else label


def unescaped(cells: list[str], notes: list[str]) -> list[str]:
    """Undo `text_cell`, unless some cell shows that it was never applied."""
    if "'" not in "".join(cells) or not any(c[:1] == "'" and _FRAGILE.match(c) for c in cells):
        return cells
    if any(cell[:1] not in ("'", "") and _FRAGILE.match(cell) for cell in cells):
        return cells
    notes.append("Apostrophes that keep labels as text in a spreadsheet are taken off.")
    return [cell[1:] if _FRAGILE.match(cell) else cell for cell in cells]


def xml_token(name: str) -> str:
    """GraphML's schema wants an NMTOKEN as an id, so "New York" becomes New_x20_York."""
    return re.sub(r"[^A-Za-z0-9._:-]|_(?=x)", lambda found: f"_x{ord(found[0]):X}_", name) or "_x_"


def from_xml_token(token: str) -> str:
    pattern = r"_x(?!D[89A-F][0-9A-F]{2}_)((?:10|[0-9A-F])?[0-9A-F]{0,4})_"  # no surrogates
    return re.sub(pattern, lambda found: found[1] and chr(int(found[1], 16)), token)
