"""Chromium, the accessibility auditor and the demo's data, which tests outside this folder use too."""

import fcntl
import os
import shutil
import sqlite3
from contextlib import closing

import pytest
from django.conf import settings as django_settings
from django.core.management import call_command
from django.db import connection
from playwright.sync_api import sync_playwright

from tests.browser.auditor import Auditor
from tests.browser.helpers import DESKTOP
from tests.browser.site import DATABASE, QUICK_SETTINGS, Site
from tests.rows import read_rows, write_rows

SEED = """
import shutil
from django.conf import settings
from django.core.management import call_command
from django.db import connection
call_command("migrate")
connection.close()
shutil.copytree(settings.DATA_DIR, settings.DATA_DIR.with_name("empty"))
call_command("seed_demo")
connection.close()
settings.DATA_DIR.rename(settings.DATA_DIR.with_name("demo"))
"""


@pytest.fixture(scope="session")
def chromium():
    for name in ("chromium", "chromium-browser", "google-chrome"):
        if path := shutil.which(name):
            return path
    pytest.skip("Install Chromium, so that it is on PATH, to run the browser tests.")


# Not for the whole session: Django refuses database access while Playwright's event loop is running.
@pytest.fixture(scope="module")
def browser(chromium):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def audited_templates():
    return set()


@pytest.fixture(scope="module")
def auditor(request, django_db_setup, audited_templates):
    """Pages are the same on either database, so the run on PostgreSQL draws them but opens no browser."""
    is_wanted = request.config.getoption("all") or request.node.path.parent.name == "browser"
    if django_settings.PRIVATE_POSTGRES or not is_wanted:
        yield Auditor(None, audited_templates)
        return
    browser = request.getfixturevalue("browser")
    with pytest.MonkeyPatch.context() as patch, browser.new_context(viewport=DESKTOP) as context:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")  # Playwright's event loop is idle while Django works
        yield Auditor(context.new_page(), audited_templates)


@pytest.fixture(scope="session")
def data_folders(tmp_path_factory):
    """Holds two data folders to copy, `empty` and `demo`. The first worker to ask makes them for all."""
    own = tmp_path_factory.getbasetemp()
    shared = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own
    folder = shared / "data-folders"
    with (shared / "data-folders.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "demo").exists():
            shutil.rmtree(folder, ignore_errors=True)
            Site(folder, **QUICK_SETTINGS).shell(SEED)
    return folder


@pytest.fixture
def demo(request, db, settings, tmp_path):
    """The demo, in this test's database."""
    if connection.vendor != "sqlite":  # seeding has to work there too
        call_command("seed_demo")
        return
    folder = shutil.copytree(request.getfixturevalue("data_folders") / "demo", tmp_path / "demo")
    settings.MEDIA_ROOT, settings.SEAL_KEY_DIR = folder / "files", folder / "seal-keys"
    with closing(sqlite3.connect(folder / DATABASE)) as seeded:
        write_rows(read_rows(seeded.cursor()))
