"""The bulk path through a long table, against reading it row by row."""

from dataclasses import replace

import pyarrow as pa
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from stretchscope import InputError, read_graph
from stretchscope.readers import APP_LIMITS, read
from stretchscope.readers.draft import cells_of
from stretchscope.readers.tables import bulk
from stretchscope.readers.tables.rows import Table
from tests.readers.files import edges_of

AWKWARD = ["", "a" * 70, "a" * 70 + "b", "\0", "a", "a\0", "ÿ", "東京", "7", "007", "-0", "0"]
LABELS = st.sampled_from(AWKWARD) | st.text(max_size=3)
CELLS = [
    "x",
    "",
    " x",
    "x\t",
    "\xa0x",
    "\xa0",
    "à",
    "#x",
    "% x",
    "//",
    '"x"',
    '" x"',
    '"x\ny"',
    '"',
    "2",
]


def numbered(rows, cut=0):
    # The two columns are chunked differently, and the first starts inside its buffer.
    sources, targets = ([row[side] for row in rows] for side in (0, 1))
    labels, ends = bulk.numbered(
        pa.chunked_array([cells_of(["0", *sources])[1:]]),
        pa.chunked_array([cells_of(targets[:cut]), cells_of(targets[cut:])]),
        APP_LIMITS,
    )
    return labels, ends.tolist()


def by_dictionary(rows):
    index = {}
    ends = [[index.setdefault(label, len(index)) for label in row] for row in rows]
    return list(index), ends


@given(st.lists(st.tuples(LABELS, LABELS), max_size=30), st.integers(0, 30))
def test_labels_are_numbered_as_they_appear(rows, cut):
    assert numbered(rows, cut) == by_dictionary(rows)


@pytest.mark.parametrize("repeats", [0, 500], ids=["early", "late"])
def test_one_label_past_the_limit_is_refused(repeats):
    data = ("0,1\n" * repeats + "".join(f"{i},{i + 1}\n" for i in range(200))).encode()
    assert read(data, limits=replace(APP_LIMITS, vertices=201)).graph.n == 201
    for most in (200, 50):
        with pytest.raises(InputError, match=f"limit of {most} vertices"):
            read(data, limits=replace(APP_LIMITS, vertices=most))


def test_a_hexadecimal_label_is_not_respelled():
    rows = [("1", "2")] * 250_000 + [("1000000", "1"), ("0xF4240", "1")]  # equal, and equally long
    assert numbered(rows)[0] == ["1", "2", "1000000", "0xF4240"]


@given(
    st.sampled_from(",;\t "),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.lists(
        st.tuples(*[st.sampled_from(CELLS)] * 2, st.sampled_from(["1", " 2", ""])), max_size=3
    ),
)
@example(" ", "\n", [("x", "\xa0x", "1")])
def test_a_long_table_reads_as_it_would_row_by_row(separator, line_end, last):
    rows = [(f"a{i}", f"b{i}", str(i)) for i in range(120)] + last
    data = line_end.join(map(separator.join, rows)).encode()

    def outcome():
        try:
            graph = read_graph(data)
        except InputError as error:
            return str(error)
        return graph.labels, edges_of(graph), graph.notes

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(bulk, "_BLOCK", 300)
        quick = outcome()
        patch.setattr(bulk, "regular_columns", lambda *_: None)
        assert quick == outcome()


def test_a_line_break_in_a_label_survives_any_cut_into_blocks(monkeypatch):
    row = b'"a\r\nb",c,1\r\n'
    for size in range(300, 300 + len(row)):
        monkeypatch.setattr(bulk, "_BLOCK", size)
        assert read_graph(row * 200).labels == ("a\r\nb", "c")


@pytest.mark.parametrize("row", ["a,b,1\n", '"a","b",1\r\n', "é b 1\r"])
def test_an_irregular_table_past_the_limit_is_refused_unread(row, monkeypatch):
    monkeypatch.setattr(Table, "columns", lambda *_: pytest.fail("read row by row"))
    data = (row * 150 + "# a remark\n" + row * 150).encode()
    with pytest.raises(InputError, match="limit of 250 edges"):
        read(data, limits=replace(APP_LIMITS, edges=250))


@pytest.mark.parametrize("filler", ["# a\n", "\n", ",,\n", '"",""\n', "\xa0\n"])
def test_lines_that_are_no_rows_do_not_count(filler):
    data = ("a,b,1\n" * 200 + "# a remark\n" + filler * 200).encode()
    assert read(data, limits=replace(APP_LIMITS, edges=200)).graph.m == 1


def test_line_breaks_in_a_cell_do_not_count():
    data = ("a,b,1\n" * 199 + '# a remark\na,"' + "c\n" * 200 + '",1').encode()
    assert read(data, limits=replace(APP_LIMITS, edges=200)).graph.m == 2


@pytest.mark.parametrize("separator", ",;\t ")
def test_a_no_break_space_is_padding(separator):
    data = "a,\xa0b,1\nb\xa0,c,2".replace(",", separator).encode()
    assert read_graph(data).labels == ("a", "b", "c")
