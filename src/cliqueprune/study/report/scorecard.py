"""Judges each of the paper's claims by the rule that config/paper/claims.tsv gives it."""

from collections.abc import Callable, Mapping

from cliqueprune.study.report.claims import Measure
from cliqueprune.study.report.rows import Paper
from cliqueprune.study.report.table import Table

REPRODUCED, DIFFERS, NOT_TESTED = "reproduced", "differs", "not tested here"
RULES: dict[str, Callable[[float, float, float], bool]] = {
    "within": lambda ours, theirs, margin: abs(ours - theirs) <= margin + 1e-9,
    "within a factor of": lambda ours, theirs, factor: theirs / factor <= ours <= theirs * factor,
    "at least": lambda ours, theirs, bound: ours >= bound,
    "at most": lambda ours, theirs, bound: ours <= bound,
}


def scorecard(measures: Mapping[str, Measure], paper: Paper, generated: bool) -> Table:
    rows = []
    for claim in paper["claims"]:
        _, ours, basis = measures[claim["id"]]
        if generated:
            verdict, basis = NOT_TESTED, f"a study of generated graphs ({basis})"
        elif ours is None:
            verdict, basis = (
                NOT_TESTED,
                f"the study lacks the graphs, sizes or finished runs ({basis})",
            )
        else:
            verdict = judged(ours, claim["paper"], claim["rule"])
        rows.append(claim | {"ours": ours, "verdict": verdict, "basis": basis})
    columns = {
        "claim": "Claim",
        "paper": "Paper",
        "ours": "Ours",
        "rule": "Reproduced if",
        "verdict": "Verdict",
        "basis": "Measured on",
    }
    caption = (
        "Generated graphs cannot test these claims, so no rule is applied. "
        if generated
        else "Each verdict follows from the rule beside it. "
    ) + "Medians and shares of the paper are worked out from its tables."
    return Table(caption, columns, rows, title="Scorecard")


def judged(ours: float, theirs: str, rule: str) -> str:
    name, _, number = rule.rpartition(" ")
    return REPRODUCED if RULES[name](ours, float(theirs or "nan"), float(number)) else DIFFERS
