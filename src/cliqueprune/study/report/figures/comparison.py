"""Learned pruning beside simpler methods."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from cliqueprune.study.report.data import Data
from cliqueprune.study.report.figures.drawing import legend_below, panels, spread
from cliqueprune.study.report.tables.comparison import measured, retention
from cliqueprune.study.report.tables.controls import compared

SHARES = {
    "vertex_ratio": "Median share of vertices deleted",
    "kept": "Share of graphs that keep all cliques",
}
CONTROL_MARKS, CONTROL_LINES = "|12+", [":", "--", "-.", (0, (5, 1, 1, 1, 1, 1))]
FINEST = 1e-4  # the least share of a sparse graph's vertices that the curves leave


def methods(data: Data) -> Figure:
    """Left and middle: what each method deletes and keeps on all test and held-out graphs, as the
    median over the seeds and their range. A black mark is a control that deletes as many vertices.
    Right: one mark for each timed graph that was solved both ways, with pruning included. Beyond
    the line pruning pays, unless the answer is wrong. † marks a fitted reading of the paper."""
    rows, timed = compared(data), measured(data)
    names = rows[rows["beside"].isna()].groupby("method", sort=False)["label"].first()
    places = {method: place for place, method in enumerate(names.index)}
    kept = retention(rows, ["regime", "of", "method", "label", "seed"]).reset_index()
    kept = kept.assign(kept=kept["all_kept"] / kept["graphs"], place=kept["of"].map(places))
    regimes, ratios = sorted(set(kept["regime"])) or ["no"], {"width_ratios": [1, 1, 1.5]}
    height = 1.2 + 0.36 * len(names)
    figure, axes = panels(len(regimes), 3, 3.7, height, sharey=True, gridspec_kw=ratios)
    for regime, (*shares, times) in zip(regimes, axes.reshape(-1, 3), strict=True):
        own = kept[kept["regime"] == regime]
        for panel, (key, label) in zip(shares, SHARES.items(), strict=True):
            at, values, errors = spread(own[own["of"] == own["method"]], "place", key)
            panel.barh(at, values, 0.6, xerr=errors, color="0.8", ecolor="0.5")
            panel.set(xlabel=label, xlim=(-0.02, 1.02))
        controls = own[own["of"] != own["method"]].groupby("label", sort=False)
        for mark, (label, control) in zip(CONTROL_MARKS, controls, strict=False):
            at, values, _ = spread(control, "place", "kept")
            shares[1].plot(values, at, mark, color="black", ms=9, label=f"control: {label}")
        shares[0].set_title(f"{regime.capitalize()} graphs", loc="left", weight="bold")
        own = timed[(timed["regime"] == regime) & timed["method"].isin(places)]
        _speedups(times, own.assign(place=own["method"].map(places)), data.solvers())
        times.set_yticks(np.arange(len(names) - 1) + 0.5, minor=True)
    axes[0].set_yticks(range(len(names)), names, parse_math=False)
    axes[0].set_ylim(max(1, len(names)) - 0.5, -0.5)
    legend_below(figure, *axes)
    return figure


def curves(data: Data) -> Figure:
    """Each method's order of deletion, followed past its threshold, as the mean over the test and
    held-out graphs and the seeds. Higher is better, and grey lines are the controls. A dot is
    where a method ends by its own threshold, which may differ from graph to graph: the median share
    deleted, and the mean share kept. On sparse graphs the paper's model starts from the ω-oracle's
    core, and the others from the whole graph. † marks a fitted reading."""
    rows = compared(data).dropna(subset="lost_after")
    names = list(rows.loc[rows["beside"].isna(), "label"].unique())
    regimes = sorted(set(rows["regime"])) or ["no"]
    figure, axes = panels(1, len(regimes), 5.4, 3.8, sharey=True)
    for panel, regime in zip(axes, regimes, strict=True):
        own = rows[rows["regime"] == regime]
        shares = np.linspace(0, 1, 401) if regime == "dense" else 1 - np.geomspace(1, FINEST, 401)
        shown = shares if regime == "dense" else 1 - shares
        for name, method in own[own["beside"].isna()].groupby("label", sort=False):
            colour, stop = f"C{names.index(name)}", method["vertex_ratio"].median()
            panel.plot(shown, _kept(method, shares), color=colour, label=name.replace("$", ""))
            stop = stop if regime == "dense" else max(FINEST, 1 - stop)
            panel.plot(stop, method["share_kept"].mean(), "o", color=colour, clip_on=False)
        controls = own[(own["beside"] == "default") & ~own["label"].isin(names)]
        for line, (name, control) in zip(
            CONTROL_LINES, controls.groupby("label", sort=False), strict=False
        ):
            panel.plot(shown, _kept(control, shares), ls=line, color="0.45", lw=1.1, label=name)
        if regime == "sparse":
            panel.set(xscale="log", xlim=(1, FINEST))
            panel.xaxis.set_major_formatter(lambda left, _: f"{1 - left:g}")
        title = f"{regime.capitalize()} graphs ({own['graph'].nunique()})"
        panel.set(title=title, xlabel="Share of vertices deleted", ylim=(-0.02, 1.02))
    axes[0].set_ylabel("Share of maximum cliques kept")
    axes[0].plot([], [], "o", color="black", label="at its own threshold")
    legend_below(figure, *axes)
    return figure


def _kept(rows: pd.DataFrame, shares: np.ndarray) -> np.ndarray:
    losses = (np.array(str(text).split(), float) for text in rows["lost_after"])
    return np.mean([(lost[:, None] >= shares).mean(axis=0) for lost in losses], axis=0)


def _speedups(panel: Any, rows: pd.DataFrame, solvers: dict[str, str]) -> None:
    for series, (solver, name) in enumerate(solvers.items()):
        own = rows[rows["solver"] == solver].dropna(subset="speedup")
        places = own["place"].to_numpy(float) + 0.75 * ((series + 0.5) / len(solvers) - 0.5)
        wrong, style = (own["share_kept"] < 1).to_numpy(), {"color": f"C{series}", "ls": "none"}
        if len(own):
            speedups = own["speedup"].to_numpy()
            panel.plot(speedups[~wrong], places[~wrong], "o", mfc="none", label=name, **style)
            panel.plot(speedups[wrong], places[wrong], "x", **style)
    panel.plot([], [], "x", color="black", label="a wrong answer: cliques were lost")
    panel.axvline(1, color="0.4", linewidth=1)
    panel.yaxis.grid(True, "minor")
    panel.set(xlabel="Speedup over no pruning", xscale="log")
