"""Which format a text is in."""

import re
from itertools import islice

from engine.errors import InputError
from stretchscope.readers.decoding import opening

_START = 200_000  # bytes that are looked at
_GAP = r"(?:\s|/\*.*?\*/|(?://|#)[^\r\n]*+)*+"
_SIGNS = {
    "XML": r"<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf|graph|html)[\s>])",
    "JSON": r'\{\s*("|\}\s*\Z|\Z)|\[\s*([\[{]|\]\s*\Z|\Z)',
    "DOT": rf'(strict{_GAP})?(di)?graph\b{_GAP}([^\s{{"\[,;=:/]+|"[^"]*")?{_GAP}\{{'
    r"|(strict\s+)?digraph( \w*)?\s*\Z",
    "Mermaid": r"(---\s.{0,999}?\s---\s+)?(graph[ \t]+(TB|TD|BT|LR|RL)|flowchart([ \t]+(TB|TD|BT|LR|RL))?)"
    r"(?=[ \t]*(;|[\r\n]|\Z)| \w+ ?--)",
    "GML": r'(\w+[ \t]+("[^"]*"|[^\s"]+)\s+){0,9}graph\s*\[(?![\w\x27"]{0,99}\]\s*[\[=.])|Creator[ \t]+"',
    "Pajek": r"\*(network|vertices)\b",
}
_FOREIGN = {
    "GDF": r"nodedef>",
    "UCINET DL": r"dl[\s,]+n\s*=",
    "Tulip": r"\(tlp\s",
    "LEDA": r"LEDA\.GRAPH",
    "TSPLIB": r"(?:(?:NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_\w+) *:[^\n]*\n\s*){3}"
    r"|NAME ?:[^\n]*\n(TYPE|COMMENT) ?:",
    "SteinLib": r"33D32945",
    "VNA": r"\*(node|tie) data",
    "graph6": r">>(graph|sparse)6<<",
}
_COMMENT = re.compile(r"\s*(?:(?:[#%]|//)[^\r\n]*|/\*.*?\*/)", re.S)
EXTENSIONS = {
    **dict.fromkeys([".graphml", ".gexf", ".xgmml"], "XML"),
    **{".json": "JSON", ".dot": "DOT", ".gv": "DOT", ".gml": "GML", ".net": "Pajek"},
    **{".gr": "DIMACS", ".mtx": "Matrix Market"},
}


def sniff(utf8: bytes) -> str | None:
    """None for a table, which is what any other text is taken for."""
    start = opening(utf8, _START).lstrip()
    if re.match(r"(?i)%%? ?MatrixMarket", start):
        return "Matrix Market"
    if _is_graph6(start.split(maxsplit=1)[0] if start else "") and not re.search(
        r"[^:?-~\s]| \S", start
    ):
        raise _not_read("graph6")
    position = 0
    while comment := _COMMENT.match(start, position):
        position = comment.end()
    body = start[position:].lstrip()
    if re.match(r"graph \S+ \{('|\}\s+\S)", body):
        return None  # an edge from NetworkX that happens to start at the word "graph"
    for format, sign in _SIGNS.items():
        if re.match(sign, start if format in ("XML", "JSON") else body, re.I | re.S):
            return format
    for format, sign in _FOREIGN.items():
        if re.match(sign, body, re.I):
            raise _not_read(format)
    lines = (found[0].strip() for found in re.finditer(r"[^\r\n]+", start))
    first = list(islice((line for line in lines if line and line[0] != "c"), 2))
    problem = first and re.fullmatch(r"p\s+(sp|edges?|col|max|min|asn|mat)\s+\d+\s+\d+", first[0])
    return "DIMACS" if problem else None


def _not_read(format: str) -> InputError:
    return InputError(f"The {format} format is not read. Export the graph as GraphML or CSV.")


def _is_graph6(word: str) -> bool:
    """Its first letter gives n, and each further one six pairs. sparse6 starts with a colon."""
    if not re.fullmatch(r":?[?-~]{2,}", word) or re.fullmatch(r"[A-Z]{2}|.*[|].*", word[:3]):
        return False
    n = ord(word[0]) - 63
    return word[0] in ":~" or len(word) == 1 + (n * (n - 1) // 2 + 5) // 6
