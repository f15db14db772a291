"""Studies at their real size, from a server on loopback. Run with -s to see each rule's peak."""

import gzip
import json
import re
from pathlib import Path

import pandas as pd
import pytest

from cliqueprune import write_graph
from cliqueprune.storage import load_rows
from cliqueprune.study.datasets.generators import power_law
from tests.server import archive, serving
from tests.support import MOMC, ROOT, SHARED, needs_shared, shared_graph, shared_sheet
from tests.workflow.running import snakemake, table, with_rows

# The sizes of Table 3's largest graph, of a middle one and of its smallest.
SIZES = {
    "large": (3_000_000, 24_000_000),
    "middle": (771_000, 6_000_000),
    "small": (16_000, 763_000),
}
JOB = r"rule (\w+):\n(?:.+\n)*? +log: (.+)\n(?:.+\n)*? +resources: (.+)"


def zipped(name, folder):
    write_graph(power_law(*SIZES[name], clique=25, seed=1, groups=100), folder / "graph.mtx")
    return archive(f"{name}.mtx", (folder / "graph.mtx").read_bytes())


@pytest.mark.slow
def test_every_rule_stays_within_what_it_declares(tmp_path):
    with serving({f"/{name}.zip": [zipped(name, tmp_path)] for name in SIZES}) as server:
        rows = [(name, f"{server.url}/{name}.zip", "x", "test:sparse") for name in SIZES]
        timing = json.dumps({"seconds": 5, "repeats": 1, "memory_mb": 8000})
        options = [*with_rows(tmp_path, *rows), "seeds=[1]", f"timing={timing}", f"momc={MOMC}"]
        output = snakemake(tmp_path, "table3", *options, cold=True)
    assert all(float(row["vertex_ratio"]) > 0.5 for row in table(tmp_path, "table3"))

    jobs = pd.DataFrame(
        [
            rule,
            *re.search(r"done in (.+) s and (\d+) MB", (tmp_path / log).read_text()).groups(),
            *(re.search(rf"{key}=(\d+)", declared)[1] for key in ("runtime", "mem_mb")),
        ]
        for rule, log, declared in re.findall(JOB, output)
    ).set_axis(["rule", "seconds", "megabytes", "runtime", "mem_mb"], axis=1)
    jobs = jobs.set_index("rule").astype(float)
    print(jobs.groupby("rule").max())
    assert {"fetch", "label", "retention", "prune", "time_pruned"} <= set(jobs.index)
    assert jobs.query("megabytes > mem_mb or seconds > 60 * runtime").empty


@needs_shared
@pytest.mark.slow
@pytest.mark.parametrize("pinned_copies_answer", [True, False])
def test_the_compact_studys_graphs_download_without_a_mirror(pinned_copies_answer, tmp_path):
    """The sheet's own addresses, moved to loopback. Without the pinned copies, a graph comes as
    Network Repository packs it."""
    with serving({}) as server:
        sheet = re.sub(r"https?:/", server.url, (ROOT / "config/graphs/compact.tsv").read_text())
        (tmp_path / "sheet.tsv").write_text(sheet)
        listed = {row["name"]: row for row in shared_sheet("graphs/INDEX.tsv")}
        expected = {}
        for name, source, *_ in (line.split("\t") for line in sheet.splitlines() if "://" in line):
            row = listed.get(name) or listed[Path(source).stem]
            for address in source.replace(server.url, "").split():
                if pinned_copies_answer or address.startswith("/nrvis.com"):
                    server.replies[address.partition("#")[0]] = [as_served(row, address, tmp_path)]
                    expected[name] = int(row["edges"])
        download = json.dumps({"cache": str(tmp_path / "cache"), "attempts": 1})
        options = "--config", "graphs=[sheet.tsv]", f"download={download}"
        snakemake(tmp_path, "fetch_all", *options, study="compact")
    records = [load_rows(path)[0] for path in tmp_path.glob("results/compact/graphs/*.json")]
    assert {r["graph"]: r["edges"] for r in records if r["status"] == "available"} == expected
    assert len(expected) == len(records) if pinned_copies_answer else len(expected) > 100


def as_served(row, address, folder):
    if (real := SHARED / "archives" / address.split("/")[-1]).is_file():
        return real.read_bytes()
    if row["bytes"] == "as found" and not address.endswith(".zip"):
        found = (SHARED / "graphs" / row["file"]).read_bytes()
        is_packed_since = row["file"].endswith(".gz") and not address.endswith(".gz")
        return gzip.decompress(found) if is_packed_since else found
    graph = shared_graph(name := row["name"]).numbered()
    write_graph(graph.complement() if "--complement" in address else graph, folder / "graph.mtx")
    text = (folder / "graph.mtx").read_bytes()
    return archive(f"{name}.mtx", text) if address.endswith(".zip") else text
