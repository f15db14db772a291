"""The report: one HTML page that needs no other file."""

import base64
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import jinja2
import yaml

from cliqueprune.storage import replacing
from cliqueprune.study.report import build
from cliqueprune.study.report.catalogue import FIGURES, TABLES
from cliqueprune.study.report.claims import measure_claims
from cliqueprune.study.report.provenance import provenance as gather_provenance
from cliqueprune.study.report.rows import Paper, where
from cliqueprune.study.report.scorecard import scorecard as judge
from cliqueprune.study.report.table import Table

GRAPH_COLUMNS = {
    "graph": "Graph",
    "category": "Category",
    "roles": "Roles",
    "status": "Status",
    "origin": "Origin",
    "vertices": "Vertices",
    "edges": "Edges",
    "labels": "Labels",
    "omega": "ω",
    "cliques": "Cliques",
    "sha256": "SHA-256",
}


def build_report(
    page: str,
    scorecard: Sequence[str],
    provenance: str,
    pictures: Sequence[str],
    config: Mapping[str, Any],
    sheet: Mapping[str, list[str]],
    paper: str,
    **files: Sequence[str],
) -> None:
    sets, printed = build.load_sets(files), Paper(paper)
    facts = gather_provenance(config, sheet, sets)
    available = where(facts["graphs"], status="available")
    origins = Counter(graph["origin"] for graph in available)
    generated = 2 * origins["generated"] > len(available)  # a few real graphs make no demo a test
    tables = {item: build.make_table(item, sets, printed) for item in TABLES}
    card = judge(measure_claims(tables, sets, printed), printed, generated)
    build.save_table(card, scorecard)
    with replacing(provenance) as stream:
        json.dump(facts, stream, indent=1)

    papers_graphs = {row["graph"] for n in (2, 3, 6, 7) for row in printed[f"table{n}"]}
    figures = [
        (
            item,
            FIGURES[item].title,
            build.figure_caption(item),
            base64.b64encode(Path(png).read_bytes()).decode(),
        )
        for item, png in zip(FIGURES, pictures, strict=True)
    ]
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("cliqueprune.study.report", "."),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    html = environment.get_template("report.html.j2").render(
        facts=facts,
        generated=generated,
        origins=origins,
        unavailable=[graph for graph in facts["graphs"] if graph not in available],
        papers_graphs=papers_graphs,
        not_run=sorted(papers_graphs - {g["graph"] for g in available if "test" in g["roles"]}),
        scorecard=card,
        verdicts=Counter(row["verdict"] for row in card.rows),
        tables=tables,
        figures=figures,
        graphs=Table("", GRAPH_COLUMNS, facts["graphs"]),
        config=yaml.safe_dump(facts["config"], sort_keys=False, default_flow_style=None),
    )
    with replacing(page) as stream:
        stream.write(html)
