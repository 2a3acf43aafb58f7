"""The rules of docs/graph-files.md."""

import gzip
import io
import subprocess
import sys
import zipfile
from dataclasses import replace

import pytest

from stretchscope import InputError, read_graph
from stretchscope.readers import APP_LIMITS, LIBRARY_LIMITS
from stretchscope.readers.tables import bulk
from tests.readers.files import (
    CSV,
    NAMED,
    NUMBERED_PATH,
    PATH,
    VALID,
    edges,
    edges_of,
    graph_of,
    notes,
    reading,
    refusal,
    zipped,
)

ROADS = {("Besançon", "New York"): 2.5, ("New York", "Zürich"): 1000.0}
LIST = [
    ["source", "target", "weight"],
    ["Besançon", "New York", "2.5"],
    ["New York", "Zürich", "1000"],
]
MATRIX = [
    ["", "Besançon", "New York", "Zürich"],
    ["Besançon", "0", "2.5", "0"],
    ["New York", "2.5", "0", "1000"],
    ["Zürich", "0", "1000", "0"],
]


@pytest.mark.parametrize("rows", [LIST, LIST[1:], MATRIX])
@pytest.mark.parametrize("separator", [",", ";", "\t", " ", ", ", "|"])
@pytest.mark.parametrize("above", ["", "# a remark\n\n", "Roads of the world\n\n"])
def test_saved_again(rows, separator, above):
    for encoding in ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]:
        for newline, thousand in [("\n", "1e3"), ("\r\n", "1000.00"), ("\r", "+1E+03")]:
            quote = '"' if separator == " " or newline == "\r" else ""
            lines = [separator.join(quote + cell + quote for cell in row) for row in rows]
            text = (above + "\n\n".join(lines)).replace("\n", newline).replace("1000", thousand)
            assert edges(text.encode(encoding)) == ROADS


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nsource;target;weight\na;b;2,5\n;;\nb;c;1\n",
        "a;b;2,5\nb;c;1",
        "a b 2,5\nb c 1,0",
        'a,b,"2,5"\nb,c,1',
        "a b 2.5 # the long way\n% between\nb   c\t1",
        "Road distances, 2024\na b 2.5\nb c 1",
        "a -- b 2.5\nb -- c 1",
        "3 2\na b 2.5\nb c 1",
        "WEIGHT,Note,To,FROM\n2.5,x,b,a\n1,,c,b",
        ",u,v,key,Length (km)\n0,a,b,0,2.5\n1,b,c,0,1",
        "town,neighbour,dist\na,b,2.5\nb,c,1",
        "# target_id is second\n# source target cost\na b 2.5\nb c 1",
        "source,target,weight\na,b,2.5\nsource,target,weight\nb,c,1",
        "Roads,,\nsource,target,weight,,\na,b,2.5,,\nb,c,1,,",
        "a b c\na 0 2.5 0\nb 2.5 0 1\nc 0 1 0",
        "a,b,c\n0,2.5,0\n2.5,0,1\n0,1,0",
        "a,0,2.5,0\nb,2.5,0,1\nc,0,1,0",
        "town,a,b,c\nA,0,2.5,0\nB,2.5,0,1\nC,0,1,0",
        "```csv\na,b,2.5\nb,c,1\n```\n",
        "town,a,b,c\nc,0,1,0\na,0,2.5,0\nb,2.5,0,1",
        ",a,b,c\na,0\nb,2.5,0\nc,,1,0",
        "from/to;a;b;c\na;;2,5;\nb;;;1\nc;;;",
    ],
)
def test_layouts(text):
    assert edges(text) == PATH


def test_a_legacy_encoding_is_noted_and_a_mixed_one_refused():
    assert "Windows-1252" in notes("a,café".encode("cp1252"))
    assert "Line 2" in refusal("é,b\n".encode() + "é,c\n".encode("cp1252"))
    assert "Line 1: the file mixes" in refusal("é,b\n".encode("cp1252") + "é,c\n".encode())
    assert "Windows-1252" in notes("Köln,«CAFÉ»".encode("cp1252"))  # É» happens to be UTF-8


def test_thousands_are_never_guessed():
    assert edges('a,b,"1,234.5"\nb,c,"2,000"') == {("a", "b"): 1234.5, ("b", "c"): 2000}
    assert edges("a;b;1.234,5\nb;c;1 000") == {("a", "b"): 1234.5, ("b", "c"): 1000}
    assert edges("a;b;1,234") == {("a", "b"): 1.234}
    assert "line 1" in refusal('a,b,"1,234"')
    assert "decimal marks" in refusal("a;b;1.5\nb;c;2,5")
    assert "Line 2" in refusal("source,target,weight\na,b,2,5")


@pytest.mark.parametrize("name", ["weight", "Length", "DISTANCE", "dist", "cost", "value"])
def test_named_weights(name):
    text = f'source,target,lanes,{name}\na,b,4,"2.5"\nb,c,2,1'
    assert edges(text) == PATH
    assert repr(name) in notes(text)
    assert (reading(text).weight, reading(text).weight_choices) == (name, (name, "lanes"))
    assert list(edges(text, weight="lanes").values()) == [4, 2]
    assert graph_of(text, weight=False).unweighted
    assert "'lanes'" in refusal(text, weight="speed")


def test_a_third_column_without_a_header():
    assert "column 3" in notes("a b 2.5\nb c 1")
    assert "not used" in notes("a,b,friend\nb,c,foe")


@pytest.mark.parametrize("header", ["source,target,lanes", "town,neighbour,lanes"])
def test_another_numeric_attribute_is_only_offered(header):
    text = header + "\na,b,2.5\nb,c,1"
    assert graph_of(text).unweighted
    assert "'lanes'" in notes(text)
    assert edges(text, weight="lanes") == PATH


def test_no_weights():
    assert edges("u,v\nv,w") == {("u", "v"): 1, ("v", "w"): 1}


def test_missing_weights():
    for name in ("gexf", "pajek", "dot", "graphml"):
        assert "default 1" in notes(NAMED[name])
    assert "Line 3" in refusal("source,target,weight\na,b,1\nb,c,\n")
    assert "Line 2" in refusal("a b 1\nb c\nc d 2")
    assert "Line 5" in refusal(NAMED["graphml"].replace("<default>1</default>", ""))
    assert "Link 2" in refusal(NAMED["json"].replace(', "value": "1"', ""))


def test_repeats_and_loops():
    text = (
        "Source,Target,Type,Weight\na,b,Directed,4\nb,a,Directed,3\na,b,Directed,5\nz,z,Directed,1"
    )
    assert edges(text) == {("a", "b"): 3}
    assert graph_of(text).labels == ("a", "b", "z")
    assert all(word in notes(text) for word in ("Directions", "lightest", "Self-loops"))


def test_zero_and_tiny_weights_are_edges():
    assert edges("a,b,0\nb,c,1e-12") == {("a", "b"): 0, ("b", "c"): 1e-12}
    assert edges(",a,b,c\na,0,1e-12,inf\nb,,-,0.0\nc,Inf,0,0") == {("a", "b"): 1e-12}


@pytest.mark.parametrize("weight", ["-1", "nan", "inf", "1e999", "heavy", "1_0", "0x10"])
@pytest.mark.parametrize("header", ["", "u,v,cost\n"])
def test_bad_weights_name_the_edge(weight, header):
    assert "from 'b' to 'c'" in refusal(f"{header}a,b,1\nb,c,{weight}")
    assert "from 'b' to 'c'" in refusal(f"{header}b,c,{weight}\na,b,1")


def test_labels_are_kept_as_typed():
    labels = ("NA", "null", "007", "7", "7.0", "C#", "New York", "São Paulo", "東京", "'t Hooft")
    assert graph_of("\n".join(f"{a},{a},1" for a in labels)).labels == labels
    assert graph_of("2,1\n1,0\n01,-0\n0x1,+1").n == 7
    assert graph_of("2,1\n1,0\n01,00").labels == ("2", "1", "0", "01", "00")
    assert graph_of("2,1\n0,3").labels == ("2", "1", "0", "3")
    assert graph_of("#a,#b\n#b,c").labels == ("#a", "#b", "c")
    assert graph_of("<img src=x>;b").labels == ("<img src=x>", "b")
    assert "differ only" in notes("New York,b\nb,New\xa0York")
    assert "Line 2 is skipped" in notes("a,b\n#c,d")


def test_repeated_labels_and_isolated_vertices():
    graph = graph_of('graph { 1 [label="x"]; 2 [label="x"]; 3 -- 4 }')
    assert graph.labels == ("x (1)", "x (2)", "3", "4")
    assert graph.components.max() == 2


def test_three_rows_of_three_numbers():
    hollow, plain = "0 2.5 0\n2.5 0 1\n0 1 0", "1 2 3\n2 3 4\n3 1 5"
    assert (reading(hollow).shape, reading(plain).shape) == ("matrix", "edges")
    assert "edges" in reading(hollow).others and "matrix" in reading(plain).others
    assert "could be" in notes(hollow) and "could be" in notes(plain)
    assert edges(hollow, shape="edges") == {("0", "2.5"): 0, ("0", "1"): 0}
    assert edges(plain, shape="matrix") == {("1", "2"): 2, ("1", "3"): 3, ("2", "3"): 1}
    assert edges(",1,2,3\n1,0,2.5,0\n2,2.5,0,1\n3,0,1,0") == NUMBERED_PATH
    assert edges("1,2,3\n0,2.5,0\n2.5,0,1\n0,1,0") == NUMBERED_PATH
    assert not reading(CSV).others


def test_empty_binary_and_truncated():
    assert "empty" in refusal(" \n")
    assert "empty" in refusal("# nothing\n")
    assert "empty" in refusal("source,target\n")
    assert "one end" in refusal("source,weight\na,1")
    assert "truncated" in refusal(",a,b,c")
    assert "binary" in refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    assert "truncated" in refusal('a,b\nb,"c')
    assert "truncated" in refusal("0,1,2,3,4\n1,0,1,2,3\n2,1,0,1,2")
    assert "truncated" in refusal(",a,b,c\na,0,1,2\nb,1,0,1")


@pytest.mark.parametrize(
    "name", ["graphml", "gexf", "gml", "dot", "json", "xlsx", "gzip", "bz2", "zip", "mtx", "dimacs"]
)
def test_truncated_formats(name):
    assert "truncated" in refusal(VALID[name][:-8])


@pytest.mark.parametrize(
    "content",
    [
        "p sp 999999999999 1\na 1 2 1",
        "*Vertices 999999999\n",
        "%%MatrixMarket matrix coordinate real general\n5 5 99999999999\n",
        "%%MatrixMarket matrix array real general\n90000 90000\n",
        "% sym unweighted\n% 1 999999999 999999999\n1 2",
        "[" * 5000,
        "graph " + "{" * 5000,
        "graph [" + " a [" * 5000,
        "<graphml>" + "<a>" * 5000,
        "graph { {%s} -- {%s} }" % ((" ".join(map(str, range(2000))),) * 2),
    ],
    ids=range(10),
)
def test_limits(content):
    assert "limit" in refusal(content, limits=APP_LIMITS)


@pytest.mark.parametrize("name", VALID)
@pytest.mark.parametrize("limit", [{"bytes": 20}, {"vertices": 2}, {"edges": 0}])
def test_every_format_obeys_the_limits(name, limit):
    assert "limit" in refusal(VALID[name], limits=replace(LIBRARY_LIMITS, **limit))


def test_compression_hides_nothing():
    assert "limit" in refusal(gzip.compress(b"a,b\n" * 250_000) * 3000)
    small = replace(APP_LIMITS, bytes=10_000)
    assert "limit" in refusal(zipped({"a.csv": "a,b\n" * 100_000}), limits=small)


def test_nothing_is_expanded_or_evaluated():
    assert "entities" in refusal('<!DOCTYPE g [<!ENTITY e "x">]><graphml>&e;</graphml>')
    with zipfile.ZipFile(io.BytesIO(VALID["xlsx"])) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    sheet = "xl/worksheets/sheet2.xml"
    parts[sheet] = b'<!DOCTYPE w [<!ENTITY e "2.5">]>' + parts[sheet].replace(b"2.5", b"&e;")
    assert "damaged" in refusal(zipped(parts))
    assert "1 + 1" in refusal("a b {'weight': 1 + 1}")


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
@pytest.mark.parametrize(
    "last", ["x,y,2", " x , y ,2 ", '" x","y\n""z",2', "# x,y,2", ",,", "x,y", 'x,"y,2', "x,y,-1"]
)
def test_long_tables_read_as_short_ones_do(separator, last, monkeypatch):
    text = "".join(f"a{i},b{i},{i}\r\n" for i in range(150)) + "\n" + last
    text = text.replace(",", separator)

    def outcome():
        try:
            return edges(text)
        except InputError as error:
            return str(error)

    quick = outcome()
    monkeypatch.setattr(bulk, "regular_columns", lambda *_: None)
    assert quick == outcome()


def test_kinds_of_file(tmp_path):
    path = tmp_path / "misnamed.graphml"
    path.write_text(CSV)
    for file in (path, str(path), CSV.encode(), io.StringIO(CSV), io.BytesIO(CSV.encode())):
        assert edges_of(read_graph(file)) == PATH
    for file in (tmp_path, tmp_path / "absent", "a\0b", 7):
        with pytest.raises(InputError):
            read_graph(file)


def test_importing_loads_no_heavy_library():
    heavy = {"streamlit", "pandas", "pyarrow", "openpyxl"}
    check = f"import sys, stretchscope; assert not {heavy} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", check], check=True)
