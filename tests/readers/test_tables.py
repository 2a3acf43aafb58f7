"""Which columns of a table of edges mean what."""

import csv
import io
import random

import pytest

from tests.readers.files import edges, edges_of, graph_of, notes, refusal, workbook

WORDS = ["Alder", "São", "NA", "O'Neil", "東京", "C#", "Bank(1)", "Bank(2)"]
PHRASES = ["West End", "Gate - North", "Path to Sea", "Dune: Two", "Paris, TX", 'The "Mill"']
ENDS = [
    ("source", "target"),
    ("from_stop", "to_stop"),
    ("node_a", "node_b"),
    ("startNode", "endNode"),
    ("origin", "destination"),
    ("init_node", "term_node"),
    ("here", "there"),
]
SPACED_ENDS = [("Station 1", "Station 2"), ("From city", "To city"), ("Stop From", "Stop To")]
WEIGHTS = ["weight", "distance_km", "km", "w", "weights", "time", "travelTime"]
TITLES = [
    "",
    "",
    "Roads of the valley\n",
    "Roads from here to there\n-----------\n",
    "Map\n=====\n\n",
]
ROADS = [(11, 12, 4), (12, 13, 7), (13, 14, 2), (14, 15, 6), (11, 15, 9), (12, 14, 5)]
GRAPH = {(str(u), str(v)): w for u, v, w in ROADS}


def random_table(rng):
    """A text, and its edges."""
    separator = rng.choice(",;\t| ")
    spaced = separator != " "
    names = rng.sample(WORDS + PHRASES * spaced, rng.randint(5, 8))
    pairs = [*zip(names, names[1:] + names[:1], strict=True), (names[0], names[2])]
    rng.shuffle(pairs)
    weights = [rng.choice([rng.randint(10, 99), rng.randint(1, 999) / 8 + 0.0625]) for _ in pairs]
    ends = rng.choice(ENDS + SPACED_ENDS * spaced)
    columns = [[ends[side], *(pair[side] for pair in pairs)] for side in (0, 1)]
    columns.append([rng.choice(WEIGHTS + ["Travel time (min)"] * spaced), *weights])
    extras = [
        ["id", *range(1, len(pairs) + 1)],
        ["Line", *(rng.choice(["Red", "Blue"]) for _ in pairs)],
        ["road", *(f"B{40 + i}" for i in range(len(pairs)))],
    ]
    for extra in rng.sample(extras, rng.randint(0, 2)):
        columns.insert(rng.randint(0, len(columns)), extra)
    rows = list(zip(*columns, strict=True))[rng.random() < 0.3 :]
    file = io.StringIO()
    csv.writer(file, delimiter=separator, lineterminator="\n").writerows(rows)
    expected = {tuple(sorted(pair)): w for pair, w in zip(pairs, weights, strict=True)}
    return rng.choice(TITLES) + file.getvalue(), expected


@pytest.mark.parametrize("seed", range(4))
def test_random_tables_are_read_back_with_no_warning(seed):
    rng = random.Random(seed)
    for _ in range(75):
        text, expected = random_table(rng)
        graph = graph_of(text)
        assert edges_of(graph) == expected, text
        assert "Warning" not in " ".join(graph.notes), text


def table(header, row):
    return "\n".join([header, *(row.format(*road, i=i + 1) for i, road in enumerate(ROADS))])


@pytest.mark.parametrize(
    "text",
    [
        table("road_no,junction_a,junction_b,length", "{i},{},{},{}"),
        table("line,here,there,km", "10{i},{},{},{}"),
        table("Node 1\tNode 2\tEdge weight", "{}\t{}\t{}"),
        table("user,friend,cost,start_year,end_year", "{},{},{},200{i},201{i}"),
        table("Roads of Wales\n--------------", "{} {} {}"),
        table("from to cost\n------------", "{} {} {}"),
    ],
)
def test_numbered_vertices_are_told_from_other_numbers(text):
    assert edges(text) == GRAPH
    assert "Warning" not in notes(text)


def test_a_doubt_about_the_ends_offers_the_other_columns():
    text = table("", "{i} {} {} {}")
    assert edges(text) == GRAPH
    assert "Warning: The ends of each edge may instead be under 'column 1'" in notes(text)
    assert "'column 2' and 'column 3'" in notes(table("", "{i} {} {}"))


def test_a_path_listed_in_order_keeps_its_first_column():
    text = "1 2 3\n2 3 4\n3 4 5\n4 5 2\n5 6 3"
    assert edges(text)["1", "2"] == 3
    assert "Warning" not in notes(text)


@pytest.mark.parametrize(("name", "warned"), [("year", True), ("line", False), ("edge_id", False)])
def test_other_numbers_are_no_weights(name, warned):
    text = table(f"from,to,{name}", "{},{},{}")
    assert set(edges(text).values()) == {1}
    assert ("Warning" in notes(text)) == warned


@pytest.mark.parametrize("ends", [None, ("Here", "There")])
def test_a_station_listed_beside_its_line_is_a_vertex(ends):
    rows = [["Line", "Here", "There", "Minutes"], *(["Red", name] for name in "abcd")]
    sheet = workbook(Tube=[*rows, ["Red", "a", "b", 2], ["Red", "b", "c", 3]])
    graph = graph_of(sheet, ends=ends)
    assert (graph.n, edges_of(graph)) == (4, {("a", "b"): 2, ("b", "c"): 3})
    assert "Columns that are not used: 'Line'." in graph.notes
    rows += [["Red", "a", "b", 2], ["Red", "b", None, 3]]
    assert "lacks its source or target" in refusal(workbook(Tube=rows), ends=ends)


@pytest.mark.parametrize("text", ["Bay A,Bay B\nBay C,Bay D", "r1,r2\nr3,r4", "A1,B1\nC1,D1"])
def test_vertices_named_like_a_pair_of_headers_stay_vertices(text):
    assert len(edges(text)) == 2


def test_sections_are_not_two_spellings_of_a_number():
    assert "Warning" not in notes("source,target\n1.1,1.10\n1.10,1.2")


def test_a_unit_in_the_cells_is_quoted_and_not_dropped():
    text = "from_stop,to_stop,distance_km\nA,B,2.5 km\nB,C,4 km\n"
    assert "'2.5 km' in 'distance_km'" in refusal(text)


def test_a_header_may_start_with_the_weight():
    text = "distance_km,to_stop,from_stop,line\n2.5,A,B,Red\n1,B,C,Red\n4,C,D,Blue\n"
    assert sorted(graph_of(text).weights) == [1, 2.5, 4]
    assert "Warning" not in notes(text)


def test_paired_attributes_of_the_ends_are_not_the_ends():
    text = "gene,protein,weight,type1,type2\ng1,p1,2,a,b\ng2,p1,3,b,a\ng2,p2,5,b,b\n"
    assert graph_of(text).labels[:2] == ("g1", "p1")
