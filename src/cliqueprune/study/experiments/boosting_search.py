"""Has auto-sklearn, in its own Python 3.9 environment, search the boosted trees' parameters."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.learning.model import STORED_BOOSTING
from cliqueprune.storage import Row, load_rows, replacing
from cliqueprune.study.experiments.files import load_samples
from cliqueprune.study.experiments.journal import place_of, remembered


def choose_parameters(
    samples: str,
    script: str,
    requirements: str,
    settings: Mapping[str, Any],
    cache: str,
    journal: str,
    seed: int,
) -> list[Row]:
    """Falls back on the stored parameters, and says why."""

    def search() -> Row:
        if not (python := find_python(settings["python"])):
            raise LookupError
        return _search(_environment(python, requirements, cache), script, samples, settings, seed)

    reason = "the config turns the search off"
    if settings["search"]:
        drawn = hashlib.sha256(load_samples(samples).features.tobytes()).hexdigest()
        place = place_of(journal, drawn, settings["seconds"], settings["configurations"], seed)
        try:
            return [remembered(place, search)]
        except LookupError:
            reason = "no Python 3.9 was found"
        except subprocess.CalledProcessError as error:
            print(error)
            reason = "auto-sklearn could not be set up or run; see the log"
    source = f"stored from an earlier auto-sklearn search, as {reason}"
    return [load_rows(STORED_BOOSTING)[0] | {"source": source}]


def find_python(given: str | None) -> str | None:
    for python in [os.path.expanduser(given)] if given else _likely_pythons():
        probe = "import sys; sys.exit(sys.version_info[:2] != (3, 9))"
        if (
            shutil.which(python)
            and not subprocess.run([python, "-c", probe], capture_output=True).returncode
        ):
            return python
    if given:
        raise InputError(f"autosklearn: python: {given} is no Python 3.9")
    return None


def _likely_pythons() -> Iterator[str]:
    yield "python3.9"
    pyenv = Path(os.environ.get("PYENV_ROOT", "~/.pyenv")).expanduser()
    yield from map(str, pyenv.glob("versions/3.9*/bin/python"))
    yield from map(str, Path.home().glob(".local/share/uv/python/cpython-3.9*/bin/python3.9"))


def _environment(python: str, requirements: str, cache: str) -> Path:
    folder, pins = Path(cache).expanduser() / "auto-sklearn", Path(requirements).read_text()
    installed, own_python = folder / "installed.txt", folder / "bin" / "python"
    if not (own_python.exists() and installed.exists() and installed.read_text() == pins):
        subprocess.run([python, "-m", "venv", "--clear", folder], check=True)
        subprocess.run([own_python, "-m", "pip", "install", "-r", requirements], check=True)
        with replacing(installed) as stream:
            stream.write(pins)
    return own_python


def _search(python: Path, script: str, samples: str, settings: Mapping[str, Any], seed: int) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder, "found.json")
        arguments = [script, samples, found, settings["seconds"], settings["configurations"], seed]
        environment = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"} | {
            "PYTHONHASHSEED": "0"
        }
        subprocess.run(
            [python, *map(str, arguments)], check=True, env=environment, stdout=sys.stderr
        )
        return json.loads(found.read_text()) | {"source": "searched by auto-sklearn in this run"}
