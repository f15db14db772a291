import csv
import io
import shutil
import subprocess

import pytest

from cliqueprune.study.report.figures.drawing import interval
from cliqueprune.study.report.rows import speedup
from cliqueprune.study.report.scorecard import judged
from cliqueprune.study.report.table import Table, shown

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
    page = (
        r"\documentclass{article}\usepackage{booktabs}\begin{document}"
        + f"\n{TABLE.to_latex()}"
        + r"\end{document}"
    )
    (tmp_path / "page.tex").write_text(page)
    assert (
        subprocess.run(
            ["pdflatex", "-halt-on-error", "page"], cwd=tmp_path, capture_output=True
        ).returncode
        == 0
    )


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
    def solved(seconds):
        return [{"status": "solved", "seconds": seconds}]

    timeout, crashed = [{"status": "timeout", "limit_seconds": 60}], [{"status": "crashed"}]
    assert speedup(solved(12), solved(1) + solved(3), 1) == 4
    assert speedup(timeout, solved(2), 1) == ">20.00"
    assert speedup(solved(12), [solved(0)[0] | {"size": 0}], 1) is None
    assert speedup(crashed, solved(2), 1) is speedup(solved(2), timeout, 1) is None


def test_verdicts_follow_their_rules():
    assert (
        judged(0.76, "0.81", "within 0.05")
        == judged(30, "53", "within a factor of 2")
        == "reproduced"
    )
    assert judged(0.75, "0.81", "within 0.05") == judged(1.2, "", "at least 1.5") == "differs"


def test_rounding_and_intervals_claim_no_certainty():
    assert shown(0.99999) == "0.9999"
    assert interval([True] * 10) == pytest.approx((1, 0.7225, 1), abs=1e-3)
