import re

import pytest

import cliqueprune
from tests.support import ROOT

PACKAGE = ROOT / "src" / "cliqueprune"
# In each folder, a part imports only from those before it.
ORDERS = {
    "": "errors limits parallel storage native graph formats structure local_search reductions "
    "features solvers learning pruning cliques cli study",
    "formats": "text table signs objects parsers detect parse trials read load weights write",
    "study": "roles readings datasets methods experiments report runner",
}


@pytest.mark.parametrize("folder", ORDERS)
def test_imports_run_one_way(folder):
    order = ORDERS[folder].split()
    assert set(order) == {
        path.stem for path in (PACKAGE / folder).glob("[!_]*") if sources(path.with_suffix(""))
    }
    for place, part in enumerate(order):
        assert imported_by(PACKAGE / folder / part, folder) <= set(order[: place + 1]), part


def test_the_report_knows_no_graphs():
    report = PACKAGE / "study/report"
    assert imported_by(report, "") <= {"study", "storage", "limits", "errors"}
    assert imported_by(report, "study") == {"report", "roles", "readings"}


def test_every_public_name_exists():
    assert all(getattr(cliqueprune, name) for name in cliqueprune.__all__)


def sources(part):
    files = [part.with_suffix(".py"), *part.rglob("*")]
    return [
        file for file in files if file.suffix in (".py", ".pyx", ".pxd", ".hpp") and file.exists()
    ]


def imported_by(part, folder):
    """The parts of `folder` that Python, Cython or C++ code in `part` imports or includes."""
    inside = f"{folder}[./]" if folder else ""
    pattern = rf'(?:from cliqueprune\.|#include "|extern from "){inside}(\w+)'
    return {name for file in sources(part) for name in re.findall(pattern, file.read_text())}
