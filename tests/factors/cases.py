"""Short ways to write a calculation case."""

import pytest

from factors import calculate
from factors.document import parse_document
from factors.library import bundled_library
from factors.programs import load_program

LB = 0.45359237
SHORT_TON = 2000 * LB
HF, FLUORIDES, HCL, LEAD, MERCURY = "7664-39-3", "16984-48-8", "7647-01-0", "7439-92-1", "7439-97-6"
GAS_KILN, COAL_KILN = "ap42/30500311", "ap42/30500313"


def document(*processes, program="us", year=2025, facility=None, **fields):
    numbered = [{"id": f"P{number}", **process} for number, process in enumerate(processes, start=1)]
    content = {"format": 1, "program": program, "year": year, "processes": numbered, **fields}
    return parse_document(content | {"facility": {"name": "Example Works", **(facility or {})}})


def run(*processes, library=None, **fields):
    given = document(*processes, **fields)
    return calculate(given, library or bundled_library(), load_program(given.program))


def npi(*processes, **fields):
    return run(*processes, program="au-npi", **fields)


def kg(inventory, substance, part="kg", medium="air"):
    assert not inventory.input_errors
    total = inventory.total(substance, medium)
    value = getattr(total, part) if total else None
    return None if value is None else float(value)


def close(value, rel=1e-9):
    return pytest.approx(value, rel=rel)


def codes(inventory):
    return {finding.code for finding in inventory.findings}


def refusal(inventory):
    (only,) = inventory.input_errors
    return only


def verdict(inventory, rule, substance=None):
    return next(v for v in inventory.thresholds if v.rule == rule and substance in (None, v.substance))


def working(inventory, substance, process="P1", medium="air"):
    return "\n".join(f"{step.label}: {step.text}" for step in inventory.line(process, substance, medium).working)
