import pytest

from cliqueprune import InputError, maximum_cliques
from cliqueprune.formats import read_file
from tests.support import SHARED, needs_shared, shared_sheet

pytestmark = needs_shared

CAUSES = {
    "truncated.mtx": "13 entries declared and 9 found",
    "vertex_out_of_range.clq": "line 14: vertex 8",
    "huge_declared_size.clq": "limit of",
    "web_page.edges": "web page",
}


@pytest.mark.parametrize("row", shared_sheet("formats/EXPECTED.tsv"), ids=lambda row: row["file"])
def test_each_sample_gives_what_is_expected(row):
    path = SHARED / "formats" / row["file"]
    if row["vertices"] == "error":
        with pytest.raises(InputError, match=f"{row['file']}.*{CAUSES[row['file']]}"):
            read_file(path)
        return
    solution = maximum_cliques(graph := read_file(path).graph)
    found = graph.n_vertices, graph.n_edges, solution.omega, solution.count
    assert found == tuple(int(row[key]) for key in ("vertices", "edges", "omega", "cliques"))


def test_real_graphs_have_their_sizes():
    for row in shared_sheet("graphs/INDEX.tsv"):
        reading = read_file(SHARED / "graphs" / row["file"])
        found = reading.graph.n_vertices, reading.graph.n_edges, reading.warnings
        assert found == (int(row["vertices"]), int(row["edges"]), []), row["name"]
