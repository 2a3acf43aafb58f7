"""Labels that look the same to a person."""

import unicodedata

from engine.errors import quoted

_MOST_COMPARED = 20_000  # larger graphs are not typed by hand


def folded(label: str) -> str:
    """Without differences of case, spacing or Unicode spelling."""
    return " ".join(unicodedata.normalize("NFKC", label).casefold().split())


def note_lookalikes(labels: list[str], notes: list[str]) -> None:
    seen: dict[str, str] = {}
    for label in labels if len(labels) <= _MOST_COMPARED else ():
        if (other := seen.setdefault(folded(label), label)) != label:
            notes.append(
                f"Labels such as {quoted(other)} and {quoted(label)} differ only in case, spacing "
                "or Unicode spelling. They are separate vertices."
            )
            return
