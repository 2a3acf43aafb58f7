"""A LaTeX formula as MathML, and as one line of plain text."""

import re
from functools import cache
from itertools import pairwise
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert

_LOWERED = str.maketrans("0123456789+−ijktSHPn", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₜₛₕₚₙ")
_SPACED = {*"+−×=<>≤≥≈≠∈∉⊆⊇⊂⊃→"}
_NAMED = {"log", "ln", "min", "max"}
_TIGHT = {"|": "0", "/": "0", "·": "0.08em"}  # browsers space these like a relation


@cache
def formula(latex: str) -> tuple[str, str]:
    """What goes inside <math>, and the plain form. ValueError says what is wrong with it."""
    if latex.count("{") != latex.count("}"):
        raise ValueError("its braces do not match")
    try:
        [row] = ElementTree.fromstring(re.sub(' xmlns="[^"]*"', "", convert(latex)))
    except Exception:  # the converter has no one type for its errors
        raise ValueError("it is not complete LaTeX") from None
    for node in row.iter():
        if (node.text or "").startswith("\\"):
            raise ValueError(f"{node.text} is not a known command")
    plain = " ".join(_plain(row, spaced=True).split())
    for node in row.iter():
        _adjust(node)
    return ElementTree.tostring(row, encoding="unicode", short_empty_elements=False), plain


def lowered(plain: str) -> str:
    while "_{" in plain and (found := re.search(r"_\{([^{}]*)\}", plain)):
        plain = plain.replace(found[0], found[1].translate(_LOWERED))
    return plain


def _adjust(node: Element) -> None:
    """For the page's own font, since many phones have none for mathematics."""
    text = node.text or ""
    if node.tag == "mo" and text in _NAMED:
        node.tag = "mi"
    elif node.tag == "mo" and text in _TIGHT:
        node.attrib |= {"lspace": _TIGHT[text], "rspace": _TIGHT[text]}
    elif node.tag == "mi" and len(text) == 1:
        node.attrib = {"mathvariant": "normal"} | ({"class": "ss-symbol"} if text.isalpha() else {})
    elif node.tag == "msup" and node[1].text in ("′", "″"):
        node.tag = "mrow"  # a text font's prime is raised already
    elif node.tag in ("msub", "msup") and node[1].tag != "mrow":
        script, node[1] = node[1], Element("mrow")  # Firefox leaves a bare one at full size
        node[1].append(script)
    for named, following in pairwise(node):
        if next(named.itertext(), "") in _NAMED and following.tag not in ("mo", "mspace"):
            named.set("class", "ss-function")


def _plain(node: Element, spaced: bool) -> str:
    text, kids = node.text or "", [_plain(kid, spaced and node.tag == "mrow") for kid in node]
    match node.tag:
        case "mo" if spaced and text in _SPACED:
            return f" {text} "
        case "mo" if text == ",":
            return ", "
        case "msub" if "@" in kids[1]:  # to be lowered once its value is known
            return f"{kids[0]}_{{{kids[1]}}}"
        case "msub":
            return kids[0].strip() + kids[1].translate(_LOWERED) + " " * kids[0].endswith(" ")
        case "msup":
            raised = {"2": "²", "′": "′", "″": "″"}.get(kids[1], f"^({kids[1]})")
            return kids[0] + raised
        case "msubsup":
            return kids[0] + kids[1].translate(_LOWERED) + kids[2]
        case "mfrac":
            return "/".join(map(_bracketed, kids))
        case "msqrt":
            return "√" + _bracketed("".join(kids))
        case "mspace":
            return " "
    return text + " " * (text in ("log", "ln")) + "".join(kids)


def _bracketed(text: str) -> str:
    return f"({text})" if re.search("[+−·/]", text) else text
