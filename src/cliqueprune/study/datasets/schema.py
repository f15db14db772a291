"""Checks a config or a sheet's row against its schema, with errors that a user can act on."""

import difflib
from collections.abc import Mapping
from typing import Any

import jsonschema

from cliqueprune.errors import InputError


def check(content: Mapping[str, Any], schema: Mapping[str, Any]) -> None:
    """Names the first key that breaks the schema, and the key that may have been meant."""
    errors = list(jsonschema.Draft202012Validator(schema).iter_errors(content))
    for error in sorted(errors, key=lambda error: error.validator != "additionalProperties"):
        where, known = "".join(f"{key}: " for key in error.absolute_path), error.schema
        if error.validator == "additionalProperties":
            key = next(key for key in error.instance if key not in known["properties"])
            close = difflib.get_close_matches(str(key), known["properties"], 1)
            raise InputError(
                f"{where}unknown key {key!r}" + (f"; did you mean {close[0]!r}?" if close else "")
            )
        if error.validator == "pattern":
            raise InputError(f"{where}{error.instance!r} is not {known['description']}")
        raise InputError(where + error.message)
