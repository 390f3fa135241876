"""Which tests a run takes in, in what order, and which of them share a worker."""

from collections import Counter
from pathlib import Path

import pytest

TESTS = Path(__file__).parent
# One filing in a real browser is in every run.
QUICK_BROWSER_TESTS = {"test_filing.py"}
LEFT_OUT = pytest.StashKey[dict]()


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="Also run the slow browser, service and packaging tests.")


def pytest_make_parametrize_id(val, argname):
    """An archive's bytes hold the time, and workers must agree on each test's name."""
    return argname if isinstance(val, bytes) else None


def add_markers(item):
    if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames):
        item.add_marker("database")
    if item.path.parent.name in ("browser", "services"):
        item.add_marker("processes")
    if item.path.parent.name == "browser" and item.path.name not in QUICK_BROWSER_TESTS:
        item.add_marker("slow")
    if item.get_closest_marker("packaging"):
        item.add_marker("slow")
    if "running_site" in item.fixturenames:
        item.add_marker(pytest.mark.xdist_group("site"))
    if "audited_templates" in item.fixturenames and item.config.getoption("all"):
        item.add_marker(pytest.mark.xdist_group("axe"))


def leave_out_slow_tests(config, items):
    """Unless they were asked for: by --all, by -m, or by the name of their file or folder."""
    if config.getoption("all") or config.getoption("markexpr"):
        return
    named = {(config.invocation_params.dir / argument.partition("::")[0]).resolve() for argument in config.args}
    named -= {TESTS, *TESTS.parents}
    kept, left_out = [], []
    for item in items:
        is_wanted = not item.get_closest_marker("slow") or named & {item.path, *item.path.parents}
        (kept if is_wanted else left_out).append(item)
    items[:] = kept
    config.hook.pytest_deselected(items=left_out)
    config.stash[LEFT_OUT] = dict(Counter(item.path.parent.name for item in left_out))
    if hasattr(config, "workeroutput"):
        config.workeroutput["left_out"] = config.stash[LEFT_OUT]


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        add_markers(item)
    yield
    leave_out_slow_tests(config, items)
    # The long ones start first, so that no worker is left to finish one alone.
    items.sort(key=lambda item: not (item.get_closest_marker("slow") or item.get_closest_marker("processes")))


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    node.config.stash[LEFT_OUT] = getattr(node, "workeroutput", {}).get("left_out", {})


def pytest_terminal_summary(terminalreporter, config):
    if left_out := config.stash.get(LEFT_OUT, None):
        counts = ", ".join(f"{count} in tests/{folder}" for folder, count in sorted(left_out.items()))
        terminalreporter.write_line(f"Left out as slow: {counts}; and the accessibility check of each route.")
        terminalreporter.write_line("`scripts/test --all` runs everything.")
