import json

import pytest
from click.testing import CliRunner

from cliqueprune import InputError, maximum_cliques
from cliqueprune.cli import main
from cliqueprune.formats import read_file
from tests.support import SHARED, needs_shared, shared_sheet

pytestmark = needs_shared

# Stored zeros, and two sides.
DOUBTFUL = {
    "cari",
    "ex7",
    "ia-southernwomen",
    "mammalia-hyena-networkb",
    "web-frwikinews-user-edits",
}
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


@pytest.mark.parametrize(
    "row", shared_sheet("misreads/EXPECTED.tsv"), ids=lambda row: f"{row['file']} {row['options']}"
)
def test_what_was_misread(row):
    path = str(SHARED / "misreads" / row["file"])
    run = CliRunner().invoke(main, ["solve", path, "--json", *row["options"].split()])
    if run.exit_code == 2 and row["may_refuse"] == "yes":
        assert "--separator -" in run.stderr and "adjlist" not in run.stderr
        return
    found = json.loads(run.stdout)
    assert (found["omega"], found["count"]) == (int(row["omega"]), int(row["cliques"]))
    assert found["warnings"] or "needs a warning" not in row["what"]


@pytest.mark.parametrize("row", shared_sheet("ordinary/EXPECTED.tsv"), ids=lambda row: row["file"])
def test_ordinary_files(row, monkeypatch):
    monkeypatch.chdir(SHARED / "ordinary")
    arguments = ["solve", row["file"], "--json", *row["options"].split()]
    run = CliRunner().invoke(main, arguments)
    if run.exit_code == 2 and row["may_refuse"] == "yes":
        run = CliRunner().invoke(main, arguments + run.stderr.split("; pass ")[1].split()[:2])
    found = json.loads(run.stdout)
    for column, key in ("omega", "omega"), ("cliques", "count"), ("weight", "weight"):
        assert not row[column] or float(row[column]) == found[key]


def test_real_graphs_have_their_sizes():
    for row in shared_sheet("graphs/INDEX.tsv"):
        reading = read_file(SHARED / "graphs" / row["file"])
        found = reading.graph.n_vertices, reading.graph.n_edges, bool(reading.warnings)
        assert found == (int(row["vertices"]), int(row["edges"]), row["name"] in DOUBTFUL), row
