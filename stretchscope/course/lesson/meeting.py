"""The one balance behind every spanner theorem's time, in exponents of n. A tier costs T = n^t."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from engine.parameters import Recipe
from stretchscope.scenes import plots
from stretchscope.scenes.model import Chart


@dataclass(frozen=True)
class Balance:
    k: int
    recipe: Recipe

    @property
    def edges(self) -> Fraction:
        return 1 + Fraction(1, self.recipe.spanner_k)

    @property
    def slope(self) -> Fraction:
        """The lesson's c."""
        return Fraction(self.k - 1, (self.k - 2) * self.recipe.far_k)

    @property
    def time(self) -> float:
        return float((self.edges + 2 * self.slope) / (1 + self.slope))

    def members(self, t: float) -> float:
        """Where the sets settle."""
        return (2 - t) * (self.k - 1) / (self.k - 2)

    def far_part(self, t: float) -> float:
        return float(self.edges) + self.members(t) / self.recipe.far_k

    @property
    def facts(self) -> dict[str, object]:
        return {
            "k": self.k,
            "spanner_k": self.recipe.spanner_k,
            "far_k": self.recipe.far_k,
            "edges": str(self.edges),
            "c": str(self.slope),
            "t": f"{self.time:.3f}",
        }

    def chart(self, others: Sequence["Balance"] = (), solved: bool = True) -> Chart:
        """Unsolved, it has no scale from which to read the answer."""
        ts = [1.3, 2]
        marks = [
            *(
                plots.curve(
                    "" if i else "other choices", ts, map(each.far_part, ts), "faint", "dot"
                )
                for i, each in enumerate(others)
            ),
            plots.curve("a tier", ts, ts, "kept"),
            plots.curve("the far part", ts, map(self.far_part, ts), "sample", "dash"),
        ]
        label = f"t = {self.time:.3f}" if solved else "t = ?"
        point = plots.dots("", [self.time], [self.time], "ink", "circle", 13) | {
            "mode": "markers+text",
            "text": [f"\u2003{label}"],
            "textposition": "middle right",
        }
        scale = {"showticklabels": solved, "showgrid": solved}
        return plots.chart(
            f"Predicted work, with k = {self.k}, k′ = {self.recipe.spanner_k} and "
            f"k″ = {self.recipe.far_k}",
            [*marks, point],
            plots.axis("t, where T = n^(t)", range=ts, **scale),
            plots.axis("exponent of the work", range=[1.2, 2.1], **scale),
        )
