"""The sizes of a hierarchy's sets, on graphs too large to draw."""

from collections.abc import Sequence
from math import log10

from engine.notation import sub
from stretchscope.scenes import plots
from stretchscope.scenes.model import Chart


def power_of_ten(value: float) -> str:
    """In full below a million."""
    return f"{value:,.0f}" if value < 999_999 else f"10^({round(log10(value), 2):g})"


def set_sizes(title: str, sizes: Sequence[float], *marks: plots.Mark, sets: int = 0) -> Chart:
    """A bar is as tall as its size has digits. `sets` leaves room for those not shown yet."""
    places = range(max(sets, len(sizes)))
    written = [f"{size:,.0f}" for size in sizes]
    bars = plots.bars(
        "", range(len(sizes)), sizes, "sample", text=written, textposition="outside", width=0.6
    )
    names = [f"S{sub(i)}" for i in places]
    return plots.chart(
        title,
        [bars, *marks],
        plots.axis("", tickvals=[*places], ticktext=names, range=[-0.5, len(places) - 0.5]),
        plots.axis(
            "members",
            type="log",
            range=[0, 1.12 * log10(sizes[0])],
            dtick=1,
            exponentformat="power",
        ),
    )
