"""What `help` shows of the library is true."""

import doctest

import pytest

import stretchscope as ss

QUERIES = ss.Oracle.distance, ss.Oracle.distances, ss.Oracle.path, ss.Oracle.explain


@pytest.mark.parametrize(
    "function", [ss.build, ss.check, ss.construct, ss.read_graph, ss.Graph.from_edges, *QUERIES]
)
def test_the_example_gives_what_it_shows(function):
    example = doctest.DocTestParser().get_doctest(function.__doc__, {"ss": ss}, "", None, 0)
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried
    assert not failed
