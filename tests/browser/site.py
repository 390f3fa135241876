"""A whole Fluebook, web server and worker, on a data folder and loopback port of its own."""

import os
import re
import shutil
import signal
import sqlite3
import subprocess
import sys
import time
from contextlib import closing, suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATABASE = "fluebook.sqlite3"
QUICK_SETTINGS = {"DJANGO_SETTINGS_MODULE": "tests.browser.settings"}


def wait_for(condition, *, seconds=120, explain=lambda: ""):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Still waiting after {seconds} s. {explain()}"
        time.sleep(0.1)
    return result


class Site:
    def __init__(self, folder, command=(sys.executable, ROOT / "manage.py"), **environment):
        self.command = command
        self.data_dir = folder / "data"
        self.log_file, self.log_start = folder / "site.log", 0
        elsewhere = ("FLUEBOOK_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "EMAIL_URL")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(elsewhere)}
        self.environment |= {"FLUEBOOK_DATA_DIR": str(self.data_dir), **environment}

    def run(self, *arguments):
        command = [*self.command, *arguments]
        return subprocess.run(command, env=self.environment, capture_output=True, text=True, timeout=600)

    def manage(self, *arguments):
        """Run a management command on this site's data, and return what it printed."""
        finished = self.run(*arguments)
        assert finished.returncode == 0, finished.stderr
        return finished.stdout

    def shell(self, code):
        return self.manage("shell", "--no-imports", "--command", code)

    def log(self):
        """All that the server and worker have printed, mail included."""
        return self.log_file.read_text()[self.log_start :]

    def start(self, *options):
        command = [*self.command, "demo", "--port", "0", *options]
        with self.log_file.open("w") as log:
            self.process = subprocess.Popen(
                command, env=self.environment, stdout=log, stderr=log, start_new_session=True
            )
        try:
            wait_for(lambda: "Ctrl-C to stop" in self.log() or self.process.poll() is not None, explain=self.log)
            assert self.process.poll() is None, self.log()
        except BaseException:
            self.stop()
            raise
        self.url = re.search(r"running at (http://[\d.:]+)", self.log())[1]
        return self

    def reset(self, source):
        """Give a running site the database and files of another data folder, and an empty log."""
        with closing(sqlite3.connect(self.data_dir / DATABASE, timeout=60, isolation_level=None)) as database:

            def is_idle():
                database.execute("DELETE FROM jobs_job WHERE status = 'queued'")
                return not database.execute("SELECT 1 FROM jobs_job WHERE status IN ('queued', 'running')").fetchall()

            wait_for(is_idle, explain=self.log)
            for name in ("files", "seal-keys"):
                shutil.rmtree(self.data_dir / name, ignore_errors=True)
                if (source / name).exists():
                    shutil.copytree(source / name, self.data_dir / name)
            with closing(sqlite3.connect(f"{(source / DATABASE).as_uri()}?immutable=1", uri=True)) as fresh:
                fresh.backup(database)
        self.log_start += len(self.log())

    def stop(self):
        self.process.terminate()
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(30)
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.stop()
