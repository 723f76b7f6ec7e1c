"""Runs a mutant, which may loop, fill the memory or the disk, or signal the wrong process."""

import functools
import os
import signal
import subprocess
from pathlib import Path

LIMITS = ["prlimit", f"--data={6 << 30}", f"--fsize={1 << 30}", "--core=0"]

# All in the namespace end with this script. Its first process ignores signals, so a shell takes that place.
NAMESPACE = ["setpriv", "--pdeathsig", "KILL",
             "unshare", "--user", "--map-current-user", "--pid", "--fork", "--mount-proc", "--kill-child",
             "sh", "-c", '"$@"; exit', "sh"]


@functools.cache
def confinement() -> list[str]:
    if subprocess.run([*NAMESPACE, "true"]).returncode:
        raise SystemExit("mutate: a mutant must run in a namespace of its own, and unshare cannot make one")
    return NAMESPACE + LIMITS


def run_confined(command: list[str], folder: Path, seconds: float, variables: dict[str, str]) -> int | None:
    """The exit status, or None if the time ran out."""
    environment = {**os.environ, "TMPDIR": str(folder), "OMP_WAIT_POLICY": "passive", **variables}
    with subprocess.Popen(confinement() + command, cwd=folder, env=environment, start_new_session=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as child:
        try:
            return child.wait(seconds)
        except subprocess.TimeoutExpired:
            os.killpg(child.pid, signal.SIGKILL)
            return None
