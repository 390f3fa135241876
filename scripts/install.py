"""Make .venv if it is missing, and install into it whichever of the named requirements files have changed."""

import fcntl
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "bin" / "python"


def run(*command: str | Path, fix: str) -> None:
    if subprocess.run(command).returncode:
        sys.exit(f"Set-up failed. {fix}")


def install(names: list[str]) -> None:
    if PYTHON.is_symlink() and not PYTHON.exists():
        sys.exit(f"The Python that made {VENV} is gone. Delete that folder and run this again.")
    if not (VENV / "bin" / "pip").exists():
        print("Creating .venv", flush=True)
        run(sys.executable, "-m", "venv", VENV, fix="On Debian or Ubuntu, install the python3-venv package.")
    for name in names:
        wanted, installed = (ROOT / name).read_bytes(), VENV / f"installed-{name}"
        if not installed.exists() or installed.read_bytes() != wanted:
            print(f"Installing {name}; the first time takes a minute or two", flush=True)
            pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
            run(*pip, "--requirement", ROOT / name, fix="Fix what pip reports above, then run this again.")
            installed.write_bytes(wanted)


if __name__ == "__main__":
    with (ROOT / ".venv.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # a second set-up waits here, then finds nothing left to do
        install(sys.argv[1:])
