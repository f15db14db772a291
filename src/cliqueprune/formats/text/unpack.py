"""Takes a file out of its compression and its archive, known by content, in memory alone."""

import io
import os
import re
import sys
from typing import IO, Any

from cliqueprune import limits
from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import Source

COMPRESSIONS = {b"\x1f\x8b": "gzip", b"BZh": "bz2", b"\xfd7zXZ\0": "lzma"}
NOT_READ = {
    b"\x28\xb5\x2f\xfd": "compressed with zstd; unpack it first",
    b"7z\xbc\xaf": "a 7-Zip archive; unpack it first",
    b"Rar!\x1a": "a RAR archive; unpack it first",
    b"PAR1\x15": "a Parquet file; save the table as CSV",
    b"%PDF-": "a PDF document, not a graph",
    b"\x89PNG": "an image, not a graph",
    b"\x80\x04\x95": "a Python pickle, which is never opened; save the graph as GraphML",
    b"\x80\x05\x95": "a Python pickle, which is never opened; save the graph as GraphML",
}
SIDE_FILE = re.compile(
    r"(readme|licen[cs]e|meta\.|ent\.|\.).*|.*(\.(html?|md|pdf|png|bib|nodes|types)|_labels)"
)
# What is said about the vertices and edges of a graph that is in another file.
ANNEX = re.compile(
    r"(.*[._-])?((node|vertex|link|edge|graph)_(attr|attribute|label|feature|name)s?"
    r"|graph_(idx|indicator)|nodes|vertices|node_?list|labels|coords?)(\.(txt|csv|tsv|mtx))?"
)
MAX_LAYERS = 4


def unpack(source: Source) -> None:
    for _ in range(MAX_LAYERS + 1):
        for magic, what in NOT_READ.items():
            if source.data.startswith(magic):
                raise InputError(f"this is {what}")
        kind = _layer(source.data)
        if kind is None:
            return
        try:
            opened = None if kind == "workbook" else _open(kind, source)
        except (InputError, MemoryError):
            raise
        except Exception as error:  # each decoder has its own errors
            raise InputError(f"the {kind} data is damaged or cut short: {error}") from None
        if opened is None:
            from cliqueprune.formats.text.workbook import open_workbook

            return open_workbook(source)
        source.data, source.name = opened
        is_archive = kind in ("zip", "tar")
        source.notes.append(f"took {source.name} from the {kind} archive" if is_archive else kind)
    raise InputError(f"more than {MAX_LAYERS} layers of compression")


def content_of(path: str | os.PathLike[str]) -> bytes:
    if os.fspath(path) == "-":
        return read_all(sys.stdin.buffer)
    try:
        with open(path, "rb") as stream:
            check_unpacked(size := os.fstat(stream.fileno()).st_size)
            return stream.read() if size else read_all(stream)
    except OSError as error:
        raise InputError(error.strerror) from None


def read_all(stream: IO[bytes]) -> bytes:
    whole = io.BytesIO()
    while piece := stream.read(2**24):
        whole.write(piece)
        check_unpacked(whole.tell())
    return whole.getvalue()


def check_unpacked(size: int) -> None:
    if size > limits.MAX_UNPACKED_BYTES:
        raise InputError(f"the content exceeds the limit of {limits.MAX_UNPACKED_BYTES:,} bytes")
    limits.check_memory(2 * size, f"{size:,} bytes of content or more")


def _layer(data: bytes) -> str | None:
    if data.startswith(b"BZh") and data[4:10] not in (b"1AY&SY", b"\x17rE8P\x90"):
        return None
    for magic, kind in COMPRESSIONS.items():
        if data.startswith(magic):
            return kind
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return "workbook"
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return None if b"format.npy" in data[-8192:] else "zip"  # SciPy's .npz, or a study's
    return "tar" if data[257:262] == b"ustar" and b"\0" in data[:257] else None


def _open(kind: str, source: Source) -> tuple[bytes, str] | None:
    """The content and its name, or None for a workbook, which is a zip archive too."""
    data, name = source.data, source.name
    library: Any = __import__({"zip": "zipfile", "tar": "tarfile"}.get(kind, kind))
    if kind == "zip":
        archive = library.ZipFile(io.BytesIO(data))
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            check_unpacked(sum(member.file_size for member in archive.infolist()))
            return None
        member = _graph_member(source, [m.filename for m in archive.infolist() if not m.is_dir()])
        check_unpacked(archive.getinfo(member).file_size)
        return read_all(archive.open(member)), os.path.basename(member)
    if kind == "tar":
        archive = library.open(fileobj=io.BytesIO(data))
        member = _graph_member(source, [m.name for m in archive if m.isfile()])
        return read_all(archive.extractfile(member)), os.path.basename(member)
    for suffix in ".gz", ".bz2", ".xz":
        name = name.removesuffix(suffix)
    return read_all(library.open(io.BytesIO(data))), name


def _graph_member(source: Source, members: list[str]) -> str:
    names = {member: os.path.basename(member).lower() for member in members}
    files = [member for member in members if not SIDE_FILE.fullmatch(names[member])]
    graphs = [member for member in files if not ANNEX.fullmatch(names[member])] or files
    if not graphs:
        raise InputError("the archive holds no graph file")
    if any(re.search("graph_(idx|indicator)", name) for name in names.values()):
        source.warnings.append("the archive may be a collection of graphs: they are read as one")
    if len(graphs) == 1:
        return graphs[0]
    if source.options.pick is None:
        raise InputError(
            f"the archive holds {len(graphs)} files that may be the graph "
            f"({', '.join(graphs[:5])}); choose one with --pick NAME"
        )
    return graphs[source.pick(graphs)]
