"""Graphs as people type and paste them."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.errors import WARNING
from stretchscope import InputError
from stretchscope.readers import SHAPES, Limits, read
from tests.readers.files import edges, edges_of, graph_of, notes, reading, refusal
from tests.readers.spellings import (
    KINDS,
    blackboard_with_spaces,
    counts_first,
    dict_of_neighbours,
    mermaid,
)
from tests.readers.test_properties import EDITS, SMALL, mutated

every_kind = pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.__name__)
PATH = {("A", "B"): 4, ("B", "C"): 2}
STAR = {("A", "B"): 1, ("A", "C"): 1}
SQUARE = {("1", "2"): 4, ("2", "3"): 2, ("3", "4"): 7, ("1", "4"): 3}


@every_kind
def test_every_spelling_reads_back(kind):
    for seed in range(40):
        sample, text = kind(random.Random(seed))
        graph = graph_of(text)
        assert (edges_of(graph), set(graph.labels)) == (sample.expected, set(sample.names)), text
        # A line of counts that could be an edge earns its warning.
        assert kind is counts_first or WARNING not in " ".join(graph.notes), text


@every_kind
@settings(max_examples=40)
@given(seed=st.integers(0, 999), edits=EDITS, shape=st.none() | st.sampled_from([*SHAPES]))
def test_a_damaged_text_gives_a_graph_or_one_line(kind, seed, edits, shape):
    try:
        read(mutated(kind(random.Random(seed))[1].encode(), edits), shape=shape, limits=SMALL)
    except InputError as error:
        assert len(str(error).splitlines()) == 1


@every_kind
@pytest.mark.parametrize("limit", ["vertices", "edges"])
def test_every_grammar_keeps_the_limits(kind, limit):
    for seed in range(5):
        text = kind(random.Random(seed))[1]
        assert f"limit of 5 {limit}" in refusal(text, limits=Limits(**{limit: 5})), text


@pytest.mark.parametrize("kind", [blackboard_with_spaces, mermaid, dict_of_neighbours])
def test_a_long_typed_text_is_refused_with_a_cure(kind):
    assert "as CSV" in refusal(kind(random.Random(1))[1], limits=Limits(typed=50))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("g = " + "[" * 5000 + "]" * 5000, "nesting"),
        ("[" + "(" * 5000, "nesting"),
        ("999999999 1\n1 2 4\n", "vertices"),
        ("n = 999999999\nedges = [(0, 1, 2), (1, 2, 3)]", "vertices"),
        ("999999999 vertices\n1-2\n2-3", "vertices"),
        ("graph TD\n" + " --> ".join([" & ".join("a" * 9000)] * 2), "edges"),
    ],
    ids=range(6),
)
def test_a_short_text_cannot_ask_for_a_huge_graph(text, limit):
    assert limit in refusal(text).partition("past the limit of")[2]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a-b 2", {("a", "b"): 2}),
        ("Saint-Denis Nice 7", {("Nice", "Saint-Denis"): 7}),
        ("AB=4, BC=2", PATH),
        ("A -4-> B\nB -2-> C", PATH),
        ("w(A,B) = 4\nw(B,C) = 2", PATH),
        ("A -> B, C", STAR),
        ("A - B\t4\nB - C\t2", PATH),
        ("A->B;4\nB->C;2", PATH),
        ("A, B: 4\nB, C: 2", PATH),
        ("G.add_edge(1, 2, 4)\nG.add_edge(2, 3, 2)\nG.add_edge(3, 4, 7)\nG.add_edge(1, 4, 3)", SQUARE),
        ('{"A": {"B", "C"}}', STAR),
        ("Vertices: A, B, C\nEdges: A-B, A-C", STAR),
        ("G.add_edge('A', 'B', weight=4)\nG.add_edge('B', 'C', weight=2)", PATH),
        ("V1 V2 V3\n1 A B 4\n2 B C 2", PATH),
        ("source,target,weight\n1,2.0,4\n2,3.0,2\n3,4.0,7\n4,1.0,3", SQUARE),
        ("[,1] [,2] [,3] [,4]\n[1,] 0 4 0 3\n[2,] 4 0 2 0\n[3,] 0 2 0 7\n[4,] 3 0 7 0", SQUARE),
        ("A,B,C,\n0,4,0,A\n4,0,2,B\n0,2,0,C", PATH),
        (",To,To,To\n,A,B,C\nA,0,4,0\nB,4,0,2\nC,0,2,0", PATH),
        ("id,name,A,B,C\n1,A,0,4,0\n2,B,4,0,2\n3,C,0,2,0", PATH),
        ("strict /* x */ graph // y\n G { A -- B [weight=1]; B -- C [weight=2]; "
         "A -- B [weight=4] }", PATH),
    ],
)  # fmt: skip
def test_other_spellings(text, expected):
    assert edges(text) == expected
    assert WARNING not in notes(text)


def test_a_course_file_of_200_vertices():
    dice = random.Random(0)
    pairs = {tuple(sorted(dice.sample(range(1, 201), 2))) for _ in range(2000)}
    weights = {pair: dice.randint(1, 9999) for pair in sorted(pairs)}
    rows = {v: [str(v)] for v in range(1, 201)}
    for (u, v), weight in weights.items():
        rows[u].append(f"{v},{weight}")
        rows[v].append(f"{u},{weight}")
    text = "".join("\t".join(row) + "\t\r\n" for row in rows.values())
    assert edges(text) == {tuple(sorted(map(str, pair))): w for pair, w in weights.items()}


def test_code_is_not_run(tmp_path):
    mark = tmp_path / "mark"
    assert edges(f"open({str(mark)!r}, 'w').close()\nedges = [('A','B',4), ('B','C',2)]") == PATH
    assert not mark.exists()


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("A 4\nB 2\nC 9", "joins a name to a number"),
        ("(A B 4\nB C 2", "with its punctuation"),
        ("A: B(4), D(3)\nwho knows, C(2)\nwhat else, A(3)", "with its punctuation"),
        ("100000 1\n1e+05 2\n1 2", "are one number, but two vertices"),
    ],
)
def test_a_likely_misreading_is_a_warning(text, warning):
    first = graph_of(text).notes[0]
    assert first.startswith(WARNING)
    assert warning in first


@pytest.mark.parametrize(
    "text", ["GO:0010,GO:0014\nGO:0014,GO:0031", "AB-1 CD-2 4\nCD-2 EF-3 2", "a|b c 4\nc d 2"]
)
def test_names_with_punctuation_stay_names(text):
    assert (graph_of(text).n, WARNING in notes(text)) == (3, False)


@pytest.mark.parametrize("gap", ["\t", ",", ";"])
@pytest.mark.parametrize("mark", [" - ", " to ", ": "])
@pytest.mark.parametrize("pairs", [["01", "12", "02", "23"], ["01", "21", "31"], ["01", "23"]])
def test_a_cell_of_even_rows_is_one_name(gap, mark, pairs):
    names = [f"Ash{mark}North", f"Bay{mark}Quay", f"Elm{mark}Hill", f"Fir{mark}Lane"]
    rows = [sorted(names[int(end)] for end in pair) for pair in pairs]
    text = "\n".join(map(gap.join, rows))
    assert (edges(text), WARNING in notes(text)) == (dict.fromkeys(map(tuple, rows), 1), False)


@pytest.mark.parametrize("gap", [",", ", "])
def test_even_rows_of_lists_are_lists(gap):
    text = "Ash: Bay,Elm\nBay: Elm,Fir".replace(",", gap)
    assert set(edges(text)) == {("Ash", "Bay"), ("Ash", "Elm"), ("Bay", "Elm"), ("Bay", "Fir")}


def test_names_in_code_label_a_matrix():
    text = "nodes = ['A', 'B', 'C']\ngraph = [[0, 4, 0], [4, 0, 2], [0, 2, 0]]"
    assert (edges(text), "numbered from" in notes(text)) == (PATH, False)


@every_kind
def test_every_offered_reading_opens(kind):
    for seed in range(10):
        text = kind(random.Random(seed))[1]
        for shape in reading(text).others:
            assert graph_of(text, shape=shape).n, (shape, text)


def test_the_cure_for_names_with_spaces_gives_the_graph():
    text = "New York-Boston 4\nBoston-Salem 2\nSalem-New York 5"
    assert "choose the shape 'arrows'" in refusal(text)
    assert edges(text, shape="arrows")["Boston", "New York"] == 4


@pytest.mark.parametrize("weight", [None, False])
def test_minus_one_in_a_matrix_is_no_edge_whatever_the_weight(weight):
    assert set(edges("0 4 -1 3\n4 0 2 -1\n-1 2 0 7\n3 -1 7 0", weight=weight)) == set(SQUARE)


def test_a_stand_in_for_infinity_can_be_a_weight():
    text = "0 4 99999 3\n4 0 2 99999\n99999 2 0 7\n3 99999 7 0"
    assert edges(text) == SQUARE
    assert edges(text, shape="full-matrix")["1", "3"] == 99999


def test_the_counts_keep_an_isolated_vertex():
    assert graph_of("4 2\n1 2 4\n2 3 2").labels == ("1", "2", "3", "4")


def test_a_header_alone_is_no_edge():
    assert "header" in refusal("source,target,weight\n")


def test_the_ends_can_be_chosen():
    text = "line,stop,next stop,cost\nred,A,B,4\nred,B,C,2"
    assert reading(text).columns == ("line", "stop", "next stop", "cost")
    assert edges(text, ends=("stop", "next stop")) == PATH
    assert "'next stop'" in refusal(text, ends=("stop", "last"))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("TSPLIB", "NAME: a\nTYPE: TSP\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n"),
        ("graph6", "DQc\n"),
        ("LEDA", "LEDA.GRAPH\nstring\nint\n-2\n"),
        ("GeoJSON", '{"type": "FeatureCollection", "features": []}'),
        ("NumPy", b"\x93NUMPY\x01\x00v\x00{'descr': '<f8'}"),
        ("Parquet", b"PAR1\x15\x04\x15\x00\x00PAR1"),
    ],
)
def test_a_format_that_is_not_read_is_named(name, content):
    assert name in refusal(content)
