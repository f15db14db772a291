"""Files that can be taken for another graph: each is read rightly, refused or warned of."""

import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from cliqueprune import InputError, read_graph
from cliqueprune.cli import main
from cliqueprune.study.experiments.files import load_graph, save_graphs
from tests.formats.test_what_users_bring import NUMBERS, PLAIN_WORDS, expected, lines
from tests.support import TWO_TRIANGLES, by_ids, complete

STORED = Path(__file__).parents[1] / "released/f900523"
NODES = '<node id="a"/><node id="b"/>'


def run(tmp_path, text, *options):
    (path := tmp_path / "graph").write_text(text)
    return CliRunner().invoke(main, ["solve", str(path), *options])


@pytest.mark.parametrize(
    ("text", "ids"),
    [
        (
            lines("F\t{}\tF\t{}\t0.25", PLAIN_WORDS, "#FID1\tIID1\tFID2\tIID2\tKINSHIP\n"),
            PLAIN_WORDS,
        ),
        (
            lines(" 1 {i} {} 1 {i} {} 0.9", PLAIN_WORDS, "CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2\n"),
            PLAIN_WORDS,
        ),
        (lines("({}, {})"), NUMBERS),
        (lines("{},{},True", top="u,v,linked\n") + "0,7,False\n", NUMBERS),
    ],
    ids=["kinship", "linkage", "brackets", "truths"],
)
def test_read_rightly(text, ids, tmp_path):
    (path := tmp_path / "graph").write_text(text)
    assert by_ids(read_graph(path)) == expected(ids)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("C~\nC^\nCr\n", [], "holds 3 graphs"),
        ("C~\n", ["--format", "adjlist"], "that of graph6"),
        (lines("{}-{}", PLAIN_WORDS), ["--format", "adjlist"], "no row lists a neighbour"),
        (lines("{} {} 0.{i}5"), ["--format", "adjlist"], "measurements"),
        (f"<graphml><graph>{NODES}</graph><graph/></graphml>", [], "holds 2 graphs"),
        (f"<graphml><graph>{NODES}<hyperedge/></graph></graphml>", [], "hyperedges"),
    ],
)
def test_refused(text, options, cause, tmp_path):
    result = run(tmp_path, text, *options)
    assert result.exit_code == 2 and cause in result.stderr


@pytest.mark.parametrize(
    "text", [lines("{}-{}", PLAIN_WORDS), lines("{i},{},{}"), lines("{} binds {}", PLAIN_WORDS)]
)
def test_the_first_hint_gives_the_graph(text, tmp_path):
    hint = re.search(r"pass (--\S+ [^\s]+?),?\s", run(tmp_path, text).stderr)[1]
    assert "omega 4, 2 maximum" in run(tmp_path, text, *shlex.split(hint)).stdout


def test_a_warning_stays_with_the_result(tmp_path):
    text = "% bip unweighted\n" + lines("{} {}")
    assert "in doubt: the two sides" in run(tmp_path, text).stdout
    assert '"warnings": ["the two sides' in run(tmp_path, text, "--json").stdout


def test_one_of_several_graphs_is_picked(tmp_path):
    assert "omega 3, 2 maximum" in run(tmp_path, "C~\nC^\nCr\n", "--pick", "2").stdout


def test_the_graphs_of_a_study(tmp_path):
    whole = STORED / "graphs/borders.npz"
    assert by_ids(read_graph(whole)) == by_ids(load_graph(whole))
    save_graphs(path := tmp_path / "ours-0.npz", {"safe": complete(3), "default": TWO_TRIANGLES})
    with pytest.warns(UserWarning, match="took default, unless pick=NAME"):
        assert by_ids(read_graph(path)) == by_ids(TWO_TRIANGLES)
    assert by_ids(read_graph(path, pick="safe")) == by_ids(complete(3))
    with pytest.raises(InputError, match="a study's labels"):
        read_graph(STORED / "labels/borders.npz")
