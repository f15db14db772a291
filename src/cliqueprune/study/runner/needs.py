"""Which graphs and which files of rows the tables and figures need."""

from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.study.methods.method import Method
from cliqueprune.study.report.catalogue import ITEMS, Item, items_of
from cliqueprune.study.report.kinds import KINDS, SURPLUSES
from cliqueprune.study.roles import PRUNED_ROLES
from cliqueprune.study.runner.study import Study

GROUPS = {role.replace(":", "-"): role for role in PRUNED_ROLES}


def chosen_items(study: Study) -> list[str]:
    return items_of(study.config["parts"])


def methods_in(study: Study, items: Iterable[str]) -> list[Method]:
    return [
        method
        for item in map(ITEMS.__getitem__, items)
        for role in item.roles
        for method in study.methods_for(role)
        if item.shows in method.shown_in
    ]


def roles_of(study: Study, items: Sequence[str]) -> list[str]:
    """Of the graphs that the items are about, and of those that their methods learn from."""
    roles = {role for name in items for role in ITEMS[name].roles}
    return sorted(roles.union(*(method.trains_on for method in methods_in(study, items))))


def check_training_graphs(study: Study) -> None:
    for role in roles_of(study, chosen_items(study)):
        if role in ("train", "train:dense", "train:sparse") and not study.keys(role):
            own = [m.name for m in study.methods if m.way == "own" and role in m.trains_on]
            raise InputError(
                f"the sheets list no graph with the role {role}"
                + (
                    f", from which the method {own[0]!r} must learn"
                    if own
                    else "; to test only graphs of your own, start from config/own.yaml"
                )
            )


def row_files(study: Study, items: Sequence[str]) -> dict[str, list[str]]:
    """By kind, and in an order that does not depend on how the study came about."""
    files = {"graphs": graph_files(study, "graphs", roles_of(study, items))}
    for item in map(ITEMS.__getitem__, items):
        for kind in item.needs.split():
            files.setdefault(kind, []).extend(_files(study, kind, item))
    return {kind: list(dict.fromkeys(paths)) for kind, paths in files.items()}


def report_files(study: Study) -> dict[str, list[str]]:
    """The provenance also has the training graphs' labels, and the trees' parameters."""
    items = chosen_items(study)
    roles = roles_of(study, items)
    boosting = [study.rows("boosting")] if "train:dense" in roles else []
    labels = graph_files(study, "labels", roles)
    return row_files(study, items) | {"labels": labels, "boosting": boosting}


def finished(files: dict[str, list[str]]) -> dict[str, list[str]]:
    return {kind: [path for path in paths if Path(path).exists()] for kind, paths in files.items()}


def graph_files(study: Study, kind: str, roles: Sequence[str]) -> list[str]:
    return [study.rows(kind).replace("{graph}", key) for key in _keys(study, kind, roles)]


def _keys(study: Study, kind: str, roles: Sequence[str]) -> list[str]:
    return [key for key in study.keys(*roles) if study.entries[key].has_role(*KINDS[kind].roles)]


def _files(study: Study, kind: str, item: Item) -> list[str]:
    timed, pattern = KINDS[kind].timed, study.rows(kind)
    if timed and not study.timed_seeds:
        return []
    seeds = study.timed_seeds[: item.timed_seeds] if timed else study.seeds
    every: dict[str, Any] = {
        "seed": seeds[: KINDS[kind].most_seeds],
        "solver": item.solvers or study.programs,
        "n": sorted(size["n"] for size in study.config["planted"]["sizes"]),
        "surplus": SURPLUSES,
    }
    files = []
    for role in item.roles or [""]:
        methods = [m for m in study.methods_for(role) if item.shows in m.shown_in]
        every |= {
            "graph": _keys(study, kind, [role]),
            "group": [role.replace(":", "-")] if study.keys(role) else [],
            "pruner": dict.fromkeys(method.batch for method in methods),
        }
        fields = {name: values for name, values in every.items() if f"{{{name}}}" in pattern}
        for values in product(*fields.values()):
            files.append(pattern.format_map(dict(zip(fields, values, strict=True))))
    return files
