"""Writes what sums a study up: its page, verdicts, provenance and tidy rows."""

import json
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from cliqueprune.storage import load_rows, replacing
from cliqueprune.study.report import scorecard as verdicts
from cliqueprune.study.report.build import save_table
from cliqueprune.study.report.catalogue import ITEMS, items_of
from cliqueprune.study.report.data import Data
from cliqueprune.study.report.kinds import KINDS
from cliqueprune.study.report.page import render_page
from cliqueprune.study.report.provenance import provenance as gather_provenance
from cliqueprune.study.report.split import check_split

Files = Mapping[str, Sequence[str]]


def build_report(
    page: str,
    scorecard: Sequence[str],
    readings: Sequence[str],
    provenance: str,
    tidy: Sequence[str],
    config: Mapping[str, Any],
    sheet: Sequence[Any],
    paper: Sequence[str],
    published: str,
    **files: Sequence[str],
) -> None:
    data, facts = _gathered(files, config, sheet, paper, published)
    items = items_of(config["parts"])
    every = verdicts.judge_claims(data, items)
    save_table(verdicts.scorecard(every), scorecard)
    save_table(verdicts.readings(every), readings)
    with replacing(provenance) as stream:
        json.dump(facts, stream, indent=1)
    data.save(Path(tidy[0]).parent)
    _remove_outdated(Path(page).parent, items, data.rows)
    with replacing(page) as stream:
        stream.write(render_page(data, _with_rows(items, data), every, facts, finished=True))


def build_report_so_far(
    page: str,
    files: Files,
    config: Mapping[str, Any],
    sheet: Sequence[Any],
    paper: Sequence[str],
    published: str,
) -> None:
    data, facts = _gathered(files, config, sheet, paper, published)
    items = _with_rows(items_of(config["parts"]), data)
    html = render_page(data, items, verdicts.judge_claims(data, items), facts, finished=False)
    with replacing(page) as stream:
        stream.write(html)


def _gathered(
    files: Files,
    config: Mapping[str, Any],
    sheet: Sequence[Any],
    paper: Sequence[str],
    published: str,
) -> tuple[Data, dict[str, Any]]:
    check_split(files["graphs"], sheet)
    data = Data.load({kind: files[kind] for kind in files if kind != "boosting"}, sheet, paper)
    boosting = next(iter(load_rows(*files["boosting"])), None)
    return data, gather_provenance(config, data, boosting, published)


def _with_rows(items: Sequence[str], data: Data) -> list[str]:
    """Labels alone make no result."""
    return [
        item
        for item in items
        if any(len(data[kind]) for kind in ITEMS[item].needs.split() if kind != "labels")
    ]


def _remove_outdated(results: Path, items: Collection[str], kinds: Collection[str]) -> None:
    """Of parts that the study no longer has, as nothing keeps them up to date."""
    for item in ITEMS.keys() - set(items):
        for path in results.glob(f"{'figures' if ITEMS[item].is_figure else 'tables'}/{item}.*"):
            path.unlink()
    for kind in KINDS.keys() - set(kinds):
        (results / "rows" / f"{kind}.csv").unlink(missing_ok=True)
