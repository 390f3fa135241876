import shutil

import pytest
from playwright.sync_api import expect

from tests.browser.helpers import DESKTOP
from tests.browser.site import QUICK_SETTINGS, Site

expect.set_options(timeout=30_000)


@pytest.fixture
def page(browser):
    """A fresh visitor. A script error or a breach of the content security policy fails the test."""
    faults = []
    context = browser.new_context(viewport=DESKTOP)
    context.on("weberror", lambda event: faults.append(str(event.error)))
    context.on("console", lambda entry: "Content Security Policy" in entry.text and faults.append(entry.text))
    yield context.new_page()
    context.close()
    assert not faults


@pytest.fixture(scope="session")
def running_site(chromium, data_folders, tmp_path_factory):
    """One web server and its workers, for every test here. Each test starts by replacing the data."""
    site = Site(tmp_path_factory.mktemp("site"), **QUICK_SETTINGS)
    shutil.copytree(data_folders / "empty", site.data_dir)
    with site.start("--empty"):
        yield site


@pytest.fixture
def site_with(running_site, data_folders, monkeypatch):
    def reset(name):
        monkeypatch.setattr(running_site, "environment", dict(running_site.environment))
        running_site.reset(data_folders / name)
        return running_site

    return reset


@pytest.fixture
def demo_site(site_with):
    """The demo, as it was seeded."""
    return site_with("demo")


@pytest.fixture
def empty_site(site_with):
    """A new installation, with nobody in it."""
    return site_with("empty")
