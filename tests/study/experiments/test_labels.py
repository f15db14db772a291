from itertools import count

from cliqueprune.solvers.builtin.parts import crews, cut, sweep
from cliqueprune.study.datasets.generators import keller
from cliqueprune.study.experiments.files import WHOLE, save_graphs
from cliqueprune.study.experiments.graphs import label


def test_labelling_goes_on_from_where_its_limit_stopped_it(tmp_path, monkeypatch):
    def five_looks(deadline):
        if next(looks) >= 5:
            raise TimeoutError

    monkeypatch.setattr(cut, "LEAST_NODES", 500)
    monkeypatch.setattr(crews.Threads, "seconds", 60)
    monkeypatch.setattr(sweep, "check_deadline", five_looks)
    save_graphs(graph := tmp_path / "graph.npz", {WHOLE: keller(4)})
    rows = []
    while len(rows) < 100 and (not rows or rows[-1]["labels"] != "solved"):
        looks = count()
        rows += label(graph, tmp_path / "labels.npz", "keller4", 60, tmp_path, 1)
    assert rows[0]["labels"] == "timeout" and rows[-1]["cliques"] == 2304
    assert not list(tmp_path.glob("*.checkpoint"))
    assert label(graph, tmp_path / "again.npz", "keller4", 1e-9, tmp_path, 1) == rows[-1:]
