"""Kinds of table that pass for another graph, each on random graphs and as programs save it."""

import csv
import io
import re
import shlex
from itertools import combinations

import click
import networkx as nx
import numpy as np
import openpyxl
import pytest

from cliqueprune import InputError
from cliqueprune.cli.options import common_options
from cliqueprune.formats import Options, read_file
from tests.support import by_ids

TREES = re.findall(r"\w+", "Alder Birch Cedar Damson Elder Fir Gorse Hazel Ivy Juniper Kauri Larch")
TREES += ["Maple", "Nutmeg", "Oak"]
SEEDS = range(4)


def delimited(rows, **dialect):
    csv.writer(text := io.StringIO(), **dialect).writerows(rows)
    return text.getvalue()


def european(rows):
    """With semicolons and decimal commas, and each row as long as the longest."""
    rows = [[str(c).replace(".", ",") if isinstance(c, float) else c for c in row] for row in rows]
    width = max(map(len, rows))
    padded = [row + [""] * (width - len(row)) for row in rows]
    return delimited(padded, delimiter=";").encode("utf-8-sig")


def workbook(*sheets, last_title=None):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    sheet.title = last_title or sheet.title
    book.save(stream := io.BytesIO())
    return stream.getvalue()


SAVERS = {
    "csv": lambda rows: delimited(rows, lineterminator="\n").encode(),
    "Unicode text": lambda rows: delimited(rows, delimiter="\t").encode("utf-16"),
    "European": european,
    "workbook": workbook,
}


@pytest.fixture(params=SAVERS)
def save(request, tmp_path):
    def save(rows, name="table"):
        (path := tmp_path / name).write_bytes(SAVERS[request.param]([list(row) for row in rows]))
        return path

    return save


def network(seed, ids=TREES, density=0.4):
    graph = nx.gnp_random_graph(8 + seed % 7, density, seed)
    nx.add_path(graph, graph)
    return nx.relabel_nodes(graph, dict(enumerate(ids)))


def whole(graph):
    return set(graph), set(map(frozenset, graph.edges))


def read(path, **options):
    return by_ids(read_file(path, Options(**options)).graph)


def advised(path, **options):
    """The readings that the refusal's advice leads to, in its order."""
    with pytest.raises(InputError) as refusal:
        read(path, **options)
    command = click.command()(common_options(lambda reader, as_json: found.append(reader.options)))
    found = []
    for advice in str(refusal.value).partition("; pass ")[2].split(", or "):
        command(shlex.split(re.sub(r" (if|for|to) .*", "", advice)), standalone_mode=False)
    given = ({k: v for k, v in vars(o).items() if v != getattr(Options(), k)} for o in found)
    return [read(path, **options | more) for more in given]


def matrix(graph, yes=1, no=0, corner=""):
    rows = ([u, *(yes if graph.has_edge(u, v) else no for v in graph)] for u in graph)
    return [[corner, *graph], *rows]


def with_totals(rows, name, below=True, beside=True):
    if beside:
        rows = [[*rows[0], name], *([*row, sum(row[1:])] for row in rows[1:])]
    return rows + [[name, *map(sum, list(zip(*rows[1:], strict=True))[1:])]] * below


def with_column(rows, place, heading, cells):
    cells = [heading, *(cells[r % len(cells)] for r in range(len(rows) - 1))]
    return [[*row[:place], cell, *row[place:]] for row, cell in zip(rows, cells, strict=True)]


def upper(rows):
    """Without the first column and the last row, which a triangle leaves empty."""
    body = ([row[0], *[""] * r, *row[r + 2 :]] for r, row in enumerate(rows[1:-1]))
    return [["", *rows[0][2:]], *body]


MATRICES = {
    "totals": lambda g: with_totals(matrix(g), "Total"),
    "totals in any language": lambda g: with_totals(matrix(g, 3), "Yhteensä"),
    "totals below": lambda g: with_totals(matrix(g), "Razem", beside=False),
    "totals beside": lambda g: with_totals(matrix(g, 2), "Sum", below=False),
    "attributes": lambda g: with_column(matrix(g, corner="name"), 1, "age", [31, 45, 27]),
    "a group": lambda g: with_column(matrix(g, 0.5), 99, "group", ["north", "south"]),
    "numbers before the labels": lambda g: with_column(
        matrix(g, corner="name"), 0, "no", range(99)
    ),
    "a title": lambda g: [["Who knows whom"], *matrix(g, corner="who")],
    "capitals above": lambda g: [[str(c).upper() for c in matrix(g)[0]], *matrix(g)[1:]],
    "R's headings": lambda g: [
        ["", *(f"X{v}" if isinstance(v, int) else v for v in g)],
        *matrix(g)[1:],
    ],
    "x": lambda g: matrix(g, "x", ""),
    "X and dash": lambda g: matrix(g, "X", "-", "item"),
    "ticks and crosses": lambda g: matrix(g, "✓", "✗"),
    "x above the diagonal": lambda g: upper(matrix(g, "x", "")),
    "lower half": lambda g: [r[: i or None] for i, r in enumerate(matrix(g))],
    "upper half": lambda g: upper(matrix(g)),
    "upper half, flush left": lambda g: [
        [r[0], *r[i or 1 :]] for i, r in enumerate(matrix(g, corner="id"))
    ],
}


@pytest.mark.parametrize("kind", MATRICES)
def test_a_matrix_is_found_by_its_labels(kind, save):
    for seed in SEEDS:
        graph = network(seed, TREES if seed % 3 else range(101, 120))
        assert read(save(MATRICES[kind](graph))) == whole(graph), seed


def test_a_column_that_may_be_a_vertex_is_asked_about(save):
    graph = network(1)
    assert advised(save(with_column(matrix(graph), 1, "sex", [0, 1]))) == [whole(graph)]


def test_a_matrix_that_its_labels_do_not_explain_is_no_list_of_edges(save):
    rows = with_totals(matrix(network(1)), "Total")
    for spoilt, cause in [
        ([row[1:] for row in rows[1:]], "sum of the others"),
        ([row[1:] for row in rows[1:-1]], "not square"),
        ([["about 0", *rows[1][2:-1]]] + [row[1:-1] for row in rows[2:-1]], "looks like a matrix"),
        ([row[::-1] for row in rows], "looks like a matrix"),
        ([row[1:] for row in with_column(rows, 1, "age", [31, 45, 27])], "looks like a matrix"),
        ([[0.5] * v for v in range(1, 9)] + [["Total", 9]], "triangle"),
    ]:
        with pytest.raises(InputError, match=cause) as refusal:
            read(save(spoilt), above=1)
        assert "pass" not in str(refusal.value).rpartition("table: ")[2]


def test_an_outlier_is_no_total(save):
    rows = [
        ["", *"ABCD"],
        ["A", 0, 1, 1, 2],
        ["B", 1, 0, 1, 2],
        ["C", 1, 1, 0, 2],
        ["D", 2, 2, 2, 0],
    ]
    assert read(save(rows), below=2) == whole(nx.complete_graph("ABCD"))


def test_a_hub_is_no_total(save):
    graph = nx.relabel_nodes(nx.windmill_graph(4, 3), dict(enumerate(TREES)))
    assert read(save(matrix(graph))) == whole(graph)


@pytest.mark.parametrize(
    ("row", "column", "cell", "cause"),
    [(0, 2, "Brich", "spell the labels"), (1, 4, "?", "no number"), (1, 4, "x", "both numbers")],
)
def test_a_spoilt_matrix_is_refused(row, column, cell, cause, save):
    rows = matrix(network(1))
    rows[row][column] = cell
    with pytest.raises(InputError, match=cause):
        read(save(rows))


def similarities(seed, diagonal):
    """At least 0.2 for an edge."""
    graph, dice = network(seed, range(20), 0.1), np.random.default_rng(seed)
    graph = nx.relabel_nodes(graph, dict(enumerate(dice.permutation(len(graph)).tolist())))
    edges = nx.to_numpy_array(graph, range(len(graph)))
    noise = np.tril(dice.uniform(-0.02, 0.02, edges.shape))
    return graph, (edges / 4 + noise + noise.T + diagonal * np.eye(len(graph))).round(5).tolist()


@pytest.mark.parametrize("half", ["lower", "upper"])
@pytest.mark.parametrize("diagonal", [0, 1])
@pytest.mark.parametrize("labelled", [False, True])
def test_triangles(half, diagonal, labelled, save):
    for seed in SEEDS:
        graph, values = similarities(seed, diagonal)
        rows = [
            row[: v + diagonal] if half == "lower" else row[v + 1 - diagonal :]
            for v, row in enumerate(values)
        ]
        if labelled:
            rows = [["", len(rows)]] * (seed % 2) + [[TREES[v], *r] for v, r in enumerate(rows)]
            graph = nx.relabel_nodes(graph, dict(enumerate(TREES)))
        path = save(filter(None, rows))
        assert read(path, above=0.2) == read(path, above=0.2, format="matrix") == whole(graph), seed


def test_a_triangle_of_whole_distances(save):
    graph, values = similarities(3, 0)
    rows = [[round(30 - 100 * cell) for cell in row[:v]] for v, row in enumerate(values) if v]
    assert read(save(rows, "plink.dist"), below=10) == whole(graph)


def test_a_diagonal_that_is_not_evident_is_asked_about(save):
    graph, values = similarities(0, 0.6)
    rows = [row[: v + 1] for v, row in enumerate(values)]
    with_diagonal, without = advised(save(rows), above=0.2)
    assert with_diagonal == whole(graph) == read(save(rows, "cohort.rel"), above=0.2)
    assert len(without[0]) == len(graph) + 1


PEOPLE = [(f"F{family}", person) for family in range(4) for person in range(1, 5)]


@pytest.mark.parametrize("columns", [None, ("IID1", "IID2")])
def test_people_of_different_families_differ(columns, save):
    graph = network(6, PEOPLE)
    rows = [[*u, *v, 0.25 * graph.has_edge(u, v)] for u, v in combinations(graph, 2)]
    path = save([["FID1", "IID1", "FID2", "IID2", "KINSHIP"], *rows])
    named = nx.relabel_nodes(graph, "{0[0]}:{0[1]}".format)
    assert read(path, above=0.1, columns=columns) == whole(named)


def test_one_column_may_give_the_family_of_both(save):
    rows = [[f, u, v, 0.25] for (f, u), (g, v) in combinations(PEOPLE, 2) if f == g]
    ids, edges = read(save([["FID", "ID1", "ID2", "Kinship"], *rows]))
    assert (ids, len(edges)) == ({f"{family}:{person}" for family, person in PEOPLE}, 24)


@pytest.mark.parametrize("header", [[], [["day", "person", "contact"]], [["Runde", "wer", "wen"]]])
@pytest.mark.parametrize("step", [0.2, 1, 20])
def test_a_first_column_of_times_is_asked_about(header, step, save):
    for seed in SEEDS:
        graph = network(seed, range(1, 20))
        pairs = np.random.default_rng(seed).permutation(list(graph.edges) * 2).tolist()
        rows = [[int(time * step) + 1, *pair] for time, pair in enumerate(pairs)]
        assert advised(save(header + rows))[0] == whole(graph), seed


def test_a_first_column_of_times_of_day(save):
    graph = network(2, range(20))
    rows = [[f"09:{minute:02}", *pair] for minute, pair in enumerate(graph.edges)]
    assert advised(save(rows)) == [whole(graph)]


def test_sorted_edges_with_whole_weights_are_no_contacts(tmp_path):
    for seed in range(100):
        graph, dice = network(seed, range(1, 20)), np.random.default_rng(seed)
        rows = [[u, v, dice.integers(1, 5 + seed % 12)] for u, v in sorted(graph.edges)]
        (path := tmp_path / "graph").write_text(delimited(rows))
        assert read(path) == whole(graph), seed


LISTINGS = {
    "commas": lambda near: ", ".join(map(str, near)),
    "semicolons": lambda near: ";".join(map(str, near)),
    "bars": lambda near: "|".join(map(str, near)),
    "lines": lambda near: "\n".join(map(str, near)),
    "spaces": lambda near: " ".join(map(str, near)),
    "Python": str,
}


@pytest.mark.parametrize("listing", LISTINGS)
@pytest.mark.parametrize("ids", [TREES, range(21, 40)], ids=["names", "numbers"])
def test_neighbours_in_one_cell(listing, ids, save):
    for seed in SEEDS:
        graph = network(seed, ids)
        graph.add_node(ids[-1])
        lists = {u: [v for v in graph[u] if seed % 2 or v > u] for u in graph}
        path = save([["id", "neighbours"], *([u, LISTINGS[listing](lists[u])] for u in graph)])
        try:
            assert read(path) == whole(graph), seed
        except InputError:
            assert advised(path)[0] == whole(graph), seed


@pytest.mark.parametrize("order", [(2, 0), (0, 2, 3), (0, 1, 2), (3, 2, 0)])
def test_the_column_of_lists_may_stand_anywhere(order, save):
    graph = network(3, range(21, 40))
    rows = [["id", "name", "friends", "remarks"]]
    rows += [[u, name, str(list(graph[u])), "seen"] for u, name in zip(graph, TREES, strict=False)]
    assert read(save([row[c] for c in order] for row in rows)) == whole(graph)


@pytest.mark.parametrize(("first", "other"), ["\t,", "\t ", " ,", ";,", ",;"])
@pytest.mark.parametrize("ids", [TREES, range(1, 20)], ids=["names", "numbers"])
def test_lists_with_two_signs_and_no_header(first, other, ids, tmp_path):
    for seed in SEEDS:
        graph = network(seed, ids)
        lists = {u: [v for v in graph[u] if seed % 2 or v > u] for u in graph}
        rows = (f"{u}{first}{other.join(map(str, near))}\n" for u, near in lists.items() if near)
        (path := tmp_path / "graph").write_text("".join(rows))
        try:
            assert read(path) == whole(graph), seed
        except InputError:
            assert advised(path)[0] == whole(graph), seed


def test_lists_beside_ids_with_a_point(tmp_path):
    graph = network(3, range(21, 40))
    (path := tmp_path / "graph").write_text(delimited([float(u), list(graph[u])] for u in graph))
    assert read(path) == whole(graph)


def test_prose_with_a_comma_is_no_graph_with_a_lone_vertex(tmp_path):
    (path := tmp_path / "notes.txt").write_text("From the lab, in May.\nAsk before sharing.\n")
    with pytest.raises(InputError, match="line 2: an edge needs two vertices"):
        read(path)
    path.write_text("source,target\nAcme Inc.,Bolt Ltd.\nBolt Ltd.,Cog Co.\nDyn Inc.,\n")
    assert len(read(path)[0]) == 4


def test_a_fence_of_markdown_is_no_vertex(tmp_path):
    (path := tmp_path / "graph").write_text(f"```csv\n{delimited(network(0).edges)}```\n")
    assert read(path) == whole(network(0))


def test_names_with_separators_are_no_lists(save):
    names = [f"{surname}, {name}" for surname in TREES[:4] for name in TREES[2:6]]
    for ids in names, [name.replace(",", "") for name in names], ["Ivy", "Fir", *names]:
        graph = network(4, ids)
        assert read(save([["from", "to"], *graph.edges])) == whole(graph)


def test_a_single_list_among_edges_is_asked_about(save):
    graph = network(2)
    path = save([["from", "to"], *graph.edges, ["Oak", "Alder, Birch"]])
    graph.add_edges_from([("Oak", "Alder"), ("Oak", "Birch")])
    assert advised(path)[0] == whole(graph)


@pytest.mark.parametrize("nobody", ["", "NA", "-"])
@pytest.mark.parametrize("ids", [[f"{t}{n}" for n in "xyz" for t in TREES], range(42)], ids=type)
@pytest.mark.parametrize("further", [[], [2.5]])
def test_a_row_without_a_target_is_a_vertex(nobody, ids, further, save):
    for lone in ids[8:9], ids[8:]:
        graph = network(0, ids)
        rows = [[*edge, *further] for edge in graph.edges] + [[v, nobody] for v in lone]
        graph.add_nodes_from(lone)
        assert read(save([["source", "target", *["weight"][: len(further)]], *rows])) == whole(
            graph
        )


@pytest.mark.parametrize("ids", [TREES, range(1, 20)], ids=["names", "numbers"])
def test_a_first_row_without_a_target(ids, save):
    graph = network(0, ids)
    graph.add_nodes_from(ids[-2:])
    assert read(save([[ids[-1], ""], *graph.edges, [ids[-2], ""]])) == whole(graph)


@pytest.mark.parametrize("last", ["Total", "Source: our survey", "Alder Birch"])
def test_a_remark_is_no_vertex(last, save):
    with pytest.raises(InputError, match="an edge needs two"):
        read(save([["from", "to"], *network(0).edges, [last, ""]]))


@pytest.mark.parametrize("header", [[], [["name", "friends"]]])
def test_ragged_lists(header, save):
    for seed in SEEDS:
        graph = network(seed)
        assert read(save(header + [[u, *graph[u]] for u in graph])) == whole(graph)
        path = save(header + [[u, *(v for v in graph[u] if v > u)] for u in graph])
        assert advised(path)[0] == whole(graph), seed


def test_rows_of_degrees_are_no_edges(save):
    for seed in SEEDS:
        graph = network(seed, range(seed % 2, 20))
        graph.add_node(len(graph) + seed % 2)
        assert read(save([[len(graph)], *graph.degree, *graph.edges])) == whole(graph), seed
    with pytest.raises(InputError, match="counts the vertices"):
        read(save([[len(graph)], *([v, 3] for v in graph), *graph.edges]))


def test_a_count_above_the_edges_is_a_doubt(save):
    graph = network(3, range(20))
    path = save([[len(graph)], *graph.edges])
    assert "may count the vertices" in read_file(path).warnings[-1]
    assert read(path) == read(path, header=True) == whole(graph)


def test_a_sheet_is_picked(tmp_path):
    one, other = network(1), network(2)
    (path := tmp_path / "book.xlsx").write_bytes(workbook(matrix(one), [], list(other.edges)))
    with pytest.raises(InputError, match="holds 2 graphs"):
        read(path)
    assert [read(path, pick=pick) for pick in ("Sheet", 2)] == [whole(one), whole(other)]
    path.write_bytes(workbook(matrix(one), [["From our survey"]], last_title="Read me"))
    assert read(path) == whole(one)
