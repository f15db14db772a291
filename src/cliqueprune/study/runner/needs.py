"""Which graphs and which files of rows the tables and figures need."""

from collections.abc import Iterable, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.study.report.catalogue import ITEMS, Item, items_of
from cliqueprune.study.report.kinds import KINDS, SOLVERS
from cliqueprune.study.roles import MODEL_ROLES, PRUNED_ROLES
from cliqueprune.study.runner.study import Study

GROUPS = {role.replace(":", "-"): role for role in PRUNED_ROLES}


def chosen_items(study: Study) -> list[str]:
    return items_of(study.config["parts"])


def roles_of(study: Study, items: Iterable[str]) -> list[str]:
    """Of the graphs that the items are about, and of those that their models learn from."""
    roles = {role for name in items for role in ITEMS[name].roles}
    for model in {model for name in items for model in ITEMS[name].models}:
        roles.update([] if study.given_models[model] else MODEL_ROLES[model])
    return sorted(roles)


def check_training_graphs(study: Study) -> None:
    for role in roles_of(study, chosen_items(study)):
        if role.startswith("train") and not study.keys(role):
            raise InputError(
                f"the sheets list no graph with the role {role}; to test only graphs of your own, "
                "start from config/own.yaml"
            )


def row_files(study: Study, items: Sequence[str]) -> dict[str, list[str]]:
    """By kind, and in an order that does not depend on how the study came about."""
    files: dict[str, set[str]] = {
        "graphs": set(graph_files(study, "graphs", roles_of(study, items)))
    }
    for item in map(ITEMS.__getitem__, items):
        for kind in item.needs.split():
            files.setdefault(kind, set()).update(_files(study, kind, item))
    return {kind: sorted(paths) for kind, paths in files.items()}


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
    timed = KINDS[kind].timed
    trains = "dense" in item.models and study.given_models["dense"] is None
    if (timed and not study.timed_seeds) or (
        kind.startswith("dense_") and item.models and not trains
    ):
        return []
    every: dict[str, Any] = {
        "seed": study.timed_seeds[: item.timed_seeds] if timed else study.seeds,
        "graph": _keys(study, kind, item.roles),
        "group": [g for g, role in GROUPS.items() if role in item.roles and study.keys(role)],
        "pruner": ["paper", "ours"],
        "solver": SOLVERS,
        **item.only,
    }
    pattern = study.rows(kind)
    fields = {name: values for name, values in every.items() if f"{{{name}}}" in pattern}
    return [
        pattern.format_map(dict(zip(fields, v, strict=True))) for v in product(*fields.values())
    ]
