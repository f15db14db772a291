"""Figure 6."""

from matplotlib.figure import Figure

from cliqueprune.study.report.figures.drawing import curve, legend_entries, mark_paper, panels
from cliqueprune.study.report.rows import Paper, Rows, grouped, numbers, where
from cliqueprune.study.report.tables.althea import METHODS


def random_graphs(rows: Rows, paper: Paper) -> Figure:
    """G(n, p). A run is accurate if its clique is at most one short of ω. Bars are 95 % intervals.
    A time is drawn only where every run finished. Crosses are the approximate values in the
    paper's text."""
    figure, axes = panels(2, 3)
    rows = [row | {"accurate": (row["size"] or 0) >= row["omega"] - 1} for row in rows]
    small, large = sorted(grouped(rows, "n"))
    names = dict(METHODS.values())

    for series, key in (5, "vertex"), (6, "edge"):
        by_p = grouped(where(rows, n=small, method="fmc-heuristic"), "p")
        curve(
            axes[0],
            {p: numbers(part, f"{key}_ratio") for p, part in by_p.items()},
            series,
            f"{key} ratio",
        )
    axes[0].set(title=f"(a) Pruned by ALTHEA, n = {small}", ylabel="Share pruned")
    axes[0].legend()
    for n, letters, (time, accuracy) in (small, "bc", axes[1:3]), (large, "de", axes[4:6]):
        for series, (method, runs) in enumerate(grouped(where(rows, n=n), "method").items()):
            by_p = grouped(runs, "p")
            finished = {p: part for p, part in by_p.items() if part == where(part, status="solved")}
            curve(
                time,
                {p: numbers(part, "seconds") for p, part in finished.items()},
                series,
                names[method],
            )
            curve(
                accuracy,
                {p: numbers(part, "accurate") for p, part in by_p.items()},
                series,
                names[method],
            )
        time.set(title=f"({letters[0]}) Time, n = {n}", ylabel="Seconds", yscale="log")
        accuracy.set(
            title=f"({letters[1]}) Accuracy, n = {n}",
            ylabel="Share of accurate runs",
            ylim=(-0.03, 1.03),
        )
    if small == 64:
        mark_paper(
            axes[0],
            [0.5, 0.75],
            [float(paper.claimed(f"random_pruned_{p}")) for p in (50, 75)],
            "C5",
        )
        mark_paper(axes[2], 0.75, float(paper.claimed("random_althea")), "C0")
        mark_paper(axes[2], 0.75, float(paper.claimed("random_fmc")), "C2")
    for panel in axes:
        panel.set_xlabel("Edge probability p")
    axes[3].set_axis_off()
    axes[3].legend(*legend_entries(axes[2]), loc="center")
    return figure
