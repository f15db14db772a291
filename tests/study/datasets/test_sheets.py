import pytest
import yaml

from cliqueprune import InputError
from cliqueprune.structure.fingerprint import fingerprint
from cliqueprune.study.datasets import generators
from cliqueprune.study.datasets.sheet import read_sheets
from tests.support import ROOT, needs_shared, shared_graph, shared_sheet

SCHEMA = yaml.safe_load((ROOT / "workflow/schemas/graphs.yaml").read_text())
HEADER = "name\tsource\tcategory\trole\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + "a\ta.txt\tbio\ttest:spars", "line 2: role: 'test:spars' is not a list of roles"),
        (HEADER + "a a.txt bio validate", "line 2: expected one tab"),
        (HEADER + "a\ta.txt\tbio", "line 2: 'role' is a required"),
        (HEADER + "a\ta.txt\tbio\ttrain:dense,test:dense", "only one of"),
        (HEADER + "a\ta.txt\tbio\tvalidate\n" * 2, "line 3: 'a' is listed twice"),
        (HEADER + "a\tgenerate:gnp m=3\tbio\tvalidate", "gnp takes n, p, seed"),
        ("a\ta.txt\tbio\tvalidate", "line 1: expected a header"),
        ("name\tsorce\tcategory\trole\na\tb\tc\tvalidate", "did you mean 'source'"),
    ],
)
def test_a_mistyped_row_is_named(text, cause, tmp_path):
    (path := tmp_path / "sheet.tsv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_sheets([path], SCHEMA)


@needs_shared
def test_the_papers_sheet_has_all_its_test_graphs():
    listed = {
        e.name: e.source
        for e in read_sheets([ROOT / "config/graphs/paper.tsv"], SCHEMA)
        if e.has_role("test")
    }
    rows = shared_sheet("network_repository.tsv")
    assert listed == {row["name"]: row["url"] for row in rows if row["role"].startswith("test")}


@needs_shared
@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("keller4", "keller dimension=4"),
        ("hamming8-4", "hamming bits=8 distance=4"),
        ("johnson8-4-4", "johnson bits=8 weight=4 distance=4"),
    ],
)
def test_generators_give_the_benchmark_instances(name, source):
    assert fingerprint(generators.recipe(source)()) == fingerprint(shared_graph(name))
