"""The f in a construction time of Õ(m + n^(1+f)), for the paper's results and the earlier ones."""

from collections.abc import Callable

from engine.parameters import Recipe


def of_recipe(recipe: Callable[[int], Recipe], k: int) -> float:
    """x₀ is chosen so that nothing takes longer than the first oracle, n^(1 + x₀ + 1/k)."""
    return recipe(k).x0 + 1 / k


def baswana_kavitha(k: int) -> float:
    return 1.0


def baswana_gaur_sen_upadhyay(k: int) -> float:
    """For unweighted graphs, with an additive error of 2, or of 14 at k = 2."""
    return 11 / 12 if k == 2 else 1 / 2 + 1 / k + 1 / (k * (2 * k - 2))
