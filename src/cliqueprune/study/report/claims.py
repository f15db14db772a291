"""Our figure for each of the paper's claims, from the study's tables and rows."""

from collections.abc import Iterator, Mapping
from statistics import median
from typing import Any, NamedTuple

from cliqueprune.study.report.rows import Paper, Rows, first, is_number, numbers, summary, where
from cliqueprune.study.report.table import Table


class Measure(NamedTuple):
    id: str  # as in config/paper/claims.tsv
    value: float | None
    basis: str  # what it was measured on


def measure_claims(
    tables: Mapping[str, Table], sets: Mapping[str, Rows], paper: Paper
) -> dict[str, Measure]:
    rows = {name.split("_")[0]: table.rows for name, table in tables.items()}
    measures = [
        *_classifiers(rows, sets["accuracy"]),
        *_pruning("dense", rows["table2"], paper["table2"]),
        *_pruning("sparse", rows["table3"], paper["table3"]),
        *_planted(rows, sets["planted"]),
        *_althea(rows, sets["random"], paper),
    ]
    return {measure.id: measure for measure in measures}


def _classifiers(rows: Mapping[str, Rows], accuracy: Rows) -> Iterator[Measure]:
    everything = first(rows["table1"], category="all")
    basis = f"{everything['graphs']} sparse training graphs"
    with_f10, without = everything["with_f10"], everything["without_f10"]
    yield Measure("with_f10", with_f10, basis)
    yield Measure("f10_gain", with_f10 and with_f10 - without, basis)
    for claim, row in zip(
        ("dense_logistic", "dense_boosted", "edge_accuracy"), rows["folds"], strict=True
    ):
        yield Measure(claim, row["by_row"], f"{row['graphs']} dense training graphs")
    best = max(rows["alpha"], key=lambda row: row["by_row"] or 0)
    yield Measure("alpha", best["alpha"], basis)
    chosen = first(rows["strategies"], best=True)
    about = "{graphs} validation graphs: {strategy} confidence, ending at stage {stages}"
    yield Measure("strategy", chosen.get("confidence"), about.format_map(chosen) if chosen else "")
    yield Measure(
        "edge_cost",
        summary(rows["edges"], "cost_ratio", median),
        f"{len(rows['edges'])} dense test graphs",
    )
    for row in where(accuracy, experiment="importance"):
        claim = f"{row['regime']}_{row['feature'].split('_')[0]}"
        yield Measure(claim, row["importance"], f"the {row['regime']} training graphs")


def _pruning(regime: str, table: Rows, printed: Rows) -> Iterator[Measure]:
    rows = [row for row in table if is_number(row["vertex_ratio"])]
    shared = [(row, theirs) for row in rows if (theirs := first(printed, graph=row["graph"]))]
    basis = f"{len(rows)} graphs, {len(shared)} of them among the paper's {len(printed)}"
    known = [row for row in rows if is_number(row["share_kept"])]
    yield Measure(f"{regime}_pruned", summary(rows, "vertex_ratio", median), basis)
    yield Measure(f"{regime}_core", summary(rows, "core_vertex_ratio", median), basis)
    yield Measure(f"{regime}_all_kept", _share([row["share_kept"] == 1 for row in known]), basis)
    yield Measure(f"{regime}_omega_kept", _share([row["share_kept"] > 0 for row in known]), basis)
    counted = [
        str(row["cliques"]) == theirs["cliques"]
        for row, theirs in shared
        if is_number(row["cliques"])
    ]
    yield Measure(f"{regime}_counts", _share(counted), f"{len(counted)} of the paper's graphs")
    for solver in "cliquer", "momc":
        speedups = numbers([row for row, _ in shared], f"{solver}_speedup")
        yield Measure(
            f"{regime}_{solver}",
            max(speedups, default=None),
            f"{len(speedups)} of the paper's graphs",
        )


def _planted(rows: Mapping[str, Rows], planted: Rows) -> Iterator[Measure]:
    for n, k in (64, 10), (128, 12), (256, 13), (512, 15):
        row, transfer = (
            first(rows["table4"], n=n, k=k, planted=k + 1),
            first(rows["table5"], n=n, k=k),
        )
        basis = f"{row.get('samples', 0)} samples"
        yield Measure(f"planted_pruned_{n}", row.get("vertex_ratio"), basis)
        yield Measure(f"planted_kept_{n}", row.get("clique_accuracy"), basis)
        yield Measure(f"planted_accuracy_{n}", transfer.get("trained_accuracy"), basis)
        speedup = row.get("speedup")
        yield Measure(
            f"planted_speedup_{n}",
            speedup if is_number(speedup) else None,
            f"{row.get('timed_samples', 0)} of {basis}",
        )
    gaps = [row["trained_accuracy"] - row["robust_accuracy"] for row in rows["table5"]]
    yield Measure("transfer", max(gaps), f"{len(gaps)} sizes")
    for n, size in (128, 13), (512, 16):
        found = numbers(where(planted, n=n, planted=size, model="smallest"), "extracted")
        yield Measure(
            f"extracted_{n}", _share([value >= 13 for value in found]), f"{len(found)} samples"
        )


def _althea(rows: Mapping[str, Rows], random: Rows, paper: Paper) -> Iterator[Measure]:
    def finished(table: Rows, *keys: str) -> Rows:
        return [row for row in table if all(is_number(row.get(key)) for key in keys)]

    easy = finished(rows["table6"], "omega", "althea_size", "fmc_size")
    basis = f"{len(easy)} easy graphs"
    yield Measure(
        "althea_optimal", _share([row["althea_size"] == row["omega"] for row in easy]), basis
    )
    ratios = [{"ratio": row["fmc_seconds"] / row["althea_seconds"]} for row in easy]
    yield Measure("althea_speedup", summary(ratios, "ratio", median), basis)
    hard = finished(rows["table7"], "althea_size", "fmc_size")
    basis = f"{len(hard)} hard graphs"
    yield Measure(
        "althea_no_worse", _share([row["althea_size"] >= row["fmc_size"] for row in hard]), basis
    )
    with_momc = [row for row in hard if row.get("althea_momc_size")]
    better = [int(str(row["althea_momc_size"]).rstrip("*")) > row["fmc_size"] for row in with_momc]
    yield Measure("althea_momc", _share(better), f"{len(better)} hard graphs")
    printed = paper["table6"] + paper["table7"]
    same = [
        abs(row["vertex_percent"] - float(theirs["vertex_percent"])) < 0.2
        for row in rows["padding"]
        if (theirs := first(printed, graph=row["graph"]))
    ]
    yield Measure("althea_regions", _share(same), f"{len(same)} of the paper's graphs, padded")

    for p in 50, 75:
        runs = where(random, n=64, p=p / 100, method="fmc-heuristic")
        yield Measure(f"random_pruned_{p}", summary(runs, "vertex_ratio"), f"{len(runs)} samples")
    for claim, method in ("random_althea", "althea+fmc-heuristic"), ("random_fmc", "fmc-heuristic"):
        runs = where(random, n=64, p=0.75, method=method)
        yield Measure(
            claim, _share([run["size"] >= run["omega"] - 1 for run in runs]), f"{len(runs)} samples"
        )


def _share(truths: list[Any]) -> float | None:
    return sum(truths) / len(truths) if truths else None
