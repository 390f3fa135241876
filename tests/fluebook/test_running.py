"""The `demo` command behind scripts/run, with its real processes."""

import os
import signal
import socket
import stat
from concurrent.futures import ThreadPoolExecutor
from urllib.request import ProxyHandler, build_opener

import pytest

from fluebook import pdf_libraries
from fluebook.secret import read_or_create_secret
from tests.browser.site import Site, wait_for

pytestmark = pytest.mark.processes

# A row that no message ever announced. Only beat, the sweep, the broker and the worker together can move it.
LOST_JOB = "from jobs.models import Job; Job.objects.create(kind='retired.kind')"
ADD_USER = "from accounts.models import User; User.objects.create_user('real@example.org')"


def group_is_gone(leader):
    try:
        os.killpg(leader, 0)
    except ProcessLookupError:
        return True
    return False


@pytest.mark.slow
def test_it_serves_pages_recovers_lost_work_and_stops_on_ctrl_c(tmp_path):
    site = Site(tmp_path)
    site.manage("migrate")
    site.shell(f"{LOST_JOB}; {ADD_USER}")
    with site.start():
        assert "scripts/manage create_agency" in site.log()
        fetch = build_opener(ProxyHandler({})).open
        assert b"<h1>Sign in</h1>" in fetch(site.url).read()
        assert fetch(f"{site.url}/static/css/tokens.css").headers.get_content_type() == "text/css"

        status = "from jobs.models import Job; print(Job.objects.get().message)"
        wait_for(lambda: site.process.poll() or "cannot do this kind of work" in site.shell(status), explain=site.log)
        assert site.process.poll() is None, site.log()

        os.killpg(site.process.pid, signal.SIGINT)
        assert site.process.wait(60) == 0
        wait_for(lambda: group_is_gone(site.process.pid), seconds=20)
    assert "Traceback" not in site.log()
    # Somebody real was already there, so the demo stayed out.
    assert site.shell("from accounts.models import User; print(User.objects.count())") == "1\n"


@pytest.mark.slow
def test_the_demo_is_seeded_and_never_passes_for_an_empty_installation(tmp_path):
    with Site(tmp_path).start() as site:
        assert site.manage("seed_demo", "--sign-ins") in site.log()
    assert site.process.returncode == 0
    refused = site.run("demo", "--empty", "--port", "0")
    assert refused.returncode == 1
    assert "holds the demo" in refused.stderr


def test_a_taken_port_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        refused = Site(tmp_path).run("demo", "--port", str(port))
    assert refused.returncode == 1
    assert f"Cannot use port {port}: address already in use" in refused.stderr


def test_missing_pdf_libraries_are_named_by_package(monkeypatch):
    def without_pango(name):
        raise OSError("cannot load library 'libpango-1.0-0'")

    monkeypatch.setattr(pdf_libraries, "import_module", without_pango)
    with pytest.raises(SystemExit, match="apt-get install libpango"):
        pdf_libraries.require_pdf_libraries()


def test_calculating_leaves_nothing_behind_and_loads_nothing_heavy(tmp_path, settings):
    site = Site(tmp_path, PYTHONPROFILEIMPORTTIME="1")
    finished = site.run("calculate", settings.EXAMPLES_DIR / "au-brickworks.json")
    assert finished.returncode == 0, finished.stderr[-1000:]
    assert not site.data_dir.exists()
    assert not {"weasyprint", "celery"} & {line.rpartition("|")[2].strip() for line in finished.stderr.splitlines()}


def test_racing_processes_share_one_private_secret(tmp_path):
    path = tmp_path / "new" / "secret-key"
    with ThreadPoolExecutor(8) as pool:
        [secret] = set(pool.map(read_or_create_secret, [path] * 8))
    assert len(secret) >= 50
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert list(path.parent.iterdir()) == [path]
