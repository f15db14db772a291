import re

import cliqueprune
from tests.support import ROOT

LAYERS = [
    {"errors"},
    {"limits", "parallel", "storage"},
    {"graph"},
    {"formats", "structure"},
    {"datasets", "features", "solvers"},
    {"learning"},
    {"pruning"},
    {"experiments", "cli"},
]


def test_imports_run_one_way():
    for depth, layer in enumerate(LAYERS):
        for part in layer:
            assert imported_by(part) <= set().union({part}, *LAYERS[:depth]), part


def test_the_report_knows_no_graphs():
    assert imported_by("report") == {"report", "storage", "limits"}


def test_every_public_name_exists():
    assert all(callable(getattr(cliqueprune, name)) for name in cliqueprune.__all__)


def imported_by(part):
    package = ROOT / "src" / "cliqueprune"
    files = [*package.glob(f"{part}.py"), *package.glob(f"{part}/**/*.py")]
    assert files
    return {
        name for file in files for name in re.findall(r"from cliqueprune\.(\w+)", file.read_text())
    }
