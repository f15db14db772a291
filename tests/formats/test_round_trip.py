import contextlib
import csv
import os
import random
import re
import subprocess
import sys

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from cliqueprune import Graph, InputError, write_graph
from cliqueprune.cli import main
from cliqueprune.formats import Options, read_file
from cliqueprune.study.datasets.generators import gnp, power_law
from tests.formats.test_kinds import MATRICES, SAVERS, network
from tests.formats.test_what_users_bring import FILES
from tests.support import by_ids, graphs

SUFFIXES = [".edges", ".csv", ".clq", ".mtx", ".graphml", ".txt.gz", ".clq.xz"]
NAMES = st.text("ab1 ,;\"#%<&é\\=+-@'\t\n", min_size=1, max_size=5).filter(lambda s: s.strip("-1"))


@pytest.mark.parametrize("suffix", SUFFIXES)
@given(graph=graphs(9), data=st.data())
def test_what_is_written_is_read(graph, data, suffix, tmp_path):
    kind = data.draw(
        st.sampled_from(
            [st.integers(0, 12), st.integers(1, 900), st.integers(-(2**62), 2**62), NAMES]
        )
    )
    ids = data.draw(
        st.lists(kind, min_size=graph.n_vertices, max_size=graph.n_vertices, unique=True)
    )
    graph = Graph(graph.indptr, graph.indices, np.array(ids, object if kind is NAMES else np.int64))
    write_graph(graph, path := tmp_path / f"graph{suffix}")
    assert by_ids(read_file(path).graph) == by_ids(graph)


@pytest.mark.parametrize("suffix", [".edges", ".csv", ".clq", ".mtx"])
def test_threads_cut_a_large_file_between_lines(suffix, tmp_path):
    write_graph(graph := power_law(50_000, 200_000, 9, seed=1), path := tmp_path / f"graph{suffix}")
    for threads in 1, 3:
        read = read_file(path, threads=threads).graph
        assert np.array_equal(read.ids[read.edges()], graph.edges())


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_names_that_a_typed_table_would_lose(suffix, tmp_path):
    ids = [
        "a",
        " a",
        "a ",
        "b",
        "a, b",
        "a;b",
        "=1+1",
        "'=1+1",
        "-",
        "NA",
        "source",
        "é",
        "e\u0301",
    ]
    graph = Graph.from_edges(len(ids), [0] * 12, range(1, 13), np.array(ids, object))
    write_graph(graph, path := tmp_path / f"graph{suffix}")
    assert by_ids((reading := read_file(path)).graph) == by_ids(graph) and not reading.warnings


def test_no_cell_of_a_csv_is_a_formula(tmp_path):
    write_graph([("=1+1", "+A1"), ("@SUM(1)", "-2+3"), (" =1", "a")], graph := tmp_path / "g.csv")
    CliRunner().invoke(main, ["features", str(graph), "-o", str(features := tmp_path / "f.csv")])
    texts = {"'=1+1", "'+A1", "'@SUM(1)", "'-2+3", "' =1", "a"}
    for path in graph, features:
        assert texts <= {cell for row in csv.reader(path.read_text().splitlines()) for cell in row}


def test_numbers_and_names_together(tmp_path):
    graph = Graph.from_edges(3, [0, 1], [1, 2], np.array([np.int64(7), "7", "a\r"], object))
    for suffix in ".clq", ".mtx":
        write_graph(graph, path := tmp_path / f"graph{suffix}")
        assert by_ids(read_file(path).graph) == by_ids(graph)
    for suffix in ".csv", ".edges", ".graphml":
        with pytest.raises(InputError, match="both be written as '7'"):
            write_graph(graph, tmp_path / f"graph{suffix}")
    with pytest.raises(InputError, match="cannot hold"):
        write_graph(graph.subgraph([1, 2]), tmp_path / "graph.csv")


def test_the_order_of_the_ends(tmp_path):
    graph = Graph.from_edges(3, [0, 1], [1, 2], [3, 1, 2])
    for suffix, lines in (".clq", "e 1 3\ne 1 2\n"), (".mtx", "3 1\n2 1\n"):
        write_graph(graph, path := tmp_path / f"graph{suffix}")
        assert path.read_text().endswith(lines)


def test_a_small_file_loads_only_its_own_parser(tmp_path):
    (path := tmp_path / "graph").write_text("p edge 2 1\ne 1 2\n")
    code = f"import cliqueprune, sys; cliqueprune.read_graph({str(path)!r}); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert "parsers.dimacs" in loaded
    assert not re.search(r"edge_list|formats\.objects|formats\.write|calamine|scipy", loaded)


def test_the_fast_path_agrees_with_the_slow_one(tmp_path):
    write_graph(gnp(60, 0.3, seed=1), path := tmp_path / "graph.csv")
    fast, slow = read_file(path).graph, read_file(path, Options(names=True)).graph
    assert by_ids(fast) == by_ids(Graph(slow.indptr, slow.indices, slow.ids.astype(int)))


def test_loops_and_repeats_are_counted(tmp_path):
    (path := tmp_path / "graph").write_text("1 2\n2 1\n1 2\n3 3\n")
    reading = read_file(path)
    assert (reading.loops, reading.repeats, reading.graph.n_vertices) == (1, 2, 3)


def test_a_damaged_file_gives_a_simple_graph_or_an_input_error(tmp_path):
    seeds = [c.encode() if isinstance(c, str) else c for c, _ in FILES.values()]
    seeds += [SAVERS["csv"](make(network(0))) for make in MATRICES.values()]
    seeds += [b"1\n.2 1.1\n.3 .4 .9\n.1 .1 .2 1\n", b"4\na\nb .1\nc .2 .3\nd .4 .5 .6\n"] * 3
    seeds += [b'id,near\na,"b, c"\nb,"a, c"\nc,"a, b"\nd,\n', b"3\n0 1\n1 2\n2 1\n0 1\n1 2\n"] * 3
    seeds += [b"12\np edge 10 1\n\x00\x80" + bytes(10)] * 5
    dice, read = random.Random(0), 0
    for _ in range(int(os.environ.get("FUZZ_CASES", 1500))):
        data = bytearray(dice.choice(seeds))
        for _ in range(dice.randint(1, 4)):
            at = dice.randrange(len(data) + 1)
            data[at : at + dice.choice([0, 1, 1, 9, 9999])] = dice.choice(
                [b"", b"\n", b" ", b",", b'"', b"0", b"9" * 21, b"e", dice.randbytes(1)]
            )
        (path := tmp_path / "graph").write_bytes(data)
        with contextlib.suppress(InputError):
            graph = read_file(path).graph
            assert len(set(graph.ids.tolist())) == graph.n_vertices and graph.are_cliques(
                graph.edges()
            )
            read += 1
    assert read > 100


@given(st.lists(st.tuples(*[st.integers(0, 18).flatmap(lambda k: st.integers(0, 10**k))] * 2)))
def test_ids_of_every_length_are_read_as_python_reads_them(tmp_path, pairs):
    edges = {frozenset(pair) for pair in [(1, 2), *pairs] if len(set(pair)) == 2}
    (path := tmp_path / "g.edges").write_text("\n".join(f"{u} {v}" for u, v in edges))
    graph = read_file(path).graph
    assert set(map(frozenset, graph.ids[graph.edges()].tolist())) == edges
