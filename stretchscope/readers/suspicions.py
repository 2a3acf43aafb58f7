"""Signs that the vertices are not those that were meant."""

import re
import unicodedata

import numpy as np

from engine.errors import WARNING, quoted
from stretchscope.readers.draft import Draft
from stretchscope.readers.numbers import is_number, number

_MOST_LOOKED_AT = 20_000  # larger graphs are not typed by hand
_PUNCTUATED = re.compile(r"""->|<-|--|[→↔⇒]|[,:;]$|^["=]|^-$""")
_WEIGHED = re.compile(r"\w\(\d{1,3}\)$")


def warn_of_misreading(draft: Draft, chosen: bool) -> None:
    """`chosen`: the user has said that these columns are the ends."""
    warnings = []
    weighed = [{bool(_WEIGHED.search(draft.ids[i])) for i in side} for side in draft.ends[:100].T]
    listed = False in weighed[0] and weighed[1] == {True} and not draft.attributes  # A B(4)
    for name in draft.ids[:_MOST_LOOKED_AT]:
        unclosed = any(name.count(a) != name.count(b) for a, b in ("()", "[]", "{}"))
        if unclosed or (listed and _WEIGHED.search(name)) or _PUNCTUATED.search(name):
            warnings.append(
                f"A vertex is named {quoted(name)}, with its punctuation. If that is no name, "
                "write one edge on each line, as A B 4."
            )
            break
    sides = [
        {is_number(draft.ids[end]) for end in np.unique(column).tolist()}
        for column in draft.ends[:1000].T
    ]
    if sides in ([{False}, {True}], [{True}, {False}]) and not chosen and not draft.weight:
        example = draft.ids[draft.ends[0, sides.index({True})]]
        warnings.append(
            f"Each edge joins a name to a number, such as {quoted(example)}. If the numbers are "
            "weights, write two names before each, or choose other columns as the ends."
        )
    draft.notes[:0] = [WARNING + warning for warning in warnings]


def warn_of_spellings(draft: Draft, headed: bool) -> None:
    """Such as 100000, which R writes as 1e+05. Under a header, 1.1 and 1.10 are sections."""
    odd = [name for name in draft.ids[:_MOST_LOOKED_AT] if not name.isdigit() or name[0] == "0"]
    seen: dict[float, str] = {}
    names: set[str] = set()
    for name in odd:
        if name[:1].isdigit() and abs(value := number(name)) < 1e15:
            names = names or set(draft.ids)
            usual = f"{value:.0f}" if value % 1 == 0 else ""
            other = usual if usual in names and usual else seen.setdefault(value, name)
            if other != name and not (headed and "." in other and "." in name):
                both = f"{quoted(other)} and {quoted(name)} are one number, but two vertices."
                draft.notes.insert(0, f"{WARNING}{both} If they should be one, spell them alike.")
                return


def folded(label: str) -> str:
    """Without differences of case, spacing or Unicode spelling."""
    return " ".join(unicodedata.normalize("NFKC", label).casefold().split())


def note_lookalikes(labels: list[str], notes: list[str]) -> None:
    seen: dict[str, str] = {}
    for label in labels if len(labels) <= _MOST_LOOKED_AT else ():
        if (other := seen.setdefault(folded(label), label)) != label:
            notes.append(
                f"Labels such as {quoted(other)} and {quoted(label)} differ only in case, spacing "
                "or Unicode spelling. They are separate vertices."
            )
            return
