"""Downloads into a cache that studies share. Only a file that passes its check gets in."""

import gzip
import hashlib
import re
import tempfile
import threading
import time
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar
from urllib.parse import urlsplit

import requests
import tenacity
import urllib3
from tqdm import tqdm

from cliqueprune import limits
from cliqueprune.errors import InputError

Checked = TypeVar("Checked")

LONGEST_PAUSE = 120
PROBE_SECONDS = 4


class Busy(Exception):
    """A failure that may pass, with the seconds that the server asked us to wait."""

    def __init__(self, cause: str, wait: float = 0) -> None:
        super().__init__(cause)
        self.wait = wait


class Silent(Busy):
    """No server answers."""


def cache_path(url: str, cache: str) -> Path:
    url = url.partition("#")[0]
    name = re.sub(r"[^\w.-]", "_", urlsplit(url).path.rpartition("/")[2])[-80:]
    return Path(cache).expanduser() / f"{hashlib.sha256(url.encode()).hexdigest()[:16]}-{name}"


def download(
    url: str,
    check: Callable[[Path], Checked],
    last_resort: bool,
    cache: str,
    timeout: float = 60,
    attempts: int = 5,
    backoff: float = 2,
) -> Checked:
    """Returns what `check` makes of the file, or raises InputError. A silent server is waited for
    only as a last resort, or a dead site would hold up every graph."""
    target = cache_path(url, cache)
    if target.exists():
        with suppress(InputError):  # otherwise the cached copy is stale or damaged
            return check(target)

    def pause(state: tenacity.RetryCallState) -> float:
        asked = getattr(state.outcome and state.outcome.exception(), "wait", 0)
        return min(LONGEST_PAUSE, max(asked, backoff * 2 ** (state.attempt_number - 1)))

    retrying = tenacity.Retrying(
        retry=tenacity.retry_if_exception_type(Busy)
        & tenacity.retry_if_not_exception_type(() if last_resort else Silent),
        stop=tenacity.stop_after_attempt(attempts),
        wait=pause,
        reraise=True,
    )
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".part-") as folder:
        draft = Path(folder, target.name)
        try:
            retrying(_transfer, url, draft, timeout)
            checked = check(draft)
        except (Busy, InputError) as error:
            raise InputError(f"{url}: {str(error).removeprefix(f'{draft}: ')}") from None
        draft.replace(target)
    return checked


def any_host_answers(urls: Iterable[str]) -> bool:
    answered = threading.Event()

    def probe(url: str) -> None:
        with suppress(requests.RequestException):
            requests.head(url, timeout=PROBE_SECONDS)
            answered.set()

    # A name look-up obeys no time-out, so the probes must not hold the process back.
    hosts = {urlsplit(url).netloc: url for url in urls}
    probes = [threading.Thread(target=probe, args=[url], daemon=True) for url in hosts.values()]
    deadline = time.monotonic() + PROBE_SECONDS
    for thread in probes:
        thread.start()
    for thread in probes:
        thread.join(max(0, deadline - time.monotonic()))
    return answered.is_set()


def _transfer(url: str, draft: Path, timeout: float) -> None:
    try:
        response = requests.get(
            url, headers={"Accept-Encoding": "gzip"}, stream=True, timeout=timeout
        )
    except requests.RequestException as error:
        raise Silent(f"the transfer failed ({type(error).__name__})") from None
    with response:
        status = f"HTTP {response.status_code} {response.reason}"
        if response.status_code in (408, 429) or response.status_code >= 500:
            raise Busy(status, _asked_pause(response))
        if response.status_code != 200:
            raise InputError(status)
        try:
            _save(response, draft)
        except (urllib3.exceptions.HTTPError, EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise Busy(f"the transfer failed ({type(error).__name__})") from None


def _asked_pause(response: requests.Response) -> float:
    """The server may give seconds, or a date."""
    try:
        return urllib3.Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    except urllib3.exceptions.InvalidHeader:
        return 0


def _save(response: requests.Response, draft: Path) -> None:
    """requests would take the start of a compressed reply for the whole; gzip does not."""
    encoding = response.headers.get("Content-Encoding", "identity").lower()
    if encoding not in ("identity", "gzip", "x-gzip"):
        raise InputError(f"the reply has the encoding {encoding}, which was not asked for")
    body = response.raw if encoding == "identity" else gzip.GzipFile(fileobj=response.raw)
    length = response.headers.get("Content-Length", "")
    size = int(length) if length.isdecimal() and encoding == "identity" else None
    bar = tqdm(desc=draft.name, total=size, unit="B", unit_scale=True, mininterval=2)
    with bar, draft.open("wb") as stream:
        while piece := body.read(2**16):
            bar.update(stream.write(piece))
            if bar.n > limits.MAX_UNPACKED_BYTES:
                raise InputError(f"larger than {limits.MAX_UNPACKED_BYTES:,} bytes")
