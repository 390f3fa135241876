"""Plants drawn at random from the bundled library, with measurements, devices and events."""

import random
from functools import cache

from factors import calculate
from factors.document import parse_document
from factors.library import bundled_library
from factors.programs import load_program
from tests.factors.cases import FLUORIDES, HCL, HF

ANSWERS = {
    "ash": 9,
    "sulfur": 0.8,
    "sulfur_grains": 0.5,
    "moisture": 4,
    "silt": 8.5,
    "silt_loading": 10,
    "wet_days": 99,
}
ESTIMATED = [
    *(HF, FLUORIDES, HCL, "VOC", "TOC", "108-88-3", "91-20-3", "50-32-8", "1313-13-9", "18540-29-9", "95-47-6"),
    *("SOX", "SO2", "NOX", "PM-FIL", "PM10-FIL", "PM25-FIL", "PM-CON", "PM-CON-ORG", "PM-PRI", "PM10-PRI", "PM25-PRI"),
    "2396-61-4",  # a CAS number that the table lacks
]
DEVICES = [
    {"device": "fabric-filter", "efficiency": {"PM-FIL": 99}},
    {"device": "fabric-filter", "efficiency": {"PM10-FIL": 95, "metals": 90}, "uptime": 90},
    {"device": "dry-scrubber", "efficiency": {HF: 90}},
    {"device": "wet-scrubber", "efficiency": {FLUORIDES: 80, "PM-CON": 30}},
    {"device": "afterburner", "efficiency": {"VOC": 95}},
    {"device": "dry-scrubber"},
]


@cache
def sources():
    every = sorted((s for s in bundled_library() if s.factors and not s.advice and s.library != "ghg"), key=str)
    return every, [source for source in every if source.industry.startswith(("Bricks", "Ceramics"))]


def _estimate(dice, code):
    kg = dice.choice([3, 900, 12000])
    return {"substance": code} | dice.choice(
        [
            {"method": "engineering", "amount": f"{kg} kg", "basis": "Records", "after_control": dice.random() < 0.5},
            {"method": "stack-test", "runs": [{"rate": f"{kg / 6000} kg/h"}]},
            {"method": "stack-test", "runs": [{"rate": f"{kg / 6000} kg/h", "non_detect": True}]},
            {"method": "cems", "periods": [{"hours": dice.choice([3000, 6000]), "rate": f"{kg / 6000} kg/h"}]},
        ]
    )


def draw_process(dice, name, *, linear=False):
    """A linear process has nothing that is not in proportion to its activity."""
    library, source = bundled_library(), dice.choice(dice.choice([*sources(), sources()[1]]))
    parent = library.uncontrolled(source)
    rows = [*source.factors, *(parent.factors if parent else ())]
    units = {row.activity: row.unit.partition("/")[2].split()[-1] for row in reversed(rows)}
    size = dice.choice([200, 4000, 60000])
    process = {
        "id": name,
        "source": source.key,
        "activity": f"{size} {units['']}",
        "hours": 6000,
        "extra_activities": {key: f"{size} {unit}" for key, unit in units.items() if key},
        "parameters": {k: next(iter(p.choices), ANSWERS.get(k, 4)) for k, p in library.parameters(source).items()},
    }
    if dice.random() < 0.8:
        process["capacity"] = f"{size / 5000} {units['']}/h"
    if dice.random() < 0.4:
        process["controls"] = dice.sample(DEVICES, dice.randint(1, 2))
        process |= {"capture": dice.choice([100, 100, 90]), "controls_enforceable": dice.random() < 0.5}
    if not linear and dice.random() < 0.5:
        process["estimates"] = [_estimate(dice, code) for code in dice.sample(ESTIMATED, dice.randint(1, 2))]
    if not linear and dice.random() < 0.1:
        process["events"] = [{"kind": "upset", "substance": dice.choice(ESTIMATED), "amount": "50 kg"}]
    return process


def inventory_of(content):
    return calculate(parse_document(content), bundled_library(), load_program(content["program"]))


def plants(seed, count, **options):
    """Yield plants that calculate, each with its inventory."""
    dice = random.Random(seed)
    while count:
        content = {
            "format": 1,
            "program": dice.choice(["us", "us", "au-npi"]),
            "year": 2025,
            "facility": {"name": "Example Works"},
            "processes": [draw_process(dice, f"P{number}", **options) for number in range(dice.randint(1, 3))],
            "fuels": [{"fuel": "natural-gas", "amount": dice.choice(["9000 GJ", "450000 GJ"])}],
            "peak_fuel": "0.2 t/h",
            "energy": {"used": "900 MWh", "rating": "2 MW"},
        }
        if not (inventory := inventory_of(content)).input_errors:
            count -= 1
            yield content, inventory
