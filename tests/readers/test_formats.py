import io
import json
import tarfile

import networkx as nx
import pytest
import scipy.io

from tests.readers.files import (
    CSV,
    NAMED,
    NUMBERED,
    NUMBERED_PATH,
    PATH,
    VALID,
    edges,
    edges_of,
    graph_of,
    notes,
    refusal,
    workbook,
    zipped,
)


@pytest.mark.parametrize("name", VALID)
def test_the_same_path_in_every_format(name):
    assert edges(VALID[name]) == (NUMBERED_PATH if name in NUMBERED else PATH)
    if isinstance(text := (NAMED | NUMBERED)[name], str):
        for newline in ("\r\n", "\r"):
            assert edges(text.replace("\n", newline).encode("utf-16")) == edges(text)


@pytest.mark.parametrize(
    ("name", "y"), [("gexf", 2), ("dot", 2), ("gml", -2), ("pajek", -2), ("json", -2)]
)
def test_screen_coordinates_are_flipped(name, y):
    assert graph_of(NAMED[name]).positions[0].tolist() == [1, y]


def _json(data):
    return lambda graph, file: file.write(json.dumps(data(graph)).encode())


@pytest.mark.parametrize(
    "write",
    [
        nx.write_graphml,
        nx.write_gexf,
        nx.write_gml,
        nx.write_pajek,
        nx.write_edgelist,
        nx.write_weighted_edgelist,
        _json(nx.node_link_data),
        _json(nx.adjacency_data),
        _json(nx.cytoscape_data),
    ],
)
def test_what_networkx_writes(write):
    graph, file = nx.les_miserables_graph(), io.BytesIO()
    write(graph, file)
    assert edges(file.getvalue()) == {
        tuple(sorted((u, v))): w for u, v, w in graph.edges(data="weight")
    }


@pytest.mark.parametrize("dense", [False, True])
@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
def test_what_scipy_writes(dense, symmetry):
    matrix, file = nx.to_scipy_sparse_array(nx.karate_club_graph()), io.BytesIO()
    scipy.io.mmwrite(file, matrix.toarray() if dense else matrix, symmetry=symmetry)
    assert (graph_of(file.getvalue()).arcs != matrix).nnz == 0


@pytest.mark.parametrize(("crs", "geographic"), [("epsg:4326", True), ("EPSG:32633", False)])
def test_osmnx(crs, geographic):
    streets, file = nx.MultiDiGraph(crs=crs), io.BytesIO()
    streets.add_nodes_from([(10, {"x": "24.9", "y": "60.1"}), (20, {"x": "25.0", "y": "60.2"})])
    streets.add_edges_from(
        [(10, 20, {"length": "80.5", "name": "High St"}), (10, 20, {"length": "70"})]
    )
    nx.write_graphml(streets, file)
    graph = graph_of(file.getvalue())
    assert (edges_of(graph), graph.geographic) == ({("10", "20"): 70}, geographic)
    assert graph.positions[0].tolist() == [24.9, 60.1]


def test_yed():
    graph = graph_of("""<graphml xmlns:y="y"><key id="d" for="node" yfiles.type="nodegraphics"/>
<graph><node id="n0"><data key="d"><y:ShapeNode><y:Geometry x="0" y="10" width="4" height="2"/>
<y:NodeLabel>Old
town<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>""")
    assert (graph.labels, graph.positions.tolist()) == (("Old town",), [[2, -11]])


def test_dot_scopes_chains_and_groups():
    text = "digraph { edge [weight=2]; {edge [weight=3] a -> b -> c} c -> {d e}; f, g -> a }"
    assert {"".join(pair): w for pair, w in edges(text).items()} == {
        "ab": 3,
        "bc": 3,
        "cd": 2,
        "ce": 2,
        "af": 2,
        "ag": 2,
    }


def test_two_modes():
    assert edges("% bip unweighted\n1 1\n1 2") == {
        ("left 1", "right 1"): 1,
        ("left 1", "right 2"): 1,
    }
    assert edges("*Vertices 3 1\n*Matrix\n4 5") == {("1", "2"): 4, ("1", "3"): 5}
    text = "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 1"
    assert edges(text) == {("column 1", "row 1"): 1}


def test_lists_of_neighbours():
    star = {("1", "2"): 1, ("1", "3"): 1}
    assert edges("*Vertices 3\n*Arcslist\n1 2 3") == star
    assert edges("1 2 3\n2\n3", name="g.adjlist") == star
    assert edges("1 binds 2 3", name="g.sif") == star


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("*Vertices 2\n*Edges\n1 3", "Line 3"),
        ("p sp 2 1\nc x\na 0 1 1", "Line 3"),
        ("graph [ node [ id 1 ]\nnode [ id 1 ] ]", "Line 2"),
        ("<graphml><graph><hyperedge/></graph></graphml>", "hyperedges"),
        ("<!DOCTYPE html><html></html>", "HTML"),
        ("nodedef>name VARCHAR\na", "GDF"),
        ('{"a": 1}', "no graph"),
    ],
)
def test_refusals(text, cause):
    assert cause in refusal(text)


def test_archives():
    pair = zipped({"nodes.csv": "id\nc\nb\na", "edges.csv": CSV})
    assert graph_of(pair).labels == ("c", "b", "a")
    assert "choose one" in refusal(zipped({"a.csv": CSV, "b.csv": CSV}))
    file, member = io.BytesIO(), tarfile.TarInfo("roads/out.roads")
    member.size = len(CSV)
    with tarfile.open(fileobj=file, mode="w:bz2") as tar:
        tar.addfile(member, io.BytesIO(CSV.encode()))
    assert edges(file.getvalue()) == PATH


def test_a_workbook_with_a_matrix_and_a_sheet_of_vertices():
    matrix = [["Distances"], [None, "a", "b", "c"], ["a", None, 2.5], ["b", None, None, 1], ["c"]]
    places = [["id", "lat", "lon"], ["c", 1, 2], ["b", 3, 4], ["a", 5, 6]]
    graph = graph_of(workbook(Places=places, Sheet2=matrix))
    assert (edges_of(graph), graph.labels, graph.geographic) == (PATH, ("c", "b", "a"), True)


@pytest.mark.parametrize(
    "table",
    [
        "id,label,x,y\nz,Zed,0,0\nc,Sea,1.5,2\nb,,3,4\na,Ay,5,6",
        "Places\nY;X;Name;ID\n0;0;Zed;z\n2;1,5;Sea;c\n4;3;;b\n6;5;Ay;a",
        "z,Zed,0,0\nc,Sea,1.5,2\nb,,3,4\na,Ay,5,6",
    ],
)
def test_a_vertex_table(table):
    graph = graph_of(CSV, nodes=table)
    assert (graph.ids, graph.labels) == (("z", "c", "b", "a"), ("Zed", "Sea", "b", "Ay"))
    assert (graph.positions[1].tolist(), graph.geographic) == ([1.5, 2], False)
    assert edges_of(graph) == {("Ay", "b"): 2.5, ("Sea", "b"): 1}


def test_a_vertex_table_that_does_not_fit():
    assert "none of" in refusal(CSV, nodes="id,x,y\nq,1,2")
    assert "Line 3" in refusal(CSV, nodes="id,x,y\na,1,2\na,3,4")
    assert "lacks: 2" in notes(CSV, nodes="id,x,y\na,1,2")


def test_x_and_y_are_degrees_if_the_weights_say_so():
    table = "id,x,y\na,10,60\nb,11,60\nc,11,61\nd,11,62"
    assert "longitude" in notes("a,b,55.6\nb,c,111\nc,d,111", nodes=table)
    assert graph_of("a,b,55600\nb,c,111e3\nc,d,111e3", nodes=table, weight=False).geographic
    assert not graph_of("a,b,1\nb,c,1\nc,d,1", nodes=table).geographic


def test_a_graphml_default_holds_for_vertices_too():
    graph = graph_of(
        """<graphml><key id="x" for="node" attr.name="x"><default>5</default></key>
        <key id="y" for="node" attr.name="y"><default>6</default></key><graph>
        <node id="a"/><node id="b"><data key="x">1</data></node><edge source="a" target="b"/>
        </graph></graphml>"""
    )
    assert graph.positions.tolist() == [[5, 6], [1, 6]]


@pytest.mark.parametrize(
    ("frame", "attribute"),
    [
        ("graph {{ edge [{}] a -- b }}", "p{0}=1 "),
        ("strict graph {{ a -- b [{}] }}", "p{0}=1 "),
        (
            '<graphml>{}<graph><node id="a"/><node id="b"/></graph></graphml>',
            '<key id="p{0}" for="node" attr.name="p{0}"><default>1</default></key>',
        ),
    ],
)
def test_too_many_copied_attributes_are_refused_for_that_cause(frame, attribute):
    most, more = (frame.format("".join(map(attribute.format, range(n)))) for n in (1009, 1010))
    assert graph_of(most).n == 2
    assert "1,009 default or merged attributes" in refusal(more)


RING = [(1, 2, 4), (2, 3, 7), (3, 4, 2), (4, 5, 6), (1, 5, 9), (2, 4, 5)]
WEIGHTED_RING = {(str(u), str(v)): weight for u, v, weight in RING}


def lines(pattern):
    return "".join(pattern.format(*edge) + "\n" for edge in RING)


@pytest.mark.parametrize("problem", ["tw", "td", "tdp"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_pace_graphs_are_read_with_their_isolated_vertices(problem, newline):
    text = f"c a ring\np {problem} 6 6\nc its edges\n{lines('{} {}')}".replace("\n", newline)
    assert edges(text) == dict.fromkeys(WEIGHTED_RING, 1)
    assert graph_of(text).n == 6
    assert "truncated" in refusal(text.replace("6 6", "6 7"))


@pytest.mark.parametrize("top", ["", "33D32945 STP File\n", 'SECTION Comment\nName "x"\nEND\n'])
def test_stp_is_named_and_its_cure_works(top):
    kept = lines("E {} {} {}")
    assert "STP" in refusal(f"{top}SECTION Graph\nNodes 5\nEdges 6\n{kept}END\nEOF\n")
    assert edges(f"p edge 5 6\n{kept}") == WEIGHTED_RING


@pytest.mark.parametrize(
    "names",
    ["init_node\tterm_node\tcapacity\tlength", "Init node \tTerm node \tCapacity \tLength "],
)
def test_tntp_is_named_and_its_cure_works(names):
    rows = lines("\t{}\t{}\t900\t{}\t;")
    top = "<NUMBER OF ZONES> 5\n<NUMBER OF NODES> 5\n<END OF METADATA>\n\n"
    assert "TNTP" in refusal(f"{top}~\t{names}\t;\n{rows}")
    assert edges(f"\t{names}\t;\n{rows}") == WEIGHTED_RING


@pytest.mark.parametrize(
    "text",
    [
        "# a\nb 2.5\n# b\nc 1\n",
        "# a\r\nb\r\nc\r\n# b\r\nc",
        "".join(f"# {v}\n{v + 1} 9\n" for v in range(5)),
    ],
)
def test_lgl_is_named(text):
    assert "LGL" in refusal(text)


def test_the_cure_for_lgl_works():
    assert "LGL" in refusal("# a\nb 2.5\n# b\nc 1\n# d\n")
    cured = graph_of("a,b,2.5\nb,c,1\nd,,\n")
    assert (edges_of(cured), cured.labels) == (PATH, tuple("abcd"))


def test_dimacs_coordinates_are_named():
    assert "DIMACS coordinates" in refusal("c places\np aux sp co 2\nv 1 -73 41\nv 2 -74 42\n")


@pytest.mark.parametrize("delimiter", " \t,")
@pytest.mark.parametrize("data", [{}, {"weight": 2.5}])
def test_multiline_lists_are_named_and_their_cure_works(delimiter, data, tmp_path):
    network, old, new = nx.Graph(), tmp_path / "g.adjlist", tmp_path / "g.graphml"
    network.add_node("alone")
    network.add_edges_from(PATH, **data)
    nx.write_multiline_adjlist(network, old, delimiter=delimiter)
    assert "multiline" in refusal(old.read_bytes())
    nx.write_graphml(nx.read_multiline_adjlist(old, delimiter=delimiter), new)
    assert edges(new.read_bytes()) == dict.fromkeys(PATH, data.get("weight", 1))


@pytest.mark.parametrize("height", [2, 3])
@pytest.mark.parametrize("separator", [" ", ",", "\t", None])
def test_rows_of_ends_are_named_and_transposing_cures_them(height, separator):
    def written(rows):
        rows = [[*row] for row in rows]
        return "\n".join(separator.join(map(str, r)) for r in rows) if separator else str(rows)

    listed = [edge[:height] for edge in RING]
    assert "two rows of ends" in refusal(written(zip(*listed, strict=True)))
    assert edges(written(listed)) == (
        WEIGHTED_RING if height == 3 else dict.fromkeys(WEIGHTED_RING, 1)
    )


def test_a_short_edge_index_is_known_by_its_opposite_edges():
    assert "two rows of ends" in refusal("[[0, 1, 1, 2], [1, 0, 2, 1]]")
    assert len(edges("[[0, 1, 1, 2], [1, 0, 2, 1]]", shape="edges")) == 1


@pytest.mark.parametrize(
    ("text", "m"),
    [
        ("# 1\n1 2\n1 3\n# 2\n2 3\n", 3),
        ("# users\nann 1\nbob 2\n# admins\neve 1\n", 3),
        ("# 1\n2 3\n# 2\n1 4\n", 2),
        ("1 2 7 9 2\n2 3 9 1 7\n", 2),
        ("# roads\n1 2\n2 3\n", 2),
        ("1 2 5 1999 7\n2 3 8 2001 9\n", 2),
        ("a b 4 5 6\nb c 5 6 4\n", 2),
        ("0 1 2\n1 0 3\n2 3 0\n", 3),
        ("SECTION Graph\nGraph Nodes\n", 2),
        ("p tw\ntw q\n", 2),
        ("3 2\na b {}\nb c {}\n", 2),
    ],
)
def test_what_only_resembles_a_refused_format_is_read(text, m):
    assert graph_of(text).m == m


def test_a_chosen_shape_overrides_a_likeness_to_lgl():
    text = "".join(f"# {v}\n{v + 1} 9\n" for v in range(5))
    assert graph_of(text, shape="headless").m == 5
