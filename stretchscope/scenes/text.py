"""Sentences. They name vertices by index, so a label is inserted last and is never interpreted.

The markup is Unicode mathematics, with ⟦3⟧ for a vertex, «colour:words», **terms** and n^(exponent).
"""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from engine.graph import Graph
from engine.notation import number

_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₜₛₕₚₙ", "0123456789+−ijktSHPn")
_SUBSCRIPT = "[₀-₉₊₋ᵢⱼₖₜₛₕₚₙ]"
# A letter on its own is a symbol, unless it is the article or a unit.
_SYMBOL = re.compile(
    rf"(?<![A-Za-zÀ-ÿ'’\u00a0{{0])([b-zB-Zℓαβεκ]|A(?={_SUBSCRIPT}))(?![A-Za-zÀ-ÿ}}])"
)
_VERTEX = re.compile(r"([⟦⟪])(\d+)[⟧⟫]")
_TINT = re.compile(r"«(\w+):(.*?)»")
_POWER = re.compile(r"\^\(((?:[^()]|\([^()]*\))*)\)")


def who(vertex: int) -> str:
    return f"⟦{vertex}⟧"


def tint(colour: str, words: str) -> str:
    return f"«{colour}:{words}»"


def count(amount: int, one: str, many: str = "") -> str:
    return f"{amount:,} {one if amount == 1 else many or one + 's'}"


def vertices(amount: int) -> str:
    return count(amount, "vertex", "vertices")


def ratio(value: float) -> str:
    """With enough digits that neither a win nor a loss reads as a draw."""
    shown = (f"{value:.{digits}f}" for digits in range(2 if value < 2 else 1, 17))
    return next((text for text in shown if float(text) not in (0, 1)), f"{value:g}")


def listed(items: Sequence[str], most: int = 6) -> str:
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


class Typeset(str):
    """Markup whose HTML is known, since its author marked the mathematics.

    In that HTML, ⟪3⟫ is a vertex inside an attribute.
    """

    html: str

    def __new__(cls, markup: str, html: str) -> "Typeset":
        made = super().__new__(cls, markup)
        made.html = html
        return made


def verbatim(text: str, code: bool = False) -> Typeset:
    """Someone else's words, in which nothing is markup."""
    escaped = html.escape(text).encode("ascii", "xmlcharrefreplace").decode()
    return Typeset(text, f'<code class="ss-verbatim">{escaped}</code>' if code else escaped)


def as_html(markup: str) -> str:
    """With the vertices still to be named."""
    return markup.html if isinstance(markup, Typeset) else _mathematics(markup)


def typeset(markup: str, labels: Sequence[str] = ()) -> str:
    text = as_html(markup)
    if "⟦" not in text:
        return text
    return _VERTEX.sub(lambda at: _label(labels[int(at[2])], at[1] == "⟪"), text)


def _label(label: str, in_attribute: bool) -> str:
    return html.escape(label) if in_attribute else f"<bdi>{html.escape(label)}</bdi>"


@lru_cache(maxsize=8192)  # legends, pseudocode and stages recur in every scene
def _mathematics(markup: str) -> str:
    text = _SYMBOL.sub(r"<i>\1</i>", html.escape(markup, quote=False))
    text = text.replace("x</i>∞", "x</i><sub>∞</sub>")
    text = re.sub(f"{_SUBSCRIPT}+", lambda run: _subscript(run[0]), text)
    text = _POWER.sub(r"<sup>\1</sup>", text)
    text = re.sub(r"\*\*(.*?)\*\*", r"<strong>\1</strong>", text)
    return _TINT.sub(r'<span class="ss-tint ss-\1">\2</span>', text)


def plain(markup: str, labels: Sequence[str] = ()) -> str:
    return _VERTEX.sub(lambda at: labels[int(at[2])], _TINT.sub(r"\2", markup))


def _subscript(run: str) -> str:
    if run[0] == "ₛ" and run[1:]:
        return f"<sub>S{_subscript(run[1:])}</sub>"
    return f"<sub>{run.translate(_PLAIN)}</sub>"


@dataclass(frozen=True)
class Voice:
    """The graph that sentences speak of, and the unit of its lengths."""

    graph: Graph
    unit: str = ""
    credit: str = ""

    def length(self, value: float | str) -> str:
        """`value` may be written already, as by `figures`."""
        written = value if isinstance(value, str) else number(value)
        return written + (f"\u00a0{self.unit}" if self.unit and written != "∞" else "")
