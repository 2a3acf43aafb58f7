"""Tables as tools print them, rewritten as plain delimited text. Line numbers stay."""

import re

from stretchscope.readers import headers
from stretchscope.readers.decoding import opening

_START = 20_000  # bytes that are looked at
_LINE = r"(?m)(?<![^\r\n])"  # its start, also after a lone CR
_FENCE = re.compile(_LINE + r"[ \t]*(?:```|~~~)[\w+#-]*[ \t]*(?=\r|$)")
_RULE = re.compile(_LINE + r"(?=[^\r\n]*[-─═=]{2}|\|? ?:?-:? ?\|)[-|:+= \t─-╿]{3,}+(?=\r|$)")
_FOOTER = re.compile(_LINE + r"(?:\[\d+ rows x \d+ columns\]|\(\d+ rows?\))(?=\r|$)")
_TUPLE = r"(\([^()\r\n]{1,200}\))"
_TUPLES = re.compile(
    _LINE + rf"[ \t]*{_TUPLE}([ \t]+|[,;|] ?){_TUPLE}((?:[ \t,;|]+[\d.{{][^\r\n]*)?)(?=\r|$)"
)
_DICT = re.compile(r"""(?m)(?<=[,;|])(\{['"}][^\r\n]*+)""")


def unfenced(utf8: bytes) -> bytes:
    """The first block of code in Markdown, without the words around it."""
    if b"```" not in utf8[:_START] and b"~~~" not in utf8[:_START]:
        return utf8
    before, *blocks = _FENCE.split(utf8.decode(), maxsplit=2)
    if not blocks:
        return utf8
    return ("\n" * before.count("\n") + blocks[0].rstrip().removesuffix("```")).encode()


def tidied(utf8: bytes) -> tuple[bytes, bool]:
    """Also, whether a rule showed that the first row is a header."""
    start = opening(utf8, _START)
    lines = [line for line in start.splitlines() if line.strip() and line[0] != "#"][:20]
    if any(_is_rule(line) for line in lines[:4]) and len(lines) > 1:
        rule = next((i for i, line in enumerate(lines[:3]) if i and _is_rule(line)), 0)
        if rule and lines[rule + 1 :] and _is_title(*lines[rule - 1 : rule + 2]):
            title = lines[rule - 1]
            return _without_rules(utf8.decode().replace(title, f"# {title}", 1)), False
        return _without_rules(utf8.decode()), bool(rule)
    pairs = [found for line in lines[:-1] or lines if (found := _TUPLES.match(line))]
    if pairs and len(pairs) >= len(lines) - 1:
        names = [name for found in _TUPLES.finditer(start) for name in (found[1], found[3])]
        if pairs[0][4] or len(set(names)) < len(names):  # or else each tuple is an edge
            utf8 = _TUPLES.sub(r'"\1"\2"\3"\4', utf8.decode()).encode()
    if lines and all(re.match(r"[^{(\[:]*[,;|]\{['\"}]", line) for line in lines):
        quoted = _DICT.sub(lambda found: '"' + found[1].replace('"', '""') + '"', utf8.decode())
        utf8 = quoted.encode()
    if utf8[-40:].rstrip().endswith((b" columns]", b" rows)")):
        utf8 = _FOOTER.sub("", utf8.decode()).encode()
    return utf8, False


def _is_rule(line: str) -> bool:
    return bool(_RULE.match(line)) and (len(line) > 4 or "|" in line)


def _is_title(line: str, rule: str, below: str) -> bool:
    """Whether an underlined line is no header of the line below."""
    if len({*rule.strip()}) > 1 or any(0 < line.count(c) == below.count(c) for c in "\t,;|│"):
        return False
    words = line.split()
    known = headers.end_columns(words[:3]) or any(map(headers.is_measure, words[2:]))
    return not (known and len(words) == len(below.split()))


def _without_rules(text: str) -> bytes:
    text = re.sub("[│┃┆║]", "|", _FOOTER.sub("", _RULE.sub("", text)))
    text = re.sub(_LINE + r"[ \t]*\||\|[ \t]{0,99}(?=\r|$)", "", text)
    return re.sub(r"(\*\*|`)([^|*`\r\n]{1,200})\1", r"\2", text).encode()
