"""The report: one HTML page that needs no other file."""

import base64
import inspect
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import jinja2
import pandas as pd
import yaml

from cliqueprune.study.report import build, scorecard
from cliqueprune.study.report.catalogue import ITEMS, PARTS
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.figures.claims import claims
from cliqueprune.study.report.findings import cost_of_reading, findings
from cliqueprune.study.report.table import Table, records, shown, shown_interval

MOST_COLUMNS = 13  # that fit side by side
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
}


def render_page(
    data: Data, items: Sequence[str], every: pd.DataFrame, facts: Mapping[str, Any], finished: bool
) -> str:
    """`every` holds each claim's verdict under each reading."""
    verdicts, graphs = scorecard.main_verdicts(every), facts["graphs"]
    available = [graph for graph in graphs if graph["status"] == "available"]
    papers_graphs = {graph for n in (2, 3, 6, 7) for graph in data.paper[f"table{n}"]["graph"]}
    tested = (verdicts["verdict"] != scorecard.NOT_TESTED).any()
    parts: dict[str, list[dict[str, Any]]] = {}
    for item in items:
        parts.setdefault(ITEMS[item].part, []).append(_section(item, data, every))
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("cliqueprune.study.report", "."),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals.update(shown=shown, interval=shown_interval, slices=_slices)
    return environment.get_template("report.html.j2").render(
        facts=facts,
        finished=finished,
        findings=findings(data, verdicts),
        judged=len(verdicts),
        overview=_picture(claims, verdicts) if tested else None,
        rules=scorecard.CAPTION,
        parts={(name, PARTS[name]): sections for name, sections in parts.items()},
        readings=_side_by_side(every),
        origins=Counter(graph["origin"] for graph in available),
        unavailable=[graph for graph in graphs if graph["status"] not in ("available", None)],
        papers_graphs=papers_graphs,
        not_run=sorted(papers_graphs - {g["graph"] for g in available if "test" in g["roles"]}),
        graphs=Table("", GRAPH_COLUMNS, graphs),
        config=yaml.safe_dump(facts["config"], sort_keys=False, default_flow_style=None),
    )


def _section(item: str, data: Data, every: pd.DataFrame) -> dict[str, Any]:
    drawn, own = ITEMS[item].is_figure, every[every["item"] == item]
    return {
        "name": item,
        "title": ITEMS[item].title,
        "picture": _picture(build.function_of(item), data) if drawn else None,
        "table": None if drawn else build.make_table(item, data),
        "claims": records(scorecard.main_verdicts(own)),
        "cost": cost_of_reading(own),
    }


def _picture(draw: Callable[[Any], Any], data: Any) -> dict[str, Any]:
    (webp,) = build.drawn(partial(draw, data), ["webp"])  # a third of a PNG's size
    return {"webp": base64.b64encode(webp).decode(), "caption": inspect.getdoc(draw)}


def _side_by_side(every: pd.DataFrame) -> dict[tuple[str, ...], list[list[dict[str, Any]]]]:
    """The claims that share their readings, each with one cell for each reading."""
    groups: dict[tuple[str, ...], list[list[dict[str, Any]]]] = {}
    for _, rows in every.dropna(subset="reading").groupby("id", sort=False):
        if rows["ours"].notna().any():
            groups.setdefault(tuple(rows["reading"]), []).append(records(rows))
    return groups


def _slices(table: Table) -> list[tuple[list[str], list[list[str]]]]:
    """A wide table in parts, each of which repeats the columns that name a row."""
    headings, lines = table.shown()
    keys = table.naming_columns()
    rest = range(keys, len(headings))
    width = -(-len(rest) // -(-len(rest) // (MOST_COLUMNS - keys)))
    parts = [[*range(keys), *rest[at : at + width]] for at in range(0, len(rest), width)]
    return [([headings[c] for c in part], [[x[c] for c in part] for x in lines]) for part in parts]
