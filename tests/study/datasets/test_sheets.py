import glob

import pytest
import yaml

from cliqueprune import InputError
from cliqueprune.structure.fingerprint import fingerprint
from cliqueprune.study.datasets import generators
from cliqueprune.study.datasets.entry import Entry, addresses, check_families
from cliqueprune.study.datasets.obtain import obtain
from cliqueprune.study.datasets.sheet import read_sheets
from tests.support import ROOT, needs_shared, shared_graph, shared_sheet

SCHEMA = yaml.safe_load((ROOT / "workflow/schemas/graphs.yaml").read_text())
HEADER = "name\tsource\tcategory\trole\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + "a\ta.txt\tbio\ttest:spars", "line 2: role: 'test:spars' is not a list of roles"),
        (HEADER + "a a.txt bio validate", "line 2: expected 4 columns"),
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


ROW = ["café", "a.txt", "bio", "test:dense", "78"]
NAMES = ["name", "source", "category", "role", "edges"]


@pytest.mark.parametrize(
    ("lines", "separator", "encoding"),
    [
        ([NAMES, ROW], ",", "utf-8-sig"),
        ([NAMES, ROW], ";", "cp1252"),
        ([NAMES, ROW], "\t", "utf-16"),
        ([[f" {name.title()}" for name in NAMES], ROW], ",", "utf-8"),
        ([["My graphs", "", "", "", ""], NAMES, ROW, [""] * 5], ";", "utf-8"),
        ([NAMES, [*ROW[:4], "78.0"]], ",", "utf-8"),
        ([[*NAMES, "Notes"], [*ROW, '"ask, then keep"']], ",", "utf-8"),
    ],
)
def test_a_spreadsheets_export_reads_as_the_plain_sheet(lines, separator, encoding, tmp_path):
    text = "".join(separator.join(line) + "\r\n" for line in lines)
    (path := tmp_path / "sheet.csv").write_bytes(text.encode(encoding))
    assert read_sheets([path], SCHEMA) == [Entry("café", "a.txt", "bio", ("test:dense",), edges=78)]


@pytest.mark.parametrize(("source", "names"), [("", ["C125.9", "b"]), ("/*.clq", ["C125.9"])])
def test_a_source_may_be_a_folder_or_a_glob(source, names, tmp_path):
    (folder := tmp_path / "my [graphs]").mkdir()
    for name in "C125.9.clq", "b.edges.gz", "README.md":
        (folder / name).touch()
    source = glob.escape(str(folder)) + source if source else folder
    (path := tmp_path / "sheet.tsv").write_text(f"source\trole\n{source}\ttest:any\n")
    assert [entry.name for entry in read_sheets([path], SCHEMA)] == names


def test_a_row_carries_reading_options(tmp_path):
    (path := tmp_path / "ties.csv").write_text("von,nach\na,b\nb,c\n")
    found = obtain("", str(path), None, None, {}, "--header --complement")
    assert (found.graph.n_vertices, found.graph.n_edges) == (3, 1)
    with pytest.raises(InputError, match="options: No such option"):
        obtain("", str(path), None, None, {}, "--headr")


def test_a_family_stays_on_one_side_of_the_split():
    roles = {"a": "train:dense", "b": "calibrate", "c": "test:dense"}
    entries = [Entry(name, "", "x", (role,), family="frb") for name, role in roles.items()]
    check_families(entries[:2])
    with pytest.raises(InputError, match=r"a \(train\) and c \(test\) are of the family"):
        check_families(entries)


@pytest.mark.parametrize("sheet", ["paper", "compact"])
def test_every_graph_has_an_address_and_no_check_that_would_reject_another_version(sheet):
    entries = read_sheets([ROOT / f"config/graphs/{sheet}.tsv"], SCHEMA)
    assert all(addresses(e.source) and not e.edges and not e.sha256 for e in entries)
    check_families(entries)


@needs_shared
@pytest.mark.parametrize("sheet", ["paper", "compact"])
def test_the_dense_training_graphs_are_the_real_ones(sheet):
    entries = read_sheets([ROOT / f"config/graphs/{sheet}.tsv"], SCHEMA)
    real = {row["name"]: row["family"] for row in shared_sheet("graphs/DENSE.tsv")}
    listed = {e.name: e.family for e in entries if e.has_role("train:dense")}
    assert listed == real | {"bn-mouse_brain_1": None}


@needs_shared
def test_the_papers_sheet_has_all_its_test_graphs():
    listed = {
        e.name: addresses(e.source)[0]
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
