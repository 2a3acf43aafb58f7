import contextlib
import csv
import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from stretchscope import Graph, InputError, read_graph
from stretchscope.readers import Limits, read
from stretchscope.writers import text_cell, to_csv, to_graphml
from tests.readers.files import CSV, VALID, edges_of

SMALL = Limits(bytes=1_000_000, vertices=1000, edges=10_000)
PIECES = [bytes([byte]) for byte in b"\0\xff\n\r\t ,;\"'#%*<>[]{}\\-.0=:&"]
PIECES += [b"", b"nan", b"1e999", b"9" * 5000, b"null", b"[]", b"{}", b"\\ud800", "²".encode()]
EDITS = st.lists(
    st.tuples(st.integers(0, 9999), st.sampled_from([0, 1, 3, 12, 9999]), st.sampled_from(PIECES)),
    min_size=1,
    max_size=4,
)
AWKWARD = ["", " a ", "a", "#a", "%a", "//", "NA", "007", "7", "=1+1", "'=1+1", "'", "-", "a\r\nb"]
AWKWARD += ['"', "a,b", "a;b", "source", "target", "\ufeff", "<b>&amp;", "\0", "\x1a", "\xa0a", "{"]
LABELS = st.sampled_from(AWKWARD) | st.text(max_size=5)


def mutated(data, edits):
    for place, length, piece in edits:
        start = place % (len(data) + 1)
        data = data[:start] + piece + data[start + length :]
    return data


@pytest.mark.parametrize("name", VALID)
@given(edits=EDITS, shape=st.sampled_from([None, "edges", "matrix"]))
def test_a_damaged_file_gives_a_graph_or_one_line(name, edits, shape):
    try:
        read(mutated(VALID[name], edits), shape=shape, limits=SMALL)
    except InputError as error:
        assert len(str(error).splitlines()) == 1


@given(EDITS)
def test_a_damaged_vertex_table(edits):
    with contextlib.suppress(InputError):
        read(CSV.encode(), nodes=mutated(b"id,label,lon,lat\na,A,1,2\nb,B,3,4\nc,C,5,6\n", edits))


@st.composite
def graphs(draw):
    labels = draw(st.lists(LABELS, min_size=1, max_size=8, unique=True))
    if draw(st.booleans()):  # long enough for the bulk parser
        labels += [f"vertex {i}" for i in range(120)]
    n = len(labels)
    ends = draw(st.lists(st.tuples(*[st.integers(0, min(n, 8) - 1)] * 2), max_size=12))
    weights = [draw(st.floats(0, 1e150)) for _ in ends]
    places = draw(st.none() | st.tuples(st.floats(-90, 90), st.floats(-90, 90)))
    return Graph.from_arrays(
        labels[::-1],
        np.array(ends, dtype=int),
        weights,
        labels=labels,
        positions=places and np.linspace(places, (1, 2), n),
        geographic=draw(st.booleans()),
    )


@given(graphs())
def test_csv_reads_back(graph):
    back = read_graph(to_csv(graph))
    assert (sorted(back.labels), edges_of(back)) == (sorted(graph.labels), edges_of(graph))


@given(graphs())
def test_graphml_reads_back(graph):
    if any((c < " " and c not in "\t\n\r") or c in "\ufffe\uffff" for c in "".join(graph.labels)):
        with pytest.raises(InputError, match="control character"):
            to_graphml(graph)
    else:
        assert read_graph(to_graphml(graph)).fingerprint == graph.fingerprint
        for node in ElementTree.fromstring(to_graphml(graph)).iterfind(".//{*}node"):
            assert re.fullmatch(r"[\w.:-]+", node.get("id"))  # the schema asks for an NMTOKEN


@pytest.mark.parametrize("label", ["=1+1", "+1", "-1", "@a", "\tx", " =a", "007", "1e3"])
def test_a_label_stays_text_in_a_spreadsheet(label):
    rows = list(csv.reader(io.StringIO(to_csv(Graph.from_edges([(label, "7")])).decode())))
    assert rows[1] == [text_cell(label), "7", "1"] == ["'" + label, "7", "1"]
