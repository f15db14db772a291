"""The examples in the README and the manual run, and their figures are the published ones."""

import doctest
import re
import shlex
import shutil
import subprocess
from collections import Counter, defaultdict

import pytest

from tests.support import ROOT, csv_rows
from tests.workflow.running import ENVIRONMENT

PAGES = [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/*.md"))]
PUBLISHED = ROOT / "results/published"
ENDS = "", "_low", "_high"


def blocks(language):
    fence = re.compile(rf"^```{language}\n(.*?)^```", re.MULTILINE | re.DOTALL)
    found = [
        pytest.param(block, id=page.name)
        for page in PAGES
        for block in fence.findall(page.read_text())
    ]
    assert found
    return found


@pytest.fixture
def beside_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("block", blocks("console"))
def test_commands(block, beside_examples):
    for example in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
        command, _, shown = example.partition("\n")
        printed = subprocess.check_output(shlex.split(command), env=ENVIRONMENT, text=True)
        assert re.fullmatch(".*".join(map(re.escape, shown.split("..."))), printed, re.DOTALL)


@pytest.mark.parametrize("block", blocks("pycon"))
def test_python(block, beside_examples):
    examples = doctest.DocTestParser().get_doctest(block, {}, "page", None, 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted and not outcome.failed


def test_every_make_target_exists():
    named = {t for page in PAGES for t in re.findall(r"(?m)(?:^|`)make (\w+)", page.read_text())}
    assert {"demo", "test"} <= named
    subprocess.run(["make", "--dry-run", *named], cwd=ROOT, check=True, capture_output=True)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]


@pytest.mark.parametrize("page", ["README.md", "docs/findings.md"])
def test_verdicts_are_counted_as_published(page):
    verdicts = Counter(row["verdict"] for row in csv_rows(PUBLISHED / "scorecard.csv"))
    text = (ROOT / page).read_text()
    assert f"Of {verdicts.total()} claims" in text
    assert (
        f"{verdicts['reproduced']} are reproduced as first read, "
        f"{verdicts['matched after fitting']} are matched after fitting, "
        f"and {verdicts['differs']} differ"
    ) in text


def test_the_findings_intervals_are_the_published_ones():
    published = "".join(table.read_text() for table in PUBLISHED.glob("tables/*.md"))
    for row in csv_rows(PUBLISHED / "scorecard.csv") + csv_rows(PUBLISHED / "readings.csv"):
        ours, low, high = (float(row[key] or "nan") for key in ("ours", "low", "high"))
        published += f" {ours:.3g} ({low:.3g}–{high:.3g})"
    quoted = re.findall(r"[\d.]+ \([\d.]+–[\d.]+\)", (ROOT / "docs/findings.md").read_text())
    assert quoted and not [figure for figure in quoted if f" {figure}" not in published]


def test_the_examples_leads_are_the_measured_ones():
    rows = [row for row in csv_rows(ROOT / "docs/benchmark/example.csv") if row["lead"]]
    leads = [
        "{:+.2f} ({:+.2f} to {:+.2f})".format(*(float(row[f"lead{end}"]) for end in ENDS))
        for row in rows
        if row["name"] in ("replicator", "forest")
    ]
    assert leads and all(lead in (ROOT / "docs/own-method.md").read_text() for lead in leads)


def test_pruning_results_are_the_published_ones():
    text, cells = (ROOT / "docs/pruning.md").read_text(), defaultdict(dict)
    for row in csv_rows(PUBLISHED / "tables/trust_held_out.csv"):
        kept = "–".join(dict.fromkeys([row["all_kept_low"], row["all_kept_high"]]))
        pruned = f"{100 * float(row['vertex_ratio']):.1f} %"
        cells[row["name"]][row["regime"], row["origin"]] = f"{pruned}, {kept}"
    columns = ("sparse", "real"), ("dense", "real"), ("dense", "generated")
    for name in (name for name in cells if ", as many" not in name or f"| {name} |" in text):
        assert " | ".join([name, *map(cells[name].get, columns)]) in text


@pytest.mark.parametrize("page", ["README.md", "docs/benchmarks.md"])
def test_speeds_are_the_published_ones(page):
    published = "".join(path.read_text() for path in ROOT.glob("docs/benchmark/**/summary.md"))
    ratios = re.findall(r"\| [\d.,]+ \([\d.,]+–[\d.,]+\) ", (ROOT / page).read_text())
    assert ratios and all(ratio in published for ratio in ratios)
