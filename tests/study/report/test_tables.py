import csv
import io
import shutil

import pandas as pd
import pytest

from cliqueprune.study.report.table import Table, records, shown
from cliqueprune.study.report.times import mean_times, speedup_cells, with_speedups
from tests.support import too_large_for_a4

NAMES = ["=cmd()", "[a]_b&c%#{$}", "*\\input|<b>~^", "图"]
TABLE = Table(
    "", {"graph": "Graph", "omega": "ω′"}, [{"graph": name, "omega": 3} for name in NAMES]
)


def test_names_stay_text():
    assert [row[0] for row in csv.reader(io.StringIO(TABLE.to_csv()))][1:] == [
        "'=cmd()",
        *NAMES[1:],
    ]
    assert r"\*\\input\|\<b\>" in TABLE.to_markdown()
    assert r"{[}a{]}\_b\&c\%\#\{\$\}" in TABLE.to_latex()


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_compiles(tmp_path):
    wide = Table(
        "", {str(c): f"Heading {c}" for c in range(30)}, [{"0": "x" * 60}] * 90, keys=("0",)
    )
    (tmp_path / "table.tex").write_text(TABLE.to_latex() + wide.to_latex())
    assert not too_large_for_a4([tmp_path / "table.tex"], tmp_path)


def test_a_status_is_printed_as_a_mark_with_a_key():
    rows = [{"graph": "timeout", "omega": 3, "after": "not solved in 1 of 10 seeds"}]
    table = Table("", {"graph": "Graph", "omega": "ω", "after": "After"}, rows)
    table = table.laid_out({"{graph}": "Instance", "{omega} ({after})": "ω"})
    assert table.printed()[1:] == ([["timeout", "3 (?+)"]], "?: not solved; +: in some seeds only.")
    assert "not solved in 1 of 10 seeds" in table.to_csv()


def test_the_papers_row_is_marked_as_the_papers():
    table = Table(
        "",
        {"graph": "Graph", "omega": "ω"},
        [{"graph": "a", "omega": 3}],
        [{"graph": "a", "omega": "4"}],
    )
    assert table.shown()[1] == [["ours", "a", "3"], ["paper", "a", "4"]]
    assert table.to_csv() == "graph,omega,paper_omega\na,3,4\n"


def test_a_speedup_includes_pruning_and_no_status_becomes_a_number():
    def speedup(before, *seeds, size=5):
        """A run is its seconds or its status."""
        runs = pd.DataFrame(
            {"graph": "g", "seed": seed, "size": size, "count": 1, "limit_seconds": 60.0}
            | ({"status": run} if isinstance(run, str) else {"status": "solved", "seconds": run})
            for seed, run in enumerate([before, *seeds])
        ).reindex(columns=["graph", "seed", "size", "count", "limit_seconds", "status", "seconds"])
        times = mean_times(runs.assign(alone=False), ["graph", "seed"]).assign(prune_seconds=1.0)
        cells = speedup_cells(with_speedups(times[1:], times[:1], ["graph"]), ["graph"])
        return list(records(cells)[0].values())

    assert speedup(12.0, 1.0, 2.0, 5.0) == [4, 2, 6]
    assert speedup("timeout", 2.0) == [">20.00", None, None]
    for runs in (12.0, 1.0, "timeout"), ("crashed", 2.0):
        assert speedup(*runs) == [None] * 3
    assert speedup(12.0, 0.0, size=0) == [None] * 3


def test_rounding_claims_no_certainty():
    assert shown(0.99999) == "0.9999"
