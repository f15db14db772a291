"""Needs root, Debian's slurm-wlm and munge, and the `slurm` extra."""

import os
import shutil
import socket
import subprocess
import time

import pytest

from tests.support import ROOT
from tests.workflow.running import ENVIRONMENT, results_without_times, snakemake

CONFIG = """
ClusterName=test
SlurmctldHost={host}(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=root
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName={host} NodeAddr=127.0.0.1 CPUs=8 RealMemory=200000
PartitionName=all Nodes=ALL Default=YES State=UP
"""


@pytest.fixture
def slurm(tmp_path_factory, monkeypatch):
    folder, host = tmp_path_factory.mktemp("slurm"), socket.gethostname().split(".")[0]
    (folder / "slurm.conf").write_text(CONFIG.format(host=host, folder=folder))
    (folder / "munge.key").write_bytes(os.urandom(128))
    monkeypatch.setitem(ENVIRONMENT, "SLURM_CONF", str(folder / "slurm.conf"))
    (folder / "bin").mkdir()
    for name in "sbatch", "srun", "squeue", "sinfo", "scontrol", "scancel", "sacct", "sacctmgr":
        # Snakemake's plugin clears SLURM_CONF, so each command sets it again.
        line = f'SLURM_CONF={folder}/slurm.conf exec {shutil.which(name)} "$@"'
        (folder / "bin" / name).write_text(f"#!/bin/sh\n{line}\n")
        (folder / "bin" / name).chmod(0o755)
    monkeypatch.setitem(ENVIRONMENT, "PATH", f"{folder}/bin:{ENVIRONMENT['PATH']}")
    files = {"socket": "socket", "key-file": "key", "pid-file": "pid", "seed-file": "seed"}
    munge = [
        "munged",
        "-F",
        "--force",
        *(f"--{option}={folder}/munge.{name}" for option, name in files.items()),
    ]
    daemons = []
    try:
        for line in munge, ["slurmctld", "-D"], ["slurmd", "-D"]:
            with open(folder / f"{line[0]}.log", "w") as log:
                daemons.append(subprocess.Popen(line, env=ENVIRONMENT, stdout=log, stderr=log))
            time.sleep(2)
        subprocess.run(["srun", "true"], env=ENVIRONMENT, check=True, timeout=60)
        yield
    finally:
        for daemon in reversed(daemons):
            daemon.terminate()
            daemon.wait()


@pytest.mark.slurm
def test_the_smoke_study_on_one_node(slurm, smoke, tmp_path):
    hurry = ["--slurm-init-seconds-before-status-checks=2", "--seconds-between-status-checks=2"]
    hurry += ["--slurm-status-command=squeue"]  # this cluster keeps no accounts
    output = snakemake(tmp_path, "--profile", ROOT / "workflow/profiles/slurm", *hurry, cold=True)
    assert "has been submitted with SLURM jobid" in output and "group job" in output.lower()
    assert results_without_times(tmp_path) == results_without_times(smoke)
