import pytest

from cliqueprune.solvers.builtin.parts import crews, cut


@pytest.fixture
def tiny_parts(monkeypatch):
    """So that a small graph has many parts, and each is left unfinished at its first branching."""
    monkeypatch.setattr(cut, "LEAST_NODES", 40)
    monkeypatch.setattr(crews.Threads, "seconds", 0)
