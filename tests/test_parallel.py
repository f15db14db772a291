import threading
from concurrent.futures import CancelledError
from math import inf

import pytest

from cliqueprune.parallel import check_deadline, map_threads


def test_threads_stop_once_nobody_waits_for_them():
    begun, stopped = threading.Event(), threading.Event()

    def work(is_first):
        if is_first:
            begun.wait()
            raise KeyboardInterrupt
        begun.set()
        with pytest.raises(CancelledError):
            while True:
                check_deadline(inf)
        stopped.set()

    with pytest.raises(KeyboardInterrupt):
        map_threads(work, [True, False], 2)
    assert stopped.wait(60)
    assert map_threads(check_deadline, [inf] * 4, 2) == [None] * 4
