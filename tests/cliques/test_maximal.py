import json
from collections import Counter

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from cliqueprune import maximal_cliques
from cliqueprune.cli import main
from cliqueprune.study.datasets.generators import gnp
from tests.support import ROOT, graphs, larger_graphs, multipartite, to_igraph

BORDERS = str(ROOT / "examples/borders.csv")


def by_igraph(graph, least=1):
    return sorted(map(sorted, to_igraph(graph).maximal_cliques(min=least)))


def check(graph, least, threads):
    graph = graph.numbered()
    expected, found = (
        by_igraph(graph, least),
        maximal_cliques(graph, min_size=least, threads=threads),
    )
    assert sorted(found.cliques) == expected
    assert (found.count, found.sizes) == (len(expected), Counter(map(len, expected)))


@settings(max_examples=200)
@given(graphs(20), st.integers(1, 6), st.integers(1, 3))
def test_small_graphs_agree_with_igraph(graph, least, threads):
    check(graph, least, threads)


@pytest.mark.parametrize("least", [1, 5, 8])
@pytest.mark.parametrize("graph", [gnp(170, 0.4, 1), gnp(48, 0.8, 2)], ids=repr)
def test_wide_graphs_agree_with_igraph(graph, least):
    check(graph, least, 3)


@settings(max_examples=6)
@given(larger_graphs().filter(lambda graph: graph.density < 0.35), st.integers(1, 9))
def test_sparse_graphs_agree_with_igraph(graph, least):
    check(graph, least, 2)


@pytest.mark.parametrize(
    ("graph", "least"), [(gnp(56, 0.85, 1), 1), (gnp(75, 0.8, 2), 13)], ids=repr
)
def test_a_long_list_streams_in_one_order(graph, least):
    whole = maximal_cliques(graph, min_size=least, threads=1)
    assert whole.count == len(whole.cliques) > 20_000
    for threads in 2, 7:
        streamed = []
        found = maximal_cliques(graph, min_size=least, threads=threads, sink=streamed.extend)
        assert (streamed, found.cliques, found.sizes) == (whole.cliques, [], whole.sizes)
    for limit in 0, 3, 15_000:
        cut = maximal_cliques(graph, min_size=least, max_cliques=limit)
        assert (cut.count, cut.cliques) == (whole.count, whole.cliques[:limit])


@given(graphs(12, least=1), st.integers(1, 5), st.booleans(), st.data())
def test_through_given_vertices(graph, least, complement, data):
    graph = graph.numbered()
    every = by_igraph(graph.complement() if complement else graph)
    chosen = data.draw(st.sampled_from(every))[: data.draw(st.integers(1, 3))]
    found = maximal_cliques(graph, containing=chosen, min_size=least, complement=complement)
    expected = [clique for clique in every if set(chosen) <= set(clique) and len(clique) >= least]
    assert sorted(map(sorted, found.cliques)) == expected
    assert found.sizes == Counter(map(len, expected))


def test_a_stopped_search_keeps_what_it_met():
    def interrupt(share, remark):
        raise KeyboardInterrupt

    graph = multipartite(40, 3)
    found = maximal_cliques(graph, max_cliques=2, progress=interrupt, threads=2)
    assert (found.status, found.count, list(found.sizes)) == ("interrupted", None, [40])
    assert maximal_cliques(graph, timeout=0).status == "timeout"


def test_the_command(tmp_path):
    def run(*options):
        return CliRunner().invoke(main, ["maximal", BORDERS, *options])

    found = json.loads(run("--json", "--min-size", "4").stdout)
    assert found["cliques"] == [["Argentina", "Bolivia", "Brazil", "Paraguay"]]
    assert (found["count"], found["sizes"], found["status"]) == (1, {"4": 1}, "solved")
    assert "2 maximal cliques (exact)" in run("--containing", "Peru,Brazil").stdout
    run("-o", str(path := tmp_path / "cliques.txt"))
    assert len(path.read_text().splitlines()) == maximal_cliques(BORDERS).count
    assert run("--timeout", "0").exit_code == 3
    for ids, cause in [("Atlantis", "no vertex 'Atlantis'"), ("Chile,Brazil", "not adjacent")]:
        refused = run("--containing", ids)
        assert refused.exit_code == 2 and cause in refused.stderr
