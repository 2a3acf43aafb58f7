"""Plain tables that resemble something else."""

import pytest

from tests.readers.files import edges, notes

STAR = [("1", "0", 4), ("2", "0", 7), ("3", "0", 2), ("4", "0", 6), ("5", "0", 9), ("6", "0", 5)]
PATH = [("7", "2", 4), ("2", "9", 7), ("9", "3", 2), ("3", "5", 6), ("5", "1", 9), ("1", "8", 5)]
REMARKS = ["A to B", "old - new", "toll road", "A to B", "ferry", "A to B"]


@pytest.mark.parametrize(
    ("header", "rows", "extras"),
    [
        ("user,item,weight,region_from,region_to", STAR, ["S,E", "E,N", "S,E"] * 2),
        ("id,parent,length,level", PATH, "932815"),
        ("user_id,friend_id,weight,group", PATH, "932815"),
        ("", STAR, ["yes,no", "no,yes"] * 3),
        ("", STAR, REMARKS),
    ],
)
@pytest.mark.parametrize("gap", ",\t")
def test_columns_after_the_weight_do_not_displace_the_ends(header, rows, extras, gap):
    lines = [f"{u},{v},{w},{extra}" for (u, v, w), extra in zip(rows, extras, strict=True)]
    text = "\n".join([header, *lines]).replace(",", gap)
    assert edges(text) == {tuple(sorted((u, v))): w for u, v, w in rows}
    assert "Warning" not in notes(text)


def test_a_triangle_whose_labels_have_two_words():
    text = "Alder Park,0\nBirch Road,20,0\nCedar Hill,8,0,0\n"
    assert edges(text) == {("Alder Park", "Birch Road"): 20, ("Alder Park", "Cedar Hill"): 8}


def test_two_edges_between_names_that_could_mean_no_edge():
    assert edges("NA, TRUE\nTRUE, None") == {("NA", "TRUE"): 1, ("None", "TRUE"): 1}


def test_a_cycle_under_an_unknown_header_is_not_doubted():
    rows = ["5\t6\t1", "2\t3\t1.5", "0\t1\t0.75", "1\t2\t1.75", "6\t0\t0.75"]
    assert "Warning" not in notes("\n".join(["City\tNeighbour\tweight", *rows]))


@pytest.mark.parametrize("above", ["from to distance", "Roads\nFrom  To  Distance"])
def test_the_to_of_a_header_is_no_link(above):
    assert edges(f"{above}\nOak Ash 14.5") == {("Ash", "Oak"): 14.5}


def test_trailing_tabs_are_no_entries_of_a_matrix():
    assert len(edges("a\tb\t\na\tNone\t\nb\tc\t\nb\tTRUE\t\n")) == 4


def test_trailing_tabs_do_not_make_the_sources_row_numbers():
    assert edges("start\tend\tdist\n7\t3\t4\t\n5\t3\t6\t\n") == {("3", "7"): 4, ("3", "5"): 6}
