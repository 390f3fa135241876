"""Worked cases: a document goes in as a file, and the printed JSON is set against separate arithmetic."""

import json

import pytest

from factors.document import DocumentError
from factors.formats.files import calculate_file
from factors.results.findings import catalogue

PRECEDENCE = ("tripped", "unknown", "below")


def us(*processes, **fields):
    numbered = [{"id": f"P{number}", **process} for number, process in enumerate(processes, start=1)]
    return {"format": 1, "program": "us", "year": 2025, "facility": {"name": "Example"}, "processes": numbered} | fields


def au(*processes, **fields):
    return us(*processes, program="au-npi", **fields)


def unit(source, activity, *controls, **fields):
    return {"source": source, "activity": activity, "controls": list(controls), **fields}


def device(name, efficiency=None, **fields):
    return {"device": name, "efficiency": efficiency or {}, **fields}


def stack_test(substance, *runs, **fields):
    return {"substance": substance, "method": "stack-test", "runs": list(runs), **fields}


def stated(substance, amount, **fields):
    return {"substance": substance, "method": "engineering", "amount": amount, "basis": "Vendor's figure", **fields}


def estimated(*estimates, **fields):
    return {"estimates": list(estimates), **fields}


def limit(substance, amount, **fields):
    return {"limits": [{"substance": substance, "limit": amount, **fields}]}


def case(title, document, files=None, **expect):
    return pytest.param(document, files or {}, expect, id=title)


def _status(inventory, name):
    rule, _, substance = name.partition(" ")
    found = {v.status for v in inventory.thresholds if v.rule == rule and substance in ("", v.substance)}
    return next((status for status in PRECEDENCE if status in found), None)


def _figures(totals, field, codes):
    air = {total.substance: getattr(total, field) for total in totals if total.medium == "air"}
    return {code: None if air.get(code) is None else float(air[code]) for code in codes}


def _near(want, tolerance):
    if isinstance(want, dict):
        return {key: _near(value, tolerance) for key, value in want.items()}
    if isinstance(want, list):
        return [_near(value, tolerance) for value in want]
    return pytest.approx(want, rel=tolerance, abs=0) if isinstance(want, int | float) else want


def check(folder, document, files, expect):
    for name, text in (files | {"year.json": json.dumps(document)}).items():
        (folder / name).write_text(text)
    if "refused" in expect:
        with pytest.raises(DocumentError) as refusal:
            calculate_file(folder / "year.json")
        assert [word for word in expect["refused"] if word not in str(refusal.value)] == [], str(refusal.value)
        return
    inventory = calculate_file(folder / "year.json").inventory
    json.dumps(inventory.to_json())
    codes, wanted = {finding.code for finding in inventory.findings}, dict(expect)
    tolerance = wanted.pop("tolerance", 1e-9)
    read = {
        "kg": lambda want: _figures(inventory.totals, "kg", want),
        "point_kg": lambda want: _figures(inventory.totals, "point_kg", want),
        "fugitive_kg": lambda want: _figures(inventory.totals, "fugitive_kg", want),
        "potential_kg": lambda want: _figures(inventory.potential_totals, "kg", want),
        "bound": lambda want: {code: inventory.total(code, "air").bound for code in want},
        "thresholds": lambda want: {name: _status(inventory, name) for name in want},
        "limits": lambda want: [limit.status for limit in inventory.compliance.limits],
        "limit_values": lambda want: [float(limit.value) for limit in inventory.compliance.limits],
        "findings": lambda want: [code for code in want if code in codes],
        "no_findings": lambda want: [code for code in want if code not in codes],
        "reportable": lambda want: [code for code in want if code in inventory.reportable],
        "not_reportable": lambda want: [code for code in want if code not in inventory.reportable],
    }
    assert wanted
    assert catalogue().keys() >= set(wanted.get("no_findings", ()))
    for name, want in wanted.items():
        found = read[name](want)
        assert found == _near(want, tolerance), f"{name}: {found}, not {want}"
