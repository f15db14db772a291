import gzip
import hashlib
from email.utils import formatdate
from time import time

import pytest

from cliqueprune import InputError
from cliqueprune.study.datasets.folders import mirrored
from cliqueprune.study.datasets.obtain import obtain
from tests.server import Raw, archive, serving

TRIANGLE = archive(
    "g.mtx", "%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n2 1\n3 1\n3 2\n"
)


PATH = b"".join(b"%d %d\n" % (v, v + 1) for v in range(5000))
ZIPPED = {"Content-Encoding": "gzip"}


def get(server, cache, edges=None, sha256=None, source="{}/g.zip"):
    settings = {"cache": str(cache), "timeout": 1, "attempts": 3, "backoff": 0.01}
    return obtain(source.replace("{}", server.url), None, edges, sha256, settings)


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
        (Raw(200, ZIPPED, gzip.compress(PATH)[:9000]), {}, "transfer failed", 3),
        (Raw(200, ZIPPED, gzip.compress(PATH)[:-4]), {}, "transfer failed", 3),
        (Raw(200, {"Content-Encoding": "br"}, PATH), {}, "encoding br", 1),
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


def test_a_whole_compressed_reply_is_unpacked(tmp_path):
    with serving({"/g.zip": [Raw(200, ZIPPED, gzip.compress(PATH))]}) as server:
        assert get(server, tmp_path, sha256=hashlib.sha256(PATH).hexdigest()).graph.n_edges == 5000


@pytest.mark.parametrize(("asked", "least", "most"), [("40", 40, 40), (40, 30, 40), ("soon", 0, 1)])
def test_the_pause_that_a_server_asks_for_is_kept(asked, least, most, tmp_path, monkeypatch):
    header = formatdate(time() + asked, usegmt=True) if isinstance(asked, int) else asked
    monkeypatch.setattr("time.sleep", (pauses := []).append)
    with serving({"/g.zip": [Raw(503, {"Retry-After": header}), TRIANGLE]}) as server:
        get(server, tmp_path)
    assert least <= max(pauses) <= most


def test_addresses_are_tried_in_order_and_each_may_have_its_own_options(tmp_path):
    with serving({}) as closed:
        pass
    replies = {"/page": [b"<!DOCTYPE html>"], "/c.clq": [b"p edge 4 1\ne 1 2\n"]}
    with serving(replies | {"/g.zip": [TRIANGLE]}) as server:
        source = f"{closed.url}/g.zip {{}}/a b.clq  {{}}/page {{}}/c.clq#--complement {{}}/g.zip"
        found = get(server, tmp_path, source=source)
        assert (found.graph.n_edges, found.address) == (5, f"{server.url}/c.clq")
        assert list(server.requests) == ["/a%20b.clq", "/page", "/c.clq"]
        with pytest.raises(InputError, match=r"/gone: HTTP 404.*/page: .*web page"):
            get(server, tmp_path, source="{}/gone {}/page")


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
