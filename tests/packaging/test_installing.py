"""Fluebook as pip installs it, in a clean environment outside the checkout: scripts/test tests/packaging"""

import json
import subprocess
import sys
import zipfile
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.browser.site import ROOT, Site

pytestmark = pytest.mark.packaging
fetch = build_opener(ProxyHandler({})).open


def run(*command, cwd):
    finished = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=900)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--wheel", "--outdir", folder, ROOT, cwd=folder)
    return next(folder.glob("*.whl"))


def install(requirement, folder):
    run(sys.executable, "-m", "venv", "env", cwd=folder)
    pip = (folder / "env/bin/python", "-m", "pip", "install", "--quiet", "--no-compile")
    run(*pip, "--constraint", ROOT / "requirements.txt", requirement, cwd=folder)
    site = Site(folder, command=[folder / "env/bin/fluebook"])
    for name in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE"):
        site.environment.pop(name, None)
    return site


def assert_it_calculates(site, folder):
    [example] = folder.glob("env/lib/*/site-packages/fluebook/examples/au-brickworks.json")
    installed = json.loads(site.manage("calculate", example, "--json"))
    from_the_checkout = json.loads(Site(folder).manage("calculate", example, "--json"))
    assert installed["totals"] == from_the_checkout["totals"] != []


def assert_it_serves(site):
    assert b"<h1>Sign in</h1>" in fetch(site.url).read()
    assert fetch(f"{site.url}/static/css/tokens.css").headers.get_content_type() == "text/css"
    assert json.load(fetch(f"{site.url}/ready/"))["status"] == "ok"


@pytest.mark.xdist_group("wheel")
def test_the_wheel_holds_every_file_of_the_product(wheel):
    tracked = run("git", "ls-files", cwd=ROOT).splitlines()
    packages = {name.split("/")[0] for name in tracked if name.endswith("/__init__.py")} - {"tests", "benchmarks"}
    wanted = {name for name in tracked if name.split("/")[0] in packages}
    wanted |= {f"fluebook/{name}" for name in tracked if name.startswith(("examples/", "static/", "templates/"))}
    with zipfile.ZipFile(wheel) as archive:
        assert wanted - set(archive.namelist()) == set()


@pytest.mark.xdist_group("wheel")
def test_the_wheel_calculates_runs_the_demo_and_makes_a_pdf(wheel, tmp_path):
    site = install(wheel, tmp_path)
    assert_it_calculates(site, tmp_path)
    with site.start():
        assert "certifier@au.example" in site.log()
        assert_it_serves(site)
    render = (
        "from reports.models import Submission; from reports.pdf.rendering import render_pdf;"
        "print(render_pdf(Submission.objects.first().record_bytes())[:5])"
    )
    assert site.shell(render) == "b'%PDF-'\n"


def test_an_install_from_git_calculates_and_starts_empty(tmp_path):
    site = install(f"git+{ROOT.as_uri()}", tmp_path)
    assert_it_calculates(site, tmp_path)
    with site.start("--empty"):
        assert "fluebook create_agency" in site.log()
        assert_it_serves(site)
