import os
import random
import signal
import subprocess
import time

import pytest

from tests.workflow.running import ENVIRONMENT, results_without_times, snakemake, snakemake_line


@pytest.mark.slow
def test_twenty_kills_change_no_result(smoke, tmp_path):
    dice = random.Random(0)
    piped = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    for _ in range(20):
        with subprocess.Popen(
            snakemake_line(tmp_path), env=ENVIRONMENT, start_new_session=True, **piped
        ) as process:
            # Paced by jobs: by the clock, a fast machine finishes before the last kill.
            finished = (line for line in process.stdout if "Finished jobid" in line)
            for _ in range(dice.randint(1, 4)):
                assert next(finished, None), "the study ended before the kill"
            time.sleep(dice.uniform(0, 0.3))
            os.killpg(process.pid, signal.SIGKILL)  # Its jobs too, as a power cut would.
    assert results_without_times(tmp_path), "the kills came before any work"
    snakemake(tmp_path, cold=True)
    assert results_without_times(tmp_path) == results_without_times(smoke)
    assert not list(tmp_path.rglob("*.part"))
