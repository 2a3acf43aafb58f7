"""Which format a text is in."""

import re

from engine.errors import InputError
from stretchscope.readers.decoding import opening

_START = 200_000  # bytes that are looked at
_GAP = r"(?:\s|/\*.*?\*/|(?://|#)[^\r\n]*+)*+"
_END = r"[ \t]*(?:[\r\n]\s*+|\Z)"  # of a line
_PROBLEM = r"(?-i:(c[^\r\n]*\s+)*+p)[ \t]+"
PACE = "tw|td|tdp|tww|ds|cep"  # its problems, whose edges have no letter before them
_SIGNS = {
    "Matrix Market": r"%%? ?MatrixMarket",
    "XML": r"<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf|graph|html)[\s>])",
    "JSON": r'\{\s*("|\}\s*\Z|\Z)|\[\s*([\[{]|\]\s*\Z|\Z)',
    "DOT": rf'(strict{_GAP})?(di)?graph\b{_GAP}([^\s{{"\[,;=:/]+|"[^"]*")?{_GAP}\{{'
    r"|(strict\s+)?digraph( \w*)?\s*\Z",
    "Mermaid": r"(---\s.{0,999}?\s---\s+)?(graph[ \t]+(TB|TD|BT|LR|RL)|flowchart([ \t]+(TB|TD|BT|LR|RL))?)"
    r"(?=[ \t]*(;|[\r\n]|\Z)| \w+ ?--)",
    "GML": r'(\w+[ \t]+("[^"]*"|[^\s"]+)\s+){0,9}graph\s*\[(?![\w\x27"]{0,99}\]\s*[\[=.])|Creator[ \t]+"',
    "Pajek": r"\*(network|vertices)\b",
    "DIMACS": rf"{_PROBLEM}(sp|edges?|col|max|min|asn|mat|{PACE})[ \t]+\d+[ \t]+\d+{_END}",
}
_FOREIGN = {
    "GDF": r"nodedef>",
    "UCINET DL": r"dl[\s,]+n\s*=",
    "Tulip": r"\(tlp\s",
    "LEDA": r"LEDA\.GRAPH",
    "TSPLIB": r"(?:(?:NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_\w+) *:[^\n]*\n\s*){3}"
    r"|NAME ?:[^\n]*\n(TYPE|COMMENT) ?:",
    "VNA": r"\*(node|tie) data",
    "graph6": r">>(graph|sparse)6<<",
    "STP (SteinLib, PACE)": rf"33D32945|SECTION +(Graph{_END}Nodes +\d|Comments?{_END}Name )",
    "TNTP": r"(<[A-Z ]+>[^\r\n]*\s+){0,9}<NUMBER OF (ZONES|NODES|LINKS)>",
    "DIMACS coordinates": rf"{_PROBLEM}aux +sp +co\b",
    "NetworkX multiline adjacency": rf"(\S+[ \t,;]0{_END})*+\S+[ \t,;]\d+{_END}[^\s,;:=]+[ \t,;]\{{['}}]",
}
_CURES = {
    "STP (SteinLib, PACE)": "Keep only its lines 'E u v w', under 'p edge N M' with its two counts.",
    "TNTP": "In the network file, delete all that stands before the names of the columns.",
    "DIMACS coordinates": "It has no edges. Give the .gr file that goes with it.",
    "NetworkX multiline adjacency": "Use nx.write_graphml(nx.read_multiline_adjlist(old), new).",
    "LGL": "Write each line under '# name' as 'name,neighbour,weight', and a lone name as 'name,,'.",
}
_LGL = rf"(# \S+{_END}([^\s#]+( [\d.e+-]+)?{_END})*+)++\S* ?\S*"  # the last line may be cut
_COMMENTS = re.compile(r"(?:\s|(?:[#%]|//)[^\r\n]*|/\*.*?\*/)*+", re.S)
EXTENSIONS = {
    **dict.fromkeys([".graphml", ".gexf", ".xgmml"], "XML"),
    **{".json": "JSON", ".dot": "DOT", ".gv": "DOT", ".gml": "GML", ".net": "Pajek"},
    **{".gr": "DIMACS", ".mtx": "Matrix Market"},
}


def sniff(utf8: bytes, shaped: bool = False) -> str | None:
    """None for a table: any other text, and one that only resembles lists if it is `shaped`."""
    start = opening(utf8, _START).lstrip()
    if (lgl := not shaped and _is_lgl(start)) or _is_graph6(start):
        raise _not_read("LGL" if lgl else "graph6")
    body = _COMMENTS.sub("", start, count=1)
    if re.match(r"graph \S+ \{('|\}\s+\S)", body):
        return None  # an edge from NetworkX that happens to start at the word "graph"
    for format, sign in _SIGNS.items():
        text = start if format in ("Matrix Market", "XML", "JSON") else body
        if re.match(sign, text, re.I | re.S):
            return format
    for format, sign in _FOREIGN.items():
        if re.match(sign, body, re.I) and not (shaped and "multiline" in format):
            raise _not_read(format)
    return None


def _not_read(format: str) -> InputError:
    cure = _CURES.get(format, "Export the graph as GraphML or CSV.")
    return InputError(f"The {format} format is not read. {cure}")


def _is_graph6(text: str) -> bool:
    """Its first letter gives n, and each further one six pairs. sparse6 starts with a colon."""
    found = re.match(r":?[?-~]{2,}(?!\S)", text)
    if not found or re.search(r"[^:?-~\s]| \S", text):
        return False
    word, n = found[0], ord(text[0]) - 63
    fits = word[0] in ":~" or len(word) == 1 + (n * (n - 1) // 2 + 5) // 6
    return fits and not re.fullmatch(r"[A-Z]{2}|.*[|].*", word[:3])


def _is_lgl(text: str) -> bool:
    """A vertex after each #, over its neighbours. Unlike comments, these recur under one another."""
    if text.count("#") < 2 + len(text) // 2000 or not re.fullmatch(_LGL, text):
        return False
    blocks = [re.findall(r"(?m)^ ?(\S+)", block) for block in re.split(r"(?m)^# ", text)[1:]]
    recurring = {v for block in blocks for v in block[:1]} & {v for b in blocks for v in b[1:]}
    once = all(len({*block}) == len(block) for block in blocks)
    needed = 4 if re.fullmatch(r"([#\d]+ \d+\s*)++", text) else 1  # these could well be edges
    return len(recurring) >= max(needed, len(blocks) / 3) and once
