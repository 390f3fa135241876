"""Checking a stranger's file in a process of its own, which is stopped if it takes too much time or memory."""

import json
import resource
import subprocess
import sys
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

from reports.records.verification.outcome import Outcome

SECONDS = 20
MEMORY_BYTES = 1_500_000_000
MAX_RECORD_BYTES = 100_000_000


class TooMuchWorkError(Exception):
    """The check was stopped, and says nothing either way."""


def verify_in_isolation(data: bytes, keys: list[str]) -> Outcome:
    try:
        finished = subprocess.run(
            [sys.executable, "-m", __name__, *keys],
            input=data,
            capture_output=True,
            timeout=SECONDS,
            check=True,
            cwd=Path(__file__).parents[3],
            env={"OPENBLAS_NUM_THREADS": "1"},  # it inherits none of the site's secrets
        )
    except subprocess.SubprocessError:
        raise TooMuchWorkError from None
    return Outcome(**json.loads(finished.stdout))


def _main(keys: list[str]) -> None:
    from reports.records.sealing.copy import UnreadableError
    from reports.records.verification.reading import read_copy
    from reports.records.verification.verifying import verify

    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))  # in case the site's own process has gone
    with suppress(ValueError):  # macOS refuses this limit
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    data = sys.stdin.buffer.read()
    with suppress(UnreadableError):
        if read_copy(data, MAX_RECORD_BYTES).seal is None:
            keys = []  # a draft is recomputed, and shown to be a draft
    json.dump(asdict(verify(data, keys, MAX_RECORD_BYTES, "this site's keys")), sys.stdout)


if __name__ == "__main__":
    _main(sys.argv[1:])
