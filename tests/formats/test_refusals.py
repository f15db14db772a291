import gzip
import io
import zipfile

import pytest

from cliqueprune import InputError, limits, read_graph


def zipped(*names):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as files:
        for name in names:
            files.writestr(name, "1 2\n")
    return packed.getvalue()


REFUSED = [
    (b"", "empty"),
    (b"# nothing\n", "only comments"),
    (b"1 2\n2 3\n3\n1 3\n", "line 3: an edge needs two"),
    (b"from,to\n1,2\n2,\n", "line 3"),
    (b"1 2\n2 3\n3 \x00\n", "line 3: binary"),
    (b'a,b\nb,"c\nc,a\n', "line 2: a quote"),
    (b"a b\nb c\nNew York a\nc a\n", "line 3: 3 cells"),
    (b"from,to\nAda,Bo\nAda,Smith, J\nBo,Cy\n", "line 3: .* quote names that hold ','"),
    (b"Ada,Bo,1\nAda,Cy,1\nSmith, J,Bo,1\nBo,Cy,1\n", "line 3: 4 cells"),
    (b"user1,user8\nuser3,user4\nuser4,user5\nuser5,user3\n", "header or an edge"),
    (b"from,to\n1,2\n#REF!,3\n2,3\n", "line 3: #REF! is a spreadsheet"),
    (b"1;2\n2;1.000\n1;3\n", "thousands"),
    (b"1.23457E+11,2\n2,3\n", "lost digits"),
    (b"Id,Label\n1,a\n2,b\n", "table of vertices"),
    (b"0,1,1\n1,0,1\n1,1,0\n0,0,1\n1,0,0\n", "not square"),
    (b"p edge 3 3\ne 1 2\n", "3 entries declared and 1 found"),
    (b"p edge 3 1\ne 0 1\n", "line 2: vertex 0"),
    (b"p edge 3 1\ne 1 x\n", "line 2: expected two"),
    (b"p edge 3 99999999999999\n", "limit"),
    (b"11\np edge 9 1\n\x00\x80", "cut short"),
    (
        b"%%MatrixMarket matrix coordinate pattern general\n3 3 1\n1 99999999999999999999999\n",
        "line 3",
    ),
    (b"*Vertices 99999999999\n", "limit"),
    (b"<graphml><graph><node", "graph: "),
    (b"digraph G {\na -> b\n}", "DOT"),
    (b'{"a": 1}', "JSON needs"),
    (b"\n<HTML><body>Too many requests", "web page"),
    (gzip.compress(b"1 2\n" * 999)[:-9], "cut short"),
    (zipped("a.edges", "b.edges"), "2 files"),
    (zipped("[Content_Types].xml"), "save the sheet as CSV"),
    (zipped("readme.html"), "no graph"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_the_error_names_file_and_cause(content, cause, tmp_path):
    (path := tmp_path / "graph").write_bytes(content)
    with pytest.raises(InputError, match=cause) as error:
        read_graph(path)
    assert str(error.value).startswith(str(path))


@pytest.mark.parametrize(
    ("limit", "content"),
    [
        ("MAX_UNPACKED_BYTES", gzip.compress(b"1 2\n" * 999)),
        ("MAX_LINE_BYTES", b"1 2\n2 " + b"3" * 999),
        ("MAX_EDGES", b"1 2\n" * 999),
    ],
    ids=["unpacked size", "line length", "edges"],
)
def test_limits(limit, content, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, limit, 500)
    (path := tmp_path / "graph").write_bytes(content)
    with pytest.raises(InputError, match="limit of 500"):
        read_graph(path)
