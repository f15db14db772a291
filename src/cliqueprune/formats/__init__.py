"""Readers and writers: bytes → text → a format's parser → Graph."""

from cliqueprune.formats.load import Keywords, load, read_graph
from cliqueprune.formats.parse import FORMATS
from cliqueprune.formats.read import Reading, read_file
from cliqueprune.formats.text.source import Options

__all__ = [
    "FORMATS",
    "Keywords",
    "Options",
    "Reading",
    "load",
    "read_file",
    "read_graph",
]
