"""The lesson: short chapters, each with one idea, a graph chosen for it, and something to do."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from stretchscope.course.lesson import classic, faster, further
from stretchscope.course.lesson.example import Example
from stretchscope.graphs.catalog import sample_graph
from stretchscope.scenes.model import Scene, Show
from stretchscope.scenes.text import Voice
from stretchscope.setups.settings import Settings
from stretchscope.setups.study import Study


@dataclass(frozen=True)
class Chapter:
    """`settings` are its example, and `page` is where to explore that further."""

    title: str
    scenes: Callable[[Example], list[Scene]]
    page: str
    settings: Settings
    pick: Literal["pair", ""] = "pair"


def _by_hand(u: str, v: str) -> Settings:
    graph = sample_graph("by-hand", 2)
    sample = tuple(sorted(graph.index(name) for name in ("Bay", "Hop", "Sage")))
    return Settings("by-hand", "thorup-zwick", 2, samples={"A1": sample}, u=u, v=v)


_DENSE = Settings("geometric", "subquadratic", 3, u="Briar", v="Larch")

CHAPTERS = (
    Chapter(
        "The problem",
        classic.problem,
        "Query",
        Settings("flights", "thorup-zwick", 3, u="Seattle", v="Houston IAH"),
    ),
    Chapter("Pivots and stretch 3", classic.pivots, "Construction", _by_hand("Fir", "Yew")),
    Chapter("Bunches and the query", classic.bunches, "Bunches", _by_hand("Oat", "Yew")),
    Chapter(
        "The tight case",
        classic.tight_case,
        "Query",
        Settings("tight-path", "thorup-zwick", 3, u="L0", v="R0"),
        "",
    ),
    Chapter("A sparser graph", faster.subgraph, "Construction", _DENSE),
    Chapter(
        "Starting from a set",
        faster.parameterized,
        "Query",
        replace(_DENSE, method="parameterized", k=2),
    ),
    Chapter("The hierarchy", faster.hierarchy, "Hierarchy", _DENSE),
    Chapter("Theorem 1", faster.theorem_1, "Query", _DENSE),
    Chapter(
        "Spanners and the far route",
        further.far_route,
        "Query",
        Settings("geometric", "spanner-table", 8, u="Ash", v="Vine"),
    ),
    Chapter("What is gained, and what is open", further.outlook, "Compare", _DENSE, ""),
)


def chapter_settings(number: int, asked: tuple[int, ...]) -> Settings:
    """The chapter's example, with the pair that the learner clicked. Chapters count from 1."""
    chapter = CHAPTERS[number - 1]
    labels = sample_graph(chapter.settings.graph, chapter.settings.k).labels
    if chapter.pick and len(set(asked)) == len(asked) == 2 and max(asked) < len(labels):
        return replace(chapter.settings, u=labels[asked[0]], v=labels[asked[1]])
    return chapter.settings


def chapter_show(number: int, settings: Settings, study: Study) -> Show:
    chapter, graph = CHAPTERS[number - 1], study.graph
    told = study.oracle.explain(graph.index(settings.u), graph.index(settings.v))
    scenes = chapter.scenes(Example(Voice(graph, settings.unit), study, told))
    before, after = (
        CHAPTERS[other - 1].title if 1 <= other <= len(CHAPTERS) else ""
        for other in (number - 1, number + 1)
    )
    return Show(f"chapter {number}", scenes, chapter.pick, quiz=True, before=before, after=after)
