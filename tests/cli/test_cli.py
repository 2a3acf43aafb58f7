import json
import socket
import subprocess
import sys

import pytest

from stretchscope.cli import main


def test_a_query_on_a_file(tmp_path, capsys):
    file = tmp_path / "roads.csv"
    file.write_text("source,target,weight\na,b,2\nb,c,3.5\nd,e,1\n")
    assert main(["query", str(file), "a", "c", "--method", "thorup-zwick", "-k", "1"]) == 0
    assert "estimate  5.5  (a → b → c)" in capsys.readouterr().out
    assert main(["query", str(file), "a", "e", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert (answer["estimate"], answer["path"]) == (None, [])


def test_the_tight_sample_follows_k(capsys):
    main(["query", "tight-path", "L0", "R0", "-k", "5", "--json"])
    answer = json.loads(capsys.readouterr().out)
    assert (answer["distance"], answer["estimate"], answer["bound"]) == (1, 9, 9)
    assert all(claim["holds"] for claim in answer["proof"]["claims"])


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("query nowhere.csv a b", "no file or sample 'nowhere.csv'"),
        ("query flights Denver Atlantis", "no vertex 'Atlantis'"),
        ("query flights DEN BOS -k 2", "from 3 to 64"),
        ("query flights DEN BOS -k two", "invalid int value"),
        ("query flights DEN BOS --method fast", "no method 'fast'"),
        ("query flights DEN BOS --method thorup-zwick --x0 0.5", "no parameter x0"),
        ("query flights", "required"),
        ("nowhere.csv", "no file or sample"),
        ("--port 70000", "--port must be"),
    ],
)
def test_an_error_is_one_line(words, cause, capsys):
    assert main(words.split()) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert cause in line


def test_a_busy_port_is_named(capsys):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        assert main(["--port", str(busy.getsockname()[1])]) == 2
    assert "Cannot listen" in capsys.readouterr().err


def test_the_library_does_not_import_streamlit():
    code = "import sys, stretchscope, stretchscope.cli; print('streamlit' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_a_warning_and_the_flags_that_answer_it(tmp_path, capsys):
    file = tmp_path / "lines.txt"
    file.write_text("A 4\nB 2\nC 9")
    assert main(["query", str(file), "A", "4"]) == 0
    assert "warning: Each edge joins a name to a number" in capsys.readouterr().err
    file.write_text("1 a b 2\n2 b c 3\n")
    assert main(["query", str(file), "a", "c", "--ends", "column 2", "column 3"]) == 0
    printed = capsys.readouterr()
    assert ("estimate  5  (a → b → c)" in printed.out, "warning" in printed.err) == (True, False)
    file.write_text("New York-Boston 4\nBoston-Salem 2\nSalem-New York 9")
    assert main(["query", str(file), "New York", "Boston", "--shape", "arrows"]) == 0
    assert "distance  4" in capsys.readouterr().out
