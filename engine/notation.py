"""Mathematics as plain Unicode, which reads well in a terminal and can be typeset later."""

import math

_SUBSCRIPTS = str.maketrans("0123456789+-ijktSHP", "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₜₛₕₚ")


def sub(index: int | str) -> str:
    """A subscript: sub(2) is ₂, and sub("S₀") is ₛ₀."""
    return str(index).translate(_SUBSCRIPTS)


def number(value: float) -> str:
    """Whole numbers in full, and others to seven digits."""
    if math.isinf(value):
        return "∞"
    if abs(value) < 1e15 and value == int(value):
        return f"{int(value):,}"
    return f"{value:,.7g}"
