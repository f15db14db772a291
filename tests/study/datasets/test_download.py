import hashlib

import pytest

from cliqueprune import InputError
from cliqueprune.study.datasets.folders import mirrored
from cliqueprune.study.datasets.obtain import obtain
from tests.server import archive, serving

TRIANGLE = archive(
    "g.mtx", "%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n2 1\n3 1\n3 2\n"
)


def get(server, cache, edges=None, sha256=None):
    settings = {"cache": str(cache), "timeout": 1, "attempts": 3, "backoff": 0.01}
    return obtain(f"{server.url}/g.zip", None, edges, sha256, settings)


@pytest.mark.parametrize("trouble", [429, 503, "cut", "stall"])
def test_a_passing_failure_is_retried_and_the_result_cached(trouble, tmp_path):
    with serving({"/g.zip": [trouble, TRIANGLE]}) as server:
        for _ in range(2):
            found = get(server, tmp_path, edges=3)
    assert (found.graph.n_edges, found.sha256) == (3, hashlib.sha256(TRIANGLE).hexdigest())
    assert server.requests["/g.zip"] == 2


@pytest.mark.parametrize(
    ("reply", "expected", "cause", "requests"),
    [
        (404, {}, "HTTP 404", 1),
        (429, {}, "HTTP 429", 3),
        ("cut", {}, "transfer failed", 3),
        (TRIANGLE[:-30], {}, "cut short", 1),
        (b"<!DOCTYPE html><p>Log in", {}, "web page", 1),
        (TRIANGLE, {"edges": 4}, "has 3 edges", 1),
        (TRIANGLE, {"sha256": "0" * 64}, "checksum", 1),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_nothing_bad_enters_the_cache(reply, expected, cause, requests, tmp_path):
    with serving({"/g.zip": [reply]}) as server, pytest.raises(InputError, match=cause):
        get(server, tmp_path, **expected)
    assert not list(tmp_path.iterdir()) and server.requests["/g.zip"] == requests


def test_a_damaged_cache_is_filled_again(tmp_path):
    with serving({"/g.zip": [TRIANGLE]}) as server:
        get(server, tmp_path)
        next(tmp_path.iterdir()).write_bytes(TRIANGLE[:50])
        assert get(server, tmp_path).graph.n_edges == 3


def test_a_mirror_matches_whole_names(tmp_path):
    for name in "C125.9.clq", "web.edges.gz", "web-2.edges", "web.html":
        (tmp_path / name).touch()
    assert mirrored(str(tmp_path), "web") == str(tmp_path / "web.edges.gz")
    assert mirrored(str(tmp_path), "C125") is None
