"""Plants drawn at random from the bundled library, with every method of estimating."""

from random import Random

from factors import calculate
from factors.document import parse_document
from factors.library import bundled_library
from factors.programs import load_program

LIBRARY = bundled_library()
SOURCES = sorted((s for s in LIBRARY if s.factors and not s.advice and s.library != "ghg"), key=lambda s: s.key)
CLAY = [source for source in SOURCES if source.industry in ("Bricks", "Ceramics")]
ANSWERS = {"ash": 9, "sulfur": 0.8, "sulfur_grains": 0.5, "moisture": 4, "silt": 8.5, "silt_loading": 10}
HF, HCL, FLUORIDES, LEAD = "7664-39-3", "7647-01-0", "16984-48-8", "7439-92-1"
MEASURED = [HF, HCL, FLUORIDES, LEAD, "SO2", "NOX", "VOC", "108-88-3", "PM-FIL", "PM25-FIL", "PM10-PRI", "PM-CON"]
DEVICES = [
    {"device": "fabric-filter", "efficiency": {"PM-FIL": 99}},
    {"device": "wet-scrubber", "efficiency": {HF: 90, "SO2": 60}, "uptime": 95},
    {"device": "dry-scrubber"},
]


def _estimate(rng, unit):
    rate, code = f"{rng.choice([0.013, 0.7, 3.1])} kg/h", rng.choice(MEASURED)
    tests = [{"values": [x], "rate": f"{x + x % 2 / 10} kg/h"} for x in range(1, 10)]
    return {"substance": code} | rng.choice(
        [
            {"method": "stack-test", "runs": [{"rate": rate}]},
            {"method": "stack-test", "runs": [{"rate": rate, "non_detect": True}]},
            {"method": "stack-test", "runs": [{"rate": rate, "production": f"8 {unit}/h"}], "annualise": "production"},
            {"method": "stack-test", "substance": "PM-FIL", "runs": [{"rate": rate}], "pm10_fraction": 60},
            {"method": "cems", "periods": [{"rate": rate, "hours": rng.choice([2000, 6000])}]},
            {
                "method": "predictive",
                "variables": ["Load"],
                "tests": tests,
                "periods": [{"hours": 6000, "values": [2]}],
            },
            {"method": "fuel-analysis", "substance": "SO2", "fuel": "900 t", "content": "0.7 %"},
            {"method": "mass-balance", "inputs": [{"amount": "70 t", "content": "3 %"}]},
            {"method": "engineering", "amount": "3 t", "basis": "Records", "after_control": rng.random() < 0.5},
            {
                "method": "own-factor",
                "factor": f"0.13 kg/{unit}",
                "basis": "A test",
                "after_control": rng.random() < 0.5,
            },
            {
                "method": "fraction",
                "substance": rng.choice([LEAD, "PM25-FIL"]),
                "of": "PM-FIL",
                "percent": 3,
                "basis": "A",
            },
            {"method": "upper-bound", "substance": "PM25-PRI", "of": "PM10-PRI"},
            {"method": "upper-bound", "substance": rng.choice(["PM25-PRI", "PM25-FIL", HF])},
            {"method": "other-source", "substance": "NOX", "source": "ap42/30500313"},
        ]
    )


def _process(rng, name):
    source = rng.choice(rng.choice([CLAY, CLAY, SOURCES]))
    parent = LIBRARY.uncontrolled(source)
    rows = [*source.factors, *(parent.factors if parent else ())]
    units = {row.activity: row.unit.partition("/")[2].split()[-1] for row in reversed(rows)}
    size, unit, asked = rng.choice([230, 4100, 61000]), units[""], LIBRARY.parameters(source).items()
    by_month = {"monthly": {month: f"{size * month / 100} {unit}" for month in range(1, 13)}}
    return rng.choice([{"activity": f"{size} {unit}"}, by_month]) | {
        "id": name,
        "source": source.key,
        "hours": 6000,
        "extra_activities": {key: f"{size} {each}" for key, each in units.items() if key},
        "parameters": {key: next(iter(field.choices), ANSWERS.get(key, 4)) for key, field in asked},
        "capacity": rng.choice([None, f"{size / 5000} {unit}/h", f"{size / 5000} {unit}/h"]),
        "capture": rng.choice([100, 100, 90]),
        "controls": rng.sample(DEVICES, rng.choice([0, 0, 1, 2])),
        "controls_enforceable": rng.random() < 0.4,
        "estimates": [_estimate(rng, unit) for _ in range(rng.randint(0, 3))],
        "events": [{"kind": "upset", "substance": rng.choice(MEASURED), "amount": "41 kg"}] * (rng.random() < 0.2),
    }


def random_plant(seed):
    """Give a document that can be calculated, and its program."""
    rng = Random(seed)
    program = load_program(name := rng.choice(["us", "us", "au-npi"]))
    content = {"format": 1, "program": name, "year": 2025, "facility": {"name": "Example Works"}}
    processes, wanted = [], rng.randint(1, 3)
    while len(processes) < wanted:
        process = _process(rng, f"P{len(processes) + 1}")
        if not calculate(parse_document(content | {"processes": [process]}), LIBRARY, program).input_errors:
            processes.append(process)
    limits = [
        {"substance": code, "limit": f"{rng.choice([3.7, 47, 470])} t", "kind": rng.choice(["annual", "rolling"])}
        for code in rng.sample(MEASURED, 3)
    ]
    limits.append({"substance": rng.choice(MEASURED), "limit": "1.7 kg/h", "process": "P1"})
    fuels = [{"fuel": "natural-gas", "amount": rng.choice(["17000 GJ", "450000 GJ"])}]
    return parse_document(content | {"processes": processes, "limits": limits, "fuels": fuels}), program
