"""Downloads into a cache that studies share. Only a file that passes its check gets in."""

import hashlib
import re
import tempfile
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar
from urllib.parse import urlsplit

import requests
import tenacity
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


def cache_path(url: str, cache: str) -> Path:
    name = re.sub(r"[^\w.-]", "_", urlsplit(url).path.rpartition("/")[2])[-80:]
    return Path(cache).expanduser() / f"{hashlib.sha256(url.encode()).hexdigest()[:16]}-{name}"


def download(
    url: str,
    check: Callable[[Path], Checked],
    cache: str,
    timeout: float = 60,
    attempts: int = 5,
    backoff: float = 2,
) -> Checked:
    """Returns what `check` makes of the file, or raises InputError."""
    target = cache_path(url, cache)
    if target.exists():
        with suppress(InputError):  # otherwise the cached copy is stale or damaged
            return check(target)

    def pause(state: tenacity.RetryCallState) -> float:
        asked = getattr(state.outcome and state.outcome.exception(), "wait", 0)
        return min(LONGEST_PAUSE, max(asked, backoff * 2 ** (state.attempt_number - 1)))

    retrying = tenacity.Retrying(
        retry=tenacity.retry_if_exception_type(Busy),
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
        with requests.get(url, stream=True, timeout=timeout) as response:
            status = f"HTTP {response.status_code} {response.reason}"
            if response.status_code in (408, 429) or response.status_code >= 500:
                wait = response.headers.get("Retry-After", "")
                raise Busy(status, int(wait) if wait.isdecimal() else 0)
            if response.status_code != 200:
                raise InputError(status)
            length = response.headers.get("Content-Length", "")
            size = int(length) if length.isdecimal() else None
            bar = tqdm(desc=draft.name, total=size, unit="B", unit_scale=True, mininterval=2)
            with bar, draft.open("wb") as stream:
                for piece in response.iter_content(2**16):
                    bar.update(stream.write(piece))
                    if bar.n > limits.MAX_UNPACKED_BYTES:
                        raise InputError(f"larger than {limits.MAX_UNPACKED_BYTES:,} bytes")
    except requests.RequestException as error:
        raise Busy(f"the transfer failed ({type(error).__name__})") from None
