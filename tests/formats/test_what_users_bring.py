"""One graph, as other programs and people write it."""

import bz2
import gzip
import io
import json
import lzma
import tarfile

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import io as scipy_io
from scipy import sparse

from cliqueprune import read_graph
from cliqueprune.formats import Options, read_file
from tests.server import archive
from tests.support import by_ids

PAIRS = [
    (0, 1),
    (0, 2),
    (0, 3),
    (1, 2),
    (1, 3),
    (2, 3),
    (3, 4),
    (3, 5),
    (3, 6),
    (4, 5),
    (4, 6),
    (5, 6),
    (6, 7),
]
NUMBERS, FROM_ONE = list(range(8)), list(range(1, 9))
WORDS = ["TP53", "mdm2", "Zoë", "ATM", "e", "c", "p", "#tag"]
PLAIN_WORDS = [*WORDS[:7], "h"]
SURNAMES = [f"{word}, Jr" for word in PLAIN_WORDS]
NODES = [f"node{number}" for number in FROM_ONE]
PHRASES = ["New York", "Smith, J.", 'the "hub"', "a;b", "007", "7", "NA", "x"]


def lines(pattern, ids=NUMBERS, top=""):
    return top + "".join(
        pattern.format(ids[u], ids[v], i=i) + "\n" for i, (u, v) in enumerate(PAIRS)
    )


def network(ids):
    graph = nx.Graph()
    graph.add_nodes_from(ids)
    graph.add_edges_from([(ids[u], ids[v]) for u, v in PAIRS], weight=0.5)
    return graph


def frame(ids, columns=("source", "target")):
    return pd.DataFrame([(ids[u], ids[v]) for u, v in PAIRS], columns=columns)


def tar(text):
    with tarfile.open(fileobj=(packed := io.BytesIO()), mode="w:bz2") as files:
        for name in "g/README.g", "g/meta.g", "g/out.g":
            (member := tarfile.TarInfo(name)).size = len(text)
            files.addfile(member, io.BytesIO(text.encode()))
    return packed.getvalue()


def saved(save):
    save(stream := io.BytesIO())
    return stream.getvalue()


MATRIX = nx.to_numpy_array(network(NUMBERS))
EDGES = lines("{} {}")
FILES = {
    "tabs and spaces": (lines(" {} \t {}  "), NUMBERS),
    "old Mac line ends": (EDGES.replace("\n", "\r"), NUMBERS),
    "bars": (lines("{}|{}", PLAIN_WORDS), PLAIN_WORDS),
    "space after comma": (lines("{}, {}"), NUMBERS),
    "quoted": (lines('"{}","{}"', top='"FROM","TO"\n'), NUMBERS),
    "decimal commas, no header": (lines("{};{};0,5"), NUMBERS),
    "decimal commas after spaces": (lines("{} {} 0,5", PLAIN_WORDS), PLAIN_WORDS),
    "Excel's hint": (lines("{};{}", top="sep=;\n"), NUMBERS),
    "empty rows and columns": (lines("{},{},,\n,,,", top="Export,,,\n,,,\nFrom,To,,\n"), NUMBERS),
    "empty first column": (lines(",{},{}", top=",from,to\n"), NUMBERS),
    "two titles": (
        lines("{}\t{}", PLAIN_WORDS, "Table S1\nMarch 2020\n\nGene A\tGene B\n"),
        PLAIN_WORDS,
    ),
    "unknown header over numbers": (lines("{},{}", top="Absender,Empfänger\n"), NUMBERS),
    "unknown header over weights": (
        lines("{},{},2.5", PLAIN_WORDS, "von,nach,Gewicht\n"),
        PLAIN_WORDS,
    ),
    **{
        f"headed {top}": (lines("{},{}", PLAIN_WORDS, f"{top}\n"), PLAIN_WORDS)
        for top in (
            "name,friend",
            "Author,Co-author",
            "Town A,Town B",
            "Ort1,Ort2",
            "userId,itemId",
        )
    },
    "dates first": (lines("2020-01-{i},{},{}", PLAIN_WORDS, "Date,Caller,Callee\n"), PLAIN_WORDS),
    "a pair of headings": (lines("x,{},{}", PLAIN_WORDS, "Team,Member 1,Member 2\n"), PLAIN_WORDS),
    "names like headings": (lines("{},{}", NODES), NODES),
    "names like their headings": (lines("{},{}", NODES, "node1,node2\n"), NODES),
    "commas in names between semicolons": (lines("{};{}", SURNAMES), SURNAMES),
    "commas in names between bars": (lines("{}|{}", SURNAMES), SURNAMES),
    "semicolons in a further column": (lines("{},{},x;y", PLAIN_WORDS), PLAIN_WORDS),
    "joined files": (lines("{},{}", top="from,to\n") * 2, NUMBERS),
    "hashtags": (lines("{1},{0}", WORDS), WORDS),
    "comments at the end of lines": (lines("{} {} # edge {i}", PLAIN_WORDS), PLAIN_WORDS),
    "negative ids": (lines("{} {}", list(range(-4, 4))), list(range(-4, 4))),
    "size line": (lines("{} {}", FROM_ONE, "8 8 13\n"), FROM_ONE),
    **{
        name: (lines("{},{}", WORDS).encode(name), WORDS)
        for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    },
    "pandas": (frame(PHRASES).to_csv(), PHRASES),
    "pandas, unnamed columns": (frame(NUMBERS, (0, 1)).to_csv(), NUMBERS),
    "pandas, index and no header": (frame(PLAIN_WORDS).to_csv(header=False), PLAIN_WORDS),
    "pandas, floats": (frame(NUMBERS).astype({"target": float}).to_csv(index=False), NUMBERS),
    "pandas, weight first": (
        frame(NUMBERS).assign(w=3)[["w", "target", "source"]].to_csv(sep="\t"),
        NUMBERS,
    ),
    "pandas, matrix": (nx.to_pandas_adjacency(network(PHRASES)).to_csv(), PHRASES),
    "pandas, numbered matrix": (pd.DataFrame(MATRIX).to_csv(), NUMBERS),
    "pandas, matrix without index": (pd.DataFrame(MATRIX > 0).to_csv(index=False), NUMBERS),
    "R's table": (
        '"from" "to"\n' + "".join(f'"{i}" {u} {v}\n' for i, (u, v) in enumerate(PAIRS, 1)),
        NUMBERS,
    ),
    "NumPy text": (saved(lambda f: np.savetxt(f, PAIRS)), NUMBERS),
    "NumPy text matrix": (saved(lambda f: np.savetxt(f, MATRIX)), NUMBERS),
    "NumPy triangle": (saved(lambda f: np.savetxt(f, np.triu(MATRIX > 0), "%d", ",")), NUMBERS),
    "NumPy pairs": (saved(lambda f: np.save(f, np.transpose(PAIRS))), NUMBERS),
    "NumPy matrix": (saved(lambda f: np.save(f, MATRIX)), NUMBERS),
    "SciPy npz": (saved(lambda f: sparse.save_npz(f, sparse.csr_array(MATRIX))), NUMBERS),
    "SciPy sparse mtx": (saved(lambda f: scipy_io.mmwrite(f, sparse.coo_array(MATRIX))), FROM_ONE),
    "SciPy array mtx": (saved(lambda f: scipy_io.mmwrite(f, MATRIX)), FROM_ONE),
    **{
        f"NetworkX {write.__name__} {ids[0]}": (
            saved(lambda f, w=write, i=ids: w(network(i), f)),
            ids,
        )
        for write in (
            nx.write_edgelist,
            nx.write_weighted_edgelist,
            nx.write_adjlist,
            nx.write_multiline_adjlist,
            nx.write_graphml,
            nx.write_gml,
            nx.write_pajek,
            nx.write_gexf,
        )
        for ids in (NUMBERS, PLAIN_WORDS)
    },
    "NetworkX JSON": (json.dumps(nx.node_link_data(network(PHRASES), edges="links")), PHRASES),
    "Cytoscape JSON": (json.dumps(nx.cytoscape_data(network(PHRASES))), PHRASES),
    "Cytoscape SIF": (lines("{}\tpp\t{}", PLAIN_WORDS), PLAIN_WORDS),
    "Cytoscape table": (
        lines('"{i}","pp","{} (pp) {}"', WORDS, '"SUID","interaction","name"\n'),
        WORDS,
    ),
    "Gephi table": (
        lines("{},{},Undirected,{i},,1", top="Source,Target,Type,Id,Label,Weight\n"),
        NUMBERS,
    ),
    "Gephi matrix": (nx.to_pandas_adjacency(network(PLAIN_WORDS)).to_csv(sep=";"), PLAIN_WORDS),
    "KONECT": (tar(lines("{}\t{} 1 {i}", FROM_ONE, "% sym unweighted\n% 13 8 8\n")), FROM_ONE),
    "SNAP": (
        gzip.compress(lines("{}\t{}", top="# Nodes: 8\n# FromNodeId\tToNodeId\n").encode()),
        NUMBERS,
    ),
    "PACE": (lines("{} {}", FROM_ONE, "c a comment\np tw 8 13\n"), FROM_ONE),
    "DIMACS in capitals": (lines("E {} {}", FROM_ONE, "C note\nP EDGE 8 13\n"), FROM_ONE),
    "METIS with weights": (
        "8 13 11\n"
        + "".join(
            "5 " + " ".join(f"{v + 1} 9" for v in network(NUMBERS)[u]) + "\n" for u in NUMBERS
        ),
        FROM_ONE,
    ),
    "bzip2": (bz2.compress(EDGES.encode()), NUMBERS),
    "xz": (lzma.compress(EDGES.encode()), NUMBERS),
    "zip that tries to leave": (archive("../../graph.edges", EDGES), NUMBERS),
}


def expected(ids):
    return set(ids), {frozenset([ids[u], ids[v]]) for u, v in PAIRS}


@pytest.mark.parametrize("name", FILES)
def test_the_content_alone_gives_the_graph(name, tmp_path):
    content, ids = FILES[name]
    (path := tmp_path / "graph").write_bytes(
        content.encode() if isinstance(content, str) else content
    )
    assert by_ids(read_file(path).graph) == expected(ids)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("format", ["graphml", "gml", "pajek"])
def test_what_igraph_writes(format, tmp_path):
    graph = igraph.Graph(
        PAIRS,
        vertex_attrs={"name": PLAIN_WORDS, "id": PLAIN_WORDS}
        if format == "pajek"
        else {"name": PLAIN_WORDS},
    )
    graph.write(str(tmp_path / "graph"), format)
    assert by_ids(read_file(tmp_path / "graph").graph) == expected(PLAIN_WORDS)


AMBIGUOUS = [
    (lines("{},{}", PLAIN_WORDS, "von,nach\n"), "--header", {"header": True}, PLAIN_WORDS),
    (lines("{} {}", FROM_ONE, "8 13\n"), "--header", {"header": True}, FROM_ONE),
    (
        "Name,Friend 1,Friend 2,Friend 3\n"
        + "".join(",".join([v, *[*network(PLAIN_WORDS)[v]][-3:]]) + "\n" for v in PLAIN_WORDS),
        "--format adjlist",
        {"format": "adjlist", "header": True},
        PLAIN_WORDS,
    ),
    (lines("{i},{},{}"), "--columns 2,3", {"columns": (2, 3)}, NUMBERS),
    (lines("{} binds {}", PLAIN_WORDS), "--columns", {"columns": (1, 3)}, PLAIN_WORDS),
    (lines("{} {}", [*"0123456", "x"]), "line 13.*--names", {"names": True}, [*"0123456", "x"]),
    (lines("0.{i}5 {} {}"), "not a whole number", {"columns": (2, 3)}, NUMBERS),
    (
        "0 1 2 3\n1 2 3\n2 3\n3 4 5 6\n4 5 6\n5 6\n6 7\n",
        "--format adjlist",
        {"format": "adjlist"},
        NUMBERS,
    ),
]


@pytest.mark.parametrize(("text", "hint", "options", "ids"), AMBIGUOUS)
def test_an_ambiguous_file_names_the_option_that_settles_it(text, hint, options, ids, tmp_path):
    (path := tmp_path / "graph").write_text(text)
    with pytest.raises(ValueError, match=hint):
        read_file(path)
    assert by_ids(read_file(path, Options(**options)).graph) == expected(ids)


def test_a_weight_of_zero_is_an_edge_and_a_warning(tmp_path):
    (path := tmp_path / "graph").write_text(lines("{},{},{i}", top="from,to,Weight\n"))
    with pytest.warns(UserWarning, match="weight is 0"):
        assert by_ids(read_graph(path)) == expected(NUMBERS)
    path.write_text(lines("{},{},0.5", top="from,to,Weight\n"))
    assert not read_file(path).warnings


def test_another_code_page_is_a_warning_and_an_option(tmp_path):
    ids = list("абвгдежз")
    (path := tmp_path / "graph").write_bytes(lines("{},{}", ids).encode("cp1251"))
    assert "--encoding" in read_file(path).warnings[0]
    assert by_ids(read_file(path, Options(encoding="cp1251")).graph) == expected(ids)


def test_two_unicode_forms_of_a_name_are_one_vertex(tmp_path):
    path = tmp_path / "towns.csv"
    path.write_text("source,target\nS\u00e8te,Agde\nAgde,Arles\nArles,Se\u0300te\n", "utf-8")
    with pytest.warns(UserWarning, match="Unicode form"):
        graph = read_graph(path)
    assert (graph.ids.tolist(), graph.n_edges) == (["S\u00e8te", "Agde", "Arles"], 3)
    assert read_graph(path, names=True).n_vertices == 4


@pytest.mark.parametrize(
    "twin",
    ["Ann\u00a0O'Neil", "Ann O’Neil", "Ann  O'Neil", "ANN O'NEIL", "Ann O'Neil.", "Ａnn O'Neil"],
)
def test_names_that_look_alike_are_a_warning(twin, tmp_path):
    (path := tmp_path / "graph").write_text(f"from,to\nAnn O'Neil,Bo\nBo,{twin}\n", "utf-8")
    with pytest.warns(UserWarning, match="are different vertices"):
        assert read_graph(path).n_vertices == 3
