import os
import random
import signal
import subprocess
import time

import pytest

from tests.workflow.running import ENVIRONMENT, results_without_times, snakemake, snakemake_line


def kill_session(process):
    """Its jobs too, as a power cut would."""
    os.killpg(process.pid, signal.SIGKILL)
    process.wait()


@pytest.mark.slow
def test_twenty_kills_change_no_result(smoke, tmp_path):
    dice, quiet = random.Random(0), {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    for _ in range(20):
        process = subprocess.Popen(
            snakemake_line(tmp_path), env=ENVIRONMENT, start_new_session=True, **quiet
        )
        time.sleep(dice.uniform(3, 9))
        assert process.poll() is None
        kill_session(process)
    assert results_without_times(tmp_path), "the kills came before any work"
    snakemake(tmp_path)
    assert results_without_times(tmp_path) == results_without_times(smoke)
    assert not list(tmp_path.rglob("*.part"))
