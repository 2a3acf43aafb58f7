"""One small graph in every format, and ways to look at what was read."""

import bz2
import gzip
import io
import zipfile

import openpyxl
import pytest

from stretchscope import InputError
from stretchscope.readers import read


def reading(content, **options):
    if isinstance(options.get("nodes"), str):
        options["nodes"] = options["nodes"].encode()
    return read(content.encode() if isinstance(content, str) else content, **options)


def graph_of(content, **options):
    return reading(content, **options).graph


def edges_of(graph):
    pairs = (tuple(sorted(graph.labels[end] for end in edge)) for edge in graph.edges)
    return dict(zip(pairs, graph.weights.tolist(), strict=True))


def edges(content, **options):
    return edges_of(graph_of(content, **options))


def notes(content, **options):
    return " ".join(graph_of(content, **options).notes)


def refusal(content, **options):
    with pytest.raises(InputError) as caught:
        reading(content, **options)
    assert "\n" not in str(caught.value)
    return str(caught.value)


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


PATH = {("a", "b"): 2.5, ("b", "c"): 1.0}
NUMBERED_PATH = {("1", "2"): 2.5, ("2", "3"): 1.0}
CSV = "source,target,weight\na,b,2.5\nb,c,1\n"

NAMED = {
    "csv": CSV,
    "semicolons": 'Roads\n"From";"To";"Cost"\n"a";"b";2,5\n"b";"c";1\n',
    "networkx": "a b {'weight': np.float64(2.5), 'kind': 'x, y'}\nb c {'weight': 1}\n",
    "matrix": ",a,b,c\na,0,2.5,inf\nb,2.5,0,1\nc,-,1,\n",
    "graphml": """<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="w" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>
<graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/>
<edge source="a" target="b"><data key="w">2.5</data></edge><edge source="b" target="c"/>
</graph></graphml>""",
    "gexf": """<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph>
<attributes class="edge"><attribute id="0" title="lanes" type="integer"/></attributes>
<nodes><node id="0" label="a"><viz:position x="1" y="2"/></node>
<node id="1" label="b"><viz:position x="3" y="4"/></node>
<node id="2" label="c"><viz:position x="5" y="6"/></node></nodes>
<edges><edge source="0" target="1" weight="2.5"><attvalues><attvalue for="0" value="2"/>
</attvalues></edge><edge source="1" target="2"/></edges></graph></gexf>""",
    "xgmml": """<graph directed="0"><node id="1" label="a"/><node id="2" label="b"/>
<node id="3" label="c"/><edge source="1" target="2"><att name="weight" value="2.5"/></edge>
<edge source="2" target="3" weight="1"/></graph>""",
    "gml": """Creator "me"
graph [ # a remark
 node [ id 1 label "&#97;" graphics [ x 1 y 2 ] ] node [ id 2 label "b" graphics [ x 3 y 4 ] ]
 node [ id 3 label "c" graphics [ x 5 y 6 ] ]
 edge [ source 1 target 2 value 2.5 ] edge [ source 2 target 3 value 1 ] ]""",
    "pajek": '*Vertices 3\n1 "a" 1 2\n2 "b" 3 4\n3 c 5 6\n*Arcs\n1 2 2.5\n*Edges\n2 3 c Red\n',
    "pajek matrix": '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Matrix\n0 2.5 0\n2.5 0 1\n0 1 0\n',
    "dot": """/* a path */ strict graph "G" { rankdir=LR; a [pos="1,2!"]; b [pos="3,4"]
 x [label=<<b>c</b>>, pos="5,6"]; a:n -- b:p:s [weight="2" + ".5"]; subgraph s { b -- {x} } }""",
    "json": """{"nodes": [{"id": "a", "x": 1, "y": 2}, {"id": "b", "x": 3, "y": 4},
{"id": "c", "x": 5, "y": 6}], "links": [{"source": "a", "target": "b", "value": 2.5},
{"source": "b", "target": "c", "value": "1"}]}""",
    "json by position": """{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
"edges": [{"source": 0, "target": 1, "cost": 2.5}, {"source": 1, "target": 2, "cost": 1}]}""",
    "cytoscape": """{"elements": {"nodes": [{"data": {"id": "7", "name": "a"}}, {"data": {"id": "b"}},
{"data": {"id": "c"}}], "edges": [{"data": {"source": "7", "target": "b", "weight": 2.5}},
{"data": {"source": "b", "target": "c", "weight": 1}}]}}""",
    "xlsx": workbook(
        About=[["Made for a class"]],
        Roads=[
            ["Roads"],
            [],
            [None, "From", "To", "Length"],
            [None, "a", "b", 2.5],
            [None, "b", "c", "1"],
        ],
    ),
    "gzip": gzip.compress(CSV.encode(), mtime=0),
    "bz2": bz2.compress(CSV.encode()),
    "zip": zipped({"README": "hello", "roads.csv": CSV}),
}
NUMBERED = {
    "snap": "# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\tWeight\n1\t2\t2.5\n2\t3\t1\n",
    "konect": "% sym posweighted\n% 2 3 3\n1 2\t2.5 1200000000\n2 3\t1  1200000001\n",
    "bare matrix": "0 2.5 0\n2.5 0 1\n0 1 0\n",
    "json matrix": "[[0, 2.5, 0], [2.5, 0, 1], [0, 1, 0]]",
    "dimacs": "c roads\np sp 3 2\nc more\na 1 2 2.5\na 2 3 1\n",
    "mtx": "%%MatrixMarket matrix coordinate real symmetric\n% hi\n3 3 2\n2 1 2.5\n3 2 1\n",
    "mtx array": "%%MatrixMarket matrix array real symmetric\n3 3\n0\n2.5\n0\n0\n1\n0\n",
}
VALID = {
    name: content.encode() if isinstance(content, str) else content
    for name, content in (NAMED | NUMBERED).items()
}
