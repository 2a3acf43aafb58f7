"""One damaged cell gives an error that quotes it, or the graph that the text now means."""

import itertools
import random

import pytest

from stretchscope import InputError, read_graph

NAMES = ["Alder", "Birch", "Cedar", "Elm", "Fir", "Hazel", "Larch", "Maple"]
SLIPS = ["O", "o", "l", "q", "3..5", "4q", "1O", "e7", "2.5.1", "7-"]
FRAMES = ["none", "top", "side", "both", "corner", "numbers"]
PHRASES = ["{} - {}", "{} to {}", "{}: {}", "{} – {}"]


def seen(text):
    graph = read_graph(text.encode())
    pairs = (frozenset(graph.labels[end] for end in ends) for ends in graph.edges.tolist())
    warnings = [note for note in graph.notes if note.startswith("Warning")]
    return set(graph.labels), dict(zip(pairs, graph.weights.tolist(), strict=True)), warnings


def written(rng, rows, trailing=(0, 0.5, 1)):
    separator = rng.choice([",", ",", ";", "\t", " ", ", "])
    trailing = rng.choice(trailing) if separator in ",;" else 0
    lines = (separator.join(row) + separator * (rng.random() < trailing) for row in rows)
    return "\n".join(lines) + "\n"


def random_matrix(rng, frame):
    """Its rows, where its numbers start, its vertices and its edges."""
    n, density, most = rng.randint(3, 8), rng.choice([0.3, 0.6, 1]), rng.choice([1, 9, 60])
    names = [str(i + 1) for i in range(n)] if frame in ("none", "numbers") else NAMES[:n]
    rows, edges = [["0"] * n for _ in range(n)], {}
    for u, v in itertools.combinations(range(n), 2):
        if rng.random() < density or not edges:
            edges[frozenset((names[u], names[v]))] = weight = rng.randint(1, most)
            rows[u][v] = rows[v][u] = str(weight)
    top, side = frame not in ("none", "side"), frame not in ("none", "top")
    rows = [[name] * side + row for name, row in zip(names, rows, strict=True)]
    corner = ["town" if frame == "corner" else ""] * side
    return [corner + names] * top + rows, (top, side), set(names), edges


@pytest.mark.parametrize("frame", FRAMES)
def test_a_matrix_is_read_whole_and_its_slip_is_quoted(frame):
    for seed in range(60):
        rng = random.Random(f"{frame} {seed}")
        rows, (top, side), names, edges = random_matrix(rng, frame)
        text = written(rng, rows)
        assert seen(text) == (names, edges, []), text
        i, j = (rng.choice([0, rng.randrange(len(names))]) for _ in "ij")
        rows[top + i][side + j] = slip = rng.choice(SLIPS)
        with pytest.raises(InputError) as refusal:
            pytest.fail(f"{(text := written(rng, rows))} gave {seen(text)}")
        assert repr(slip) in str(refusal.value), text


@pytest.mark.parametrize("header", [[], [["source", "target", "weight"]]])
def test_a_damaged_table_of_edges(header):
    for seed in range(100):
        rng = random.Random(seed)
        names = rng.choice([NAMES, [str(i) for i in range(1, 9)]])
        pairs = rng.sample([*itertools.combinations(names, 2)], rng.randint(5, 12))
        rows = [[u, v, str(rng.randint(1, 60))] for u, v in pairs]
        column, slip = rng.randrange(3), rng.choice(SLIPS)
        rows[rng.randrange(not header, len(rows))][column] = slip
        text = written(rng, header + rows, trailing=(0, 1))
        if column < 2:
            assert seen(text)[1] == {frozenset(row[:2]): int(row[2]) for row in rows}, text
        else:
            with pytest.raises(InputError) as refusal:
                seen(text)
            assert repr(slip) in str(refusal.value), text


@pytest.mark.parametrize("text", [",A,Bx,C\nA,0,1,2\nB,1,0,3\nC,2,3,0", "0\n4 0\n2 Bx 0\n1 7 3 0"])
def test_a_slip_in_a_label_or_a_triangle(text):
    with pytest.raises(InputError, match="'Bx'"):
        seen(text)


@pytest.mark.parametrize("corner", ["", "id", "v", "from/to"])
def test_a_corner_between_numbered_labels_is_no_slip(corner):
    assert seen(f"{corner},10,20,30\n10,0,1,2\n20,1,0,3\n30,2,3,0")[0] == {"10", "20", "30"}


@pytest.mark.parametrize("separator", ["\t", ",", ";"])
def test_names_between_delimiters_stay_whole(separator):
    for seed in range(150):
        rng = random.Random(seed)
        form, share, weighted = rng.choice(PHRASES), rng.choice([0.4, 1]), rng.random() < 0.5
        ends = rng.sample(["North", "South", "East", "West", "Quay", "Mill", "Park", "Two"], 8)
        names = [
            form.format(*x) if rng.random() < share else x[0] for x in zip(NAMES, ends, strict=True)
        ]
        pairs = rng.sample([*itertools.combinations(names, 2)], rng.randint(2, 7))
        rows = [[*pair, *[str(rng.randint(1, 60))] * weighted] for pair in pairs]
        text = "\n".join(map(separator.join, rows))
        edges = {frozenset(row[:2]): int(row[2]) if weighted else 1 for row in rows}
        assert seen(text)[1] == edges, text


def test_cells_that_could_be_names_or_edges_get_a_warning():
    text = "Paris - Lyon;Lyon - Nice\nNice - Rome;Rome - Paris"
    assert "choose the shape 'edges'" in seen(text)[2][0]
    assert read_graph(text.encode(), shape="edges").n == 4
    assert not seen("Paris - Lyon, Lyon - Nice\nNice - Rome, Rome - Paris")[2]


@pytest.mark.parametrize("header", ["v0,v1,v2,v3", "u,v,w,z"])
def test_labels_that_sound_like_ends_still_head_a_matrix(header):
    text = f"{header}\n0,8,20,0\n8,0,11,0\n20,11,0,16\n0,0,16,"
    assert seen(text + "0")[0] == set(header.split(","))
    with pytest.raises(InputError, match="'O'"):
        seen(text + "O")


def test_dashes_for_no_edge_are_no_links():
    rows = ["0 - - - - 5 - 7", "- 0 - 3 6 6 - 6", "- - 0 - 6 2 - -", "- 3 - 0 5 - 5 -"]
    rows += ["- 6 6 5 0 6 - -", "5 6 2 - 6 0 - -", "- - - 5 - - 0 -", "7 6 - - - - - 0"]
    assert len(seen("\n".join(rows))[1]) == 11
    assert seen("0 - 1\n1 - 2\n2 - 0")[0] == {"0", "1", "2"}


def test_labels_over_words_for_no_edge_are_no_title():
    matrix = "0 1 INF 2\n1 0 3 INF\nINF 3 0 4\n2 INF 4 0"
    assert seen(f"A B C D\n{matrix}")[0] == set("ABCD")
    assert seen(f"Roads of the valley\n{matrix}")[0] == set("1234")


def test_a_grammar_takes_no_ring_of_dashes_and_no_title_with_a_colon():
    rows = [
        "0 7 - - - 5",
        "7 0 6 - - -",
        "- 6 0 6 - -",
        "- - 6 0 3 -",
        "- - - 3 0 7",
        "5 - - - 7 0",
    ]
    assert seen("\n".join(rows))[0] == set("123456")
    assert seen("Table 2: road lengths\nsrc|dst\nC|E\nB|D\nB|C")[0] == set("BCDE")
    assert seen("0 - 1\t2.3, 0 - 2\t2.3")[0] == set("012")


def test_a_title_does_not_make_numbered_edges_lists():
    assert seen("My roads\n1,2,3\n2,3,37\n3,4,2\n4,1,6")[0] == set("1234")
