"""A program written against the first release keeps working. Add to these tests; change none."""

import inspect
import json
import shutil

import igraph
import networkx as nx
import pytest
from click.testing import CliRunner
from scipy import sparse

import cliqueprune
from cliqueprune import Graph, InputError
from cliqueprune.cli import main
from tests.support import ROOT, needs_cliquer

BORDERS = str(ROOT / "examples/borders.csv")
CLIQUE = ["Argentina", "Bolivia", "Brazil", "Paraguay"]

# Arguments in their order; those behind * are keywords. A default must stay as it is.
SIGNATURES = {
    "read_graph": "path, format=None, *, complement=False, encoding=None, separator=None, "
    "header=None, columns=None, names=False, threads=None",
    "write_graph": "graph, path, format=None",
    "maximum_cliques": "graph, *, solver='builtin', prune=None, risk=None, verify=False, "
    "one=False, max_cliques=None, timeout=None, threads=None, binary=None, sink=None, "
    "progress=None",
    "prune": "graph, model='default', *, safe=False, risk=None, threads=None",
    "vertex_features": "graph, threads=None",
    "edge_features": "graph, threads=None",
    "train": "graphs, method='default', *, risk=None, confidences=None, timeout=600, seed=0, "
    "threads=None",
    "load_model": "model='default'",
    "althea": "graph, *, solver='builtin', regions=1, timeout=None, threads=None, binary=None",
}
PRUNING_KEYS = "vertices_before vertices_after edges_before edges_after lossless risk"
JSON_KEYS = {
    "info": "vertices edges density max_degree degeneracy loops_dropped repeats_dropped format "
    "assumed",
    "solve": "omega count exact upper_bound status cliques seconds pruning lost warnings",
    "features": "rows columns output",
    "prune": f"{PRUNING_KEYS} seconds output warnings",
    "train": "output method lowest_risk",
    "althea": "vertex neighbours clique status detail",
}
REQUIRED = {"features": "-o out.csv", "prune": "-o out.csv", "train": "-o out.json"}
FORMATS = (
    "edges csv matrix mtx dimacs metis adjlist multiline-adjlist sif graphml gml pajek gexf json "
    "numpy"
)


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    shutil.copy(BORDERS, tmp_path / "g.csv")
    monkeypatch.chdir(tmp_path)


def run(line, status=0, **options):
    result = CliRunner().invoke(main, [*line.split(), "--json"], **options)
    assert result.exit_code == status, result.output
    return json.loads(result.stdout) if result.stdout else result.stderr


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_names_places_and_defaults(name):
    assert_signature_holds(name, SIGNATURES[name])


def assert_signature_holds(name, signature):
    then = inspect.signature(eval(f"lambda {signature}: 0")).parameters
    now = inspect.signature(getattr(cliqueprune, name)).parameters
    for place, old in enumerate(then.values()):
        assert now[old.name].default == old.default
        if old.kind == old.POSITIONAL_OR_KEYWORD:
            assert (list(now)[place], now[old.name].kind) == (old.name, old.kind)
    for new in (now[added] for added in now.keys() - then.keys()):
        assert new.default is not new.empty or new.kind == new.VAR_KEYWORD


def test_reading_and_writing():
    with open("g.txt", "w", encoding="cp1251") as stream:
        stream.write("w;a;b\n1;1.5;ж\n1;ж;3\n")
    options = {"encoding": "cp1251", "separator": ";", "header": True, "names": True}
    for columns in (2, 3), ("a", "b"):
        graph = cliqueprune.read_graph("g.txt", "csv", columns=columns, threads=1, **options)
        assert isinstance(graph, Graph) and (graph.n_vertices, graph.n_edges) == (3, 2)
        assert sorted(map(sorted, graph.ids[graph.edges()].tolist())) == [["1.5", "ж"], ["3", "ж"]]
    for suffix in "edges", "csv", "clq", "mtx", "graphml", "csv.gz", "clq.bz2", "mtx.xz":
        cliqueprune.write_graph(cliqueprune.read_graph(BORDERS), f"out.{suffix}")
        assert cliqueprune.read_graph(f"out.{suffix}", complement=True).n_edges == 78 - 25
    assert Graph.from_edges(3, [0], [2], ids=["a", "b", "c"]).edges().tolist() == [[0, 2]]


def test_each_kind_of_graph_and_of_error():
    triangle = nx.complete_graph(3)
    for graph in triangle, igraph.Graph.Full(3), sparse.csr_array(nx.to_numpy_array(triangle)):
        assert cliqueprune.maximum_cliques(graph).cliques == [[0, 1, 2]]
    with pytest.raises(TypeError):
        cliqueprune.maximum_cliques(3)
    with pytest.raises(InputError) as raised:
        cliqueprune.read_graph("missing.csv")
    assert isinstance(raised.value, ValueError)


def test_what_the_functions_return():
    graph, batches = cliqueprune.read_graph(BORDERS), []
    solution = cliqueprune.maximum_cliques(graph, prune="default", risk=0.1, verify=True)
    assert all(hasattr(solution, key) for key in JSON_KEYS["solve"].split())
    assert (solution.omega, solution.count, solution.exact) == (4, 1, True)
    assert (solution.cliques, solution.lost) == ([CLIQUE], {"omega": 0, "cliques": 0})
    assert cliqueprune.maximum_cliques(graph, sink=batches.extend).cliques == []
    assert batches == [CLIQUE]

    pruned = cliqueprune.prune(graph, safe=True)
    assert (pruned.graph.ids.tolist(), pruned.lossless, pruned.risk) == (CLIQUE, True, None)
    assert pruned.warnings == [] and pruned.seconds > 0
    assert cliqueprune.vertex_features(graph).shape == (13, 10)
    assert cliqueprune.edge_features(graph).shape == (25, 9)

    region = cliqueprune.althea(graph, regions=13)
    assert all(hasattr(region, key) for key in JSON_KEYS["althea"].split())
    assert (region.clique, region.status) == (CLIQUE, "solved")


def test_models_by_name_object_and_file():
    graph = cliqueprune.read_graph(BORDERS)
    cliqueprune.train([graph], "paper-sparse", confidences=[0.9], seed=1).save("own.json")
    for name in "default", "paper-dense", "paper-sparse", "own.json":
        by_name, loaded = (
            cliqueprune.prune(graph, m) for m in (name, cliqueprune.load_model(name))
        )
        assert by_name.graph.ids.tolist() == loaded.graph.ids.tolist()


@pytest.mark.parametrize("command", JSON_KEYS)
def test_each_command_takes_the_common_options_and_prints_its_keys(command):
    options = "--format csv --header --columns 1,2 --separator , --encoding utf-8 --names"
    line = f"{command} - {options} --complement --threads 1 {REQUIRED.get(command, '')}"
    if command == "train":
        line += " --method paper-sparse"
    with open(BORDERS, "rb") as stream:
        assert run(line, input=stream.read()).keys() >= set(JSON_KEYS[command].split())


def test_reading_options():
    assert run("info g.csv --no-header")["edges"] == 26
    (option,) = (option for option in main.commands["info"].params if option.name == "format")
    assert set(option.type.choices) >= set(FORMATS.split())


@pytest.mark.parametrize(
    ("options", "count", "exact", "upper_bound"),
    [
        ("", 1, True, 4),
        ("--prune safe --timeout 60", 1, True, 4),
        ("--prune --risk 0.2 --verify", 1, True, 4),
        ("--one", None, False, 4),
        ("--solver igraph", 1, True, 4),
        ("--solver fmc", None, False, 4),
        ("--solver fmc-heuristic", None, False, None),
        ("--solver fmc-degree", None, False, None),
        pytest.param("--solver cliquer --binary cliquer", 1, True, 4, marks=needs_cliquer),
    ],
)
def test_what_solve_promises(options, count, exact, upper_bound):
    found = run(f"solve g.csv {options}")
    assert [found[key] for key in ("omega", "count", "exact", "upper_bound", "cliques")] == [
        *(4, count, exact, upper_bound),
        [CLIQUE],
    ]
    assert found["seconds"].keys() >= {"read", "prune", "solve"}
    if "--prune" in options:
        assert found["pruning"].keys() >= set(PRUNING_KEYS.split())


def test_the_other_options(tmp_path):
    assert run("solve g.csv --solver rmc-style")["omega"] == 4
    limited = run("solve g.csv --complement --max-cliques 1")
    assert (limited["omega"], len(limited["cliques"])) == (6, 1) and limited["count"] > 1
    run("solve g.csv --output cliques.txt")
    assert (tmp_path / "cliques.txt").read_text() == " ".join(CLIQUE) + "\n"
    assert run("features g.csv --edges --output edges.csv")["rows"] == 25
    assert run("prune g.csv --safe --output core.clq")["vertices_after"] == 4
    assert run("prune g.csv --model default --risk 0.2 -o core.mtx")["risk"] == 0.2
    stages = "--confidence 0.9 --confidence 0.95 --seed 1 --timeout 60"
    assert run(f"train g.csv --method paper-dense {stages} --output m.json")["output"] == "m.json"
    assert run("solve g.csv --prune m.json --verify")["lost"].keys() >= {"omega", "cliques"}
    assert run("althea g.csv --regions 13 --solver fmc --timeout 60")["clique"] == CLIQUE


def test_exit_statuses():
    assert "missing.csv" in run("solve missing.csv", status=2)
    assert "between 0 and 1" in run("train g.csv --risk 2 -o m.json", status=2)
    assert "crashed" in run("solve g.csv --solver momc --binary false", status=1)
    assert "crashed" in run("althea g.csv --solver momc --binary false", status=1)
    cliqueprune.write_graph(nx.gnp_random_graph(400, 0.9, seed=1), "hard.clq")
    stopped = run("solve hard.clq --timeout 0", status=3)
    assert (stopped["status"], stopped["count"], stopped["exact"]) == ("timeout", None, False)
    assert len(stopped["cliques"][0]) == stopped["omega"] <= stopped["upper_bound"]
