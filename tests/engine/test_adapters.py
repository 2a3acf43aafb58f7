"""The calls that NetworkX's and pandas' users make."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import stretchscope as ss

EDGES = [("a", "b", 2.0), ("b", "c", 3.5), ("a", "d", 9.0)]
NETWORK = nx.Graph()
NETWORK.add_weighted_edges_from(EDGES)


def edges_of(graph):
    ends = (frozenset(graph.labels[v] for v in edge) for edge in graph.edges)
    return dict(zip(ends, graph.weights.tolist(), strict=True))


@pytest.mark.parametrize(
    "held",
    [
        NETWORK,
        NETWORK.edges,
        NETWORK.edges(data=True),
        NETWORK.edges(data="weight"),
        NETWORK.adj,
        nx.MultiGraph(NETWORK).edges(keys=True, data=True),
        nx.get_edge_attributes(NETWORK, "weight"),
        nx.to_dict_of_dicts(NETWORK),
        {"a": {"b": 2, "d": 9}, "b": {"c": 3.5}},
        {"a": [("b", 2), ("d", 9)], "c": [["b", 3.5]]},
        nx.to_pandas_edgelist(NETWORK),
        nx.to_pandas_adjacency(NETWORK),
        pd.DataFrame(EDGES),
        pd.DataFrame(EDGES, columns=["From", "To", "Cost"])[["Cost", "To", "From"]],
        pd.DataFrame(EDGES, columns=["u", "v", "length"]).set_index(["u", "v"]),
    ],
)
def test_every_holder_gives_the_same_edges(held):
    assert edges_of(ss.Graph.from_edges(held)) == {frozenset(edge[:2]): edge[2] for edge in EDGES}


@pytest.mark.parametrize("form", [nx.to_dict_of_dicts, nx.to_dict_of_lists, nx.Graph.edges.func])
def test_vertices_that_are_pairs_are_not_taken_for_edges(form):
    graph = ss.Graph.from_edges(form(nx.grid_2d_graph(2, 3)))
    assert (graph.n, graph.m, "(1, 2)" in graph.labels) == (6, 7, True)


def hide_heavy(u, v, data):
    return None if data["weight"] > 5 else 2 * data["weight"]


@pytest.mark.parametrize("weight", ["weight", "toll", None, hide_heavy])
def test_weights_are_those_of_networkxs_shortest_paths(weight):
    network = NETWORK.copy()
    network.add_edge("c", "d", weight=1, toll=None)
    network.add_edge("a", "c", weight=4, toll=7)
    graph = ss.Graph.from_networkx(network, weight)
    oracle = ss.build(graph, "thorup-zwick", 1)
    for u, lengths in nx.all_pairs_dijkstra_path_length(network, weight=weight):
        assert oracle.distances(u, [*lengths]).tolist() == [*lengths.values()]


def test_a_weight_that_no_edge_has_is_a_warning_with_an_offer():
    streets = nx.MultiDiGraph([(5, 6, {"length": 80.5, "name": "High St", "oneway": True})])
    with pytest.warns(UserWarning, match="No edge has 'weight'.*They have 'length':"):
        graph = ss.Graph.from_networkx(streets)
    assert graph.notes[0].startswith("Warning")
    assert ss.Graph.from_networkx(streets, "length").weights.tolist() == [80.5]


def test_text_is_a_label_and_a_number_an_index():
    graph = ss.Graph.from_edges([(2, 1, 5), (1, 0, 1)])
    oracle = ss.build(graph, "thorup-zwick", 1)
    assert "'2' is vertex 0" in graph.notes[-1]
    assert (oracle.distance("2", "1"), oracle.distance(2, 1)) == (5, 1)
    assert oracle.distances(["2", 2, np.str_("2")], "1").tolist() == [5, 1, 5]
    assert (oracle.path("0", "2"), oracle.explain("2", "0").distance) == ([2, 1, 0], 6)
    assert not ss.Graph.from_edges([(0, 1), (1, 2)]).notes


def test_a_sample_by_name():
    assert ss.build(ss.sample_graph("flights")).distance("Denver", "Boston") < 15_000
    with pytest.raises(ss.InputError, match="Choose from: geometric"):
        ss.sample_graph("../flights")


@pytest.mark.parametrize(
    ("held", "cause"),
    [
        ("roads.csv", "read_graph"),
        (5, "Expected edges"),
        ({"a": 3}, "neighbours of 'a'"),
        ([("a", "b", None)], "has the weight 'None'"),
        (pd.DataFrame({"source": ["a", None], "target": ["b", "c"]}), "Row '1' .* lacks an end"),
        (pd.DataFrame({"only": [1]}), "two columns"),
    ],
)
def test_what_holds_no_edges_is_refused_for_its_cause(held, cause):
    with pytest.raises(ss.InputError, match=cause):
        ss.Graph.from_edges(held)


def test_build_takes_a_networkx_graph_as_from_networkx_does():
    oracle = ss.build(NETWORK, "thorup-zwick", k=1)
    assert oracle.graph.fingerprint == ss.Graph.from_networkx(NETWORK).fingerprint
    assert oracle.distance("c", "d") == 14.5
    assert next(ss.construct(nx.MultiDiGraph(NETWORK))) is not None


def test_another_class_called_graph_is_named_by_its_module():
    with pytest.raises(ss.InputError, match=r"not igraph\.Graph"):
        ss.build(type("Graph", (), {"__module__": "igraph"})())


@pytest.mark.parametrize("hold", [np.array, list, lambda rows: [*map(tuple, rows)]])
@pytest.mark.parametrize("n", [3, 4, 6])
def test_a_symmetric_square_with_an_empty_diagonal_is_a_matrix(hold, n):
    upper = np.triu(np.random.default_rng(n).integers(0, 9, (n, n)), 1)
    graph = ss.Graph.from_edges(hold((upper + upper.T).tolist()))
    assert graph.labels == tuple(map(str, range(n)))
    assert edges_of(graph) == {frozenset(map(str, e)): upper[*e] for e in np.argwhere(upper)}
    assert "matrix" in graph.notes[0]


def test_a_lopsided_square_is_a_matrix_only_as_an_array():
    rows = [(0, 1, 4), (2, 0, 3), (1, 2, 0)]
    as_edges, as_matrix = ss.Graph.from_edges(rows), ss.Graph.from_edges(np.array(rows))
    assert as_edges.weights.tolist() == [4, 3, 0]
    assert "NumPy array" in as_edges.notes[0]
    assert as_matrix.weights.tolist() == [1, 1, 2]


@pytest.mark.parametrize("hold", [np.array, list])
def test_three_edges_stay_edges(hold):
    graph = ss.Graph.from_edges(hold([[0, 1, 4], [1, 2, 3], [0, 2, 9]]))
    assert (graph.weights.tolist(), graph.notes) == ([4, 9, 3], ())
