"""A program written against a release keeps working, and the project itself uses only the present names."""

import ast
import inspect
import json
import pickle
import re
import subprocess
import sys
from decimal import Decimal
from functools import cache
from importlib import import_module
from pathlib import Path
from unittest import mock

import pytest
from django.core.exceptions import ObjectDoesNotExist

import factors
from factors.base.old_names import ARGUMENTS, ATTRIBUTES, MODULES, NAMES
from factors.results.figures import Finding
from factors.units import quantities

ROOT = Path(__file__).parents[2]
FOLDERS = (
    "accounts",
    "api",
    "benchmarks",
    "factors",
    "fluebook",
    "inventory",
    "jobs",
    "reports",
    "scripts",
    "tests",
    "ui",
)


def imported(name):
    module, attribute = name.split(":")
    return getattr(__import__(module, fromlist=[attribute]), attribute)


def run(code):
    return subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("path", sorted(Path(__file__).parent.glob("names/*.json")), ids=lambda path: path.stem)
def test_every_released_name_still_takes_its_arguments(path):
    for name, arguments in json.loads(path.read_text()).items():
        found = imported(name)
        if arguments:
            assert [now for now in inspect.signature(found).parameters if now in arguments] == arguments, name


def test_every_row_of_the_table_leads_somewhere():
    for old, new in MODULES.items():
        module = import_module(old)
        if new:
            assert {name for name in vars(import_module(new)) if name[0] != "_"} <= set(dir(module)), old
    for old, new in NAMES.items():
        if not old.endswith("*"):
            assert inspect.unwrap(imported(old)) is inspect.unwrap(imported(new)), old
    for old, renamed in ARGUMENTS.items():
        assert set(renamed) <= set(inspect.signature(imported(old)).parameters), old
    for old, new in ATTRIBUTES.items():
        owner, _, name = old.rpartition(".")
        assert getattr(imported(owner), name).fget(mock.Mock(**{new: "found"})) == "found"


def test_a_program_of_the_first_release_runs_without_django():
    printed = run(
        "import sys, factors.errors\n"
        "from factors import calculate, quantities\n"
        "from factors.document import carry_forward, parse_document\n"
        "from factors.engine.activity import monthly_amounts, total_of_months\n"
        "from factors.engine.scope import Plant, Scope\n"
        "from factors.library import bundled_library\n"
        "from factors.programs import load_program\n"
        "from factors.results import *\n"
        "kiln = {'id': 'k', 'monthly': {month: '10 t' for month in range(1, 13)}}\n"
        "document = parse_document({'format': 1, 'program': 'au-npi', 'year': 2025, 'facility': {'name': 'A'},"
        " 'processes': [kiln]})\n"
        "given = bundled_library(), load_program('au-npi')\n"
        "print(total_of_months(monthly_amounts(scope=Scope(Plant(document, *given), document.processes[0]))).value)\n"
        "print(carry_forward(document, 2026).year, type(calculate(document, *given).refusals).__name__)\n"
        "print(quantities.parse_number('1,250'), factors.errors.InputError.__name__, Line.__name__)\n"
        "print('django' in sys.modules)"
    )
    assert printed.split() == ["120", "2026", "list", "1250", "InputError", "Line", "False"]


def test_no_old_module_is_loaded_until_it_is_asked_for():
    assert not MODULES.keys() & set(run("import sys, factors; print(*sys.modules)").split())


def test_patching_an_old_name_patches_the_code_that_runs():
    with mock.patch("factors.quantities.LARGEST", Decimal(5)), pytest.raises(factors.InputError):
        quantities.parse_number("6")
    assert quantities.parse_number("6") == 6


def test_what_was_pickled_under_an_old_name_loads():
    assert pickle.loads(b"cfactors.results\nFinding\n.") is Finding


def test_a_name_that_never_existed_fails_as_usual():
    with pytest.raises(ModuleNotFoundError):
        import_module("factors.changes.nothing")
    with pytest.raises(AttributeError):
        imported("factors.results:Nothing")


def test_retired_names_give_their_released_answers():
    assert imported("reports.industries:CODE_NAMES") == {"AU": "ANZSIC code", "US": "NAICS code"}
    assert imported("reports.industries:code_name")("NZ") == "Industry code"
    assert imported("reports.industries:industry_label")("AU", "2021") == "2021 (Clay brick manufacturing)"
    assert imported("factors.checks.limits:Country")(name="A", citation="B", checked=True, boxes=(), formats={}).name
    field_name = imported("inventory.administration.wording:field_name")
    assert field_name(["processes", "K1", "activity"]) == "Process K1, activity"
    results = mock.Mock(program=factors.load_program("au-npi"))
    assert imported("inventory.results.estimates:rounded_outward")(results, Decimal(100), Decimal(121)) == 130
    prose = imported("reports.review.forms:Prose")("Words", "Write something.", 3)
    assert (prose.clean("a\r\nb"), prose.error_messages["required"]) == ("a\nb", "Write something.")


def test_the_old_lookup_of_a_report_fails_as_it_did(preparer):
    with pytest.raises(ObjectDoesNotExist):
        imported("api.lookups:own_report")(preparer, 1)


@pytest.mark.parametrize(("app", "count"), [("inventory", 68), ("reports", 58)])
def test_the_old_url_modules_hold_each_released_route_once(app, count):
    modules = [old for old in MODULES if old.startswith(f"{app}.urls.")]
    names = [route.name for old in modules for route in imported(f"{old}:urlpatterns")]
    assert len(set(names)) == len(names) >= count


def test_the_names_that_the_manual_gives_up_are_gone():
    lines = re.findall(r"^- `([\w.]+)`: (.*)", (ROOT / "docs/python.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert lines
    for module, names in lines:
        assert not [name for name in re.findall(r"`(\w+)`", names) if hasattr(import_module(module), name)]


def is_old(module, name):
    if module in MODULES or f"{module}.{name}" in MODULES or f"{module}:{name}" in NAMES:
        return True
    return f"{module}:*" in NAMES and not list(ROOT.joinpath(*module.split(".")).glob(f"{name}*"))


@cache
def old_attributes():
    return {key.rpartition(".")[2] for key in ATTRIBUTES}


def old_names_in(node):
    if isinstance(node, ast.ImportFrom):
        yield from (f"{node.module}.{alias.name}" for alias in node.names if is_old(node.module, alias.name))
    elif isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names if alias.name in MODULES)
    elif isinstance(node, ast.Attribute) and node.attr in old_attributes() - {"scope"}:  # API tokens have a scope
        yield node.attr
    elif isinstance(node, ast.Constant) and re.fullmatch(r"\w+(\.\w+)+", str(node.value)):  # settings and patches
        module, _, name = str(node.value).rpartition(".")
        if is_old(module, name):
            yield node.value


def test_the_project_uses_no_old_name():
    exempt = (Path(__file__), ROOT / "factors/base/old_names.py")
    found = [
        f"{path.relative_to(ROOT)}:{node.lineno} {name}"
        for folder in FOLDERS
        for path in (ROOT / folder).rglob("*.py")
        if path not in exempt and "migrations" not in path.parts
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        for name in old_names_in(node)
    ]
    assert found == []


def test_the_manual_lists_the_python_api_and_its_example_runs():
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    table = "".join(line.split("|")[1] for line in page.splitlines() if line.startswith("| `"))
    assert set(re.findall(r"`(\w+)", table)) == set(factors.__all__)
    code, printed = re.findall(r"```\w*\n(.*?)```", page, re.DOTALL)[:2]
    assert run(code) == printed
