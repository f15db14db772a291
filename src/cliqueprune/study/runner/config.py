"""A study's config: the paper's settings, the user's on top of them, and their check."""

import json
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from cliqueprune.errors import InputError
from cliqueprune.study.datasets.schema import check


def full_config(given: Mapping[str, Any], root: Path) -> dict[str, Any]:
    """The defaults are merged here, as Snakemake would drop them when it imports a module."""
    schema = load_schema(root, "config")
    config = _typed(
        _merged(yaml.safe_load((root / "config/config.yaml").read_text()), given), schema
    )
    check(config, schema)
    for key in "mirror", "folder":
        if config[key] and not Path(config[key]).expanduser().is_dir():
            raise InputError(f"{key}: {config[key]} is not a folder")
    if len({size["n"] for size in config["planted"]["sizes"]}) < len(config["planted"]["sizes"]):
        raise InputError("planted: sizes: two have the same n")
    seeds = config["seeds"] if config["seed"] is None else [config["seed"]]
    return config | {"seed": seeds[0], "seeds": seeds}


def load_schema(root: Path, name: str) -> dict[str, Any]:
    return yaml.safe_load((root / "workflow" / "schemas" / f"{name}.yaml").read_text())


def _merged(default: Any, given: Any) -> Any:
    if isinstance(default, dict) and isinstance(given, Mapping):
        return default | {key: _merged(default.get(key), value) for key, value in given.items()}
    return given


def _typed(value: Any, schema: Mapping[str, Any]) -> Any:
    """`--config` passes all that is nested as text, and a name like 2026 as a number."""
    if isinstance(value, dict):
        inner, other = schema.get("properties", {}), schema.get("additionalProperties") or {}
        return {str(key): _typed(item, inner.get(key, other)) for key, item in value.items()}
    if isinstance(value, list):
        return [_typed(item, schema.get("items", {})) for item in value]
    kinds = schema.get("type", "")  # a classifier's parameter has none
    if "string" in kinds:
        return str(value) if type(value) is int else None if value == "null" else value
    if isinstance(value, str):
        with suppress(ValueError):
            return json.loads(value.lower())
    return value
