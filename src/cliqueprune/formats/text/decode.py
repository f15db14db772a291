"""Turns text of any encoding and line end into UTF-8 with line feeds."""

import codecs
import re

from cliqueprune import limits
from cliqueprune.errors import InputError
from cliqueprune.formats.text.source import Source, line_error

MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def normalise(source: Source) -> None:
    data = source.data
    if encoding := source.options.encoding or _evident_encoding(data):
        data = _recode(data, encoding)
        source.notes.append(f"encoding {encoding}")
    elif not data.isascii() and not _is_utf8(data):
        # Any one-byte code page gives the same graph; only the spelling of names is at stake.
        data = "".join(map(_WESTERN.__getitem__, data)).encode()
        source.warnings.append("not UTF-8: read as Windows-1252, unless --encoding NAME")
    data = data.removeprefix(codecs.BOM_UTF8).removesuffix(b"\x1a")
    if b"\r" in data:
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if data.startswith(b"```"):  # copied from Markdown
        data = re.sub(rb"(?m)^```.*$", b"", data)
    if (zero := data.find(b"\0")) >= 0:
        raise line_error(data.count(b"\n", 0, zero) + 1, "binary data where text was expected")
    _check_line_lengths(data)
    source.data = data


_WESTERN = [bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256)]


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS.items():
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for zeros, letters, encoding in (1, 0, "utf-16-le"), (0, 1, "utf-16-be"):
        if head[zeros::2].count(0) > len(head) / 4 and 0 not in head[letters::2]:
            return encoding
    declared = re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", head)
    return declared[1].decode() if declared and declared[1].lower() != b"utf-8" else None


def _recode(data: bytes, encoding: str) -> bytes:
    try:
        return data.decode(encoding).encode()
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}") from None
    except UnicodeError as error:
        raise InputError(f"not valid {encoding} ({error}); pass --encoding NAME") from None


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True


def _check_line_lengths(data: bytes) -> None:
    start, limit = 0, limits.MAX_LINE_BYTES
    while len(data) - start > limit:
        end = data.rfind(b"\n", start, start + limit + 1)
        if end < 0:
            number = data.count(b"\n", 0, start) + 1
            raise line_error(number, f"longer than the limit of {limit:,} bytes")
        start = end + 1
