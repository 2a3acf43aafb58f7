"""The quick ways through a long table, each against a plain one."""

import multiprocessing
from dataclasses import replace

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from stretchscope import InputError, read_graph
from stretchscope.readers import APP_LIMITS, bulk, label_batches, numbering, read, tables, unpacking
from stretchscope.readers.draft import cells_of
from tests.readers.files import edges_of

# Lengths on both sides of each row width, and labels that differ only past it.
AWKWARD = ["a" * size + end for size in (0, 6, 7, 8, 15, 16, 31, 63, 64, 70) for end in ("", "b")]
AWKWARD += ["\0", "a\0", "ÿ", "東京", "7", "007", "-0", "0"]
LABELS = st.sampled_from(AWKWARD) | st.text(max_size=3)
NUMBERS = st.integers(0, 12).map(str)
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
    labels, ends = numbering.numbered(
        pa.chunked_array([cells_of(["0", *sources])[1:]]),
        pa.chunked_array([cells_of(targets[:cut]), cells_of(targets[cut:])]),
        APP_LIMITS,
    )
    return labels.to_pylist(), ends.tolist()


def by_dictionary(rows):
    index = {}
    ends = [[index.setdefault(label, len(index)) for label in row] for row in rows]
    return list(index), ends


@pytest.mark.parametrize("labels", [LABELS, NUMBERS], ids=["text", "numbers"])
@pytest.mark.parametrize("mixer", [label_batches._MIXER, np.uint64(0)], ids=["spread", "one slot"])
@given(data=st.data(), batch=st.sampled_from([2, 5, 100]), cut=st.integers(0, 30))
def test_labels_are_numbered_as_they_appear(labels, mixer, data, batch, cut):
    rows = data.draw(st.lists(st.tuples(labels, labels), max_size=30))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(numbering, "_BATCH", batch)
        patch.setattr(label_batches, "_MIXER", mixer)
        assert numbered(rows, cut) == by_dictionary(rows)


@pytest.mark.parametrize("width", label_batches._WIDTHS)
def test_labels_that_differ_past_their_row_stay_distinct(width, monkeypatch):
    monkeypatch.setattr(numbering, "row_width", lambda _: width)
    rows = [(u, v) for u in AWKWARD for v in AWKWARD[::-1]]
    assert numbered(rows) == by_dictionary(rows)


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
        patch.setattr(tables, "regular_columns", lambda *_: None)
        assert quick == outcome()


def test_a_line_break_in_a_label_survives_any_cut_into_blocks(monkeypatch):
    row = b'"a\r\nb",c,1\r\n'
    for size in range(300, 300 + len(row)):
        monkeypatch.setattr(bulk, "_BLOCK", size)
        assert read_graph(row * 200).labels == ("a\r\nb", "c")


@pytest.mark.parametrize("row", ["a,b,1\n", '"a","b",1\r\n', "é b 1\r"])
def test_an_irregular_table_past_the_limit_is_refused_unread(row, monkeypatch):
    monkeypatch.setattr(tables.Table, "_columns", lambda *_: pytest.fail("read row by row"))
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


def test_a_large_file_is_read_whole(tmp_path, monkeypatch):
    monkeypatch.setattr(unpacking, "_WORTH_HALVING", 1)
    path, data = tmp_path / "edges.csv", b"a,b,1\nb,c,25\n"
    path.write_bytes(data)
    assert unpacking._in_halves(path, len(data)) == data
    assert read_graph(path).fingerprint == read_graph(data).fingerprint
    for stale_size in (len(data) - 2, len(data) + 2):
        assert unpacking._in_halves(path, stale_size) is None


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_process_can_read():
    data = b"1,2\n2,3\n"
    graph = read_graph(data)  # starts the helper thread
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(read_graph, [data]).get(60).fingerprint == graph.fingerprint


@pytest.mark.parametrize("separator", ",;\t ")
def test_a_no_break_space_is_padding(separator):
    data = "a,\xa0b,1\nb\xa0,c,2".replace(",", separator).encode()
    assert read_graph(data).labels == ("a", "b", "c")
