"""Laws that hold for any scenario on any plant."""

from decimal import Decimal
from functools import cache
from random import Random

import pytest

from factors import calculate
from factors.analysis.devices_to_try import device_to_try
from factors.analysis.headroom import headroom
from factors.analysis.what_if import ProcessChange, Scenario, what_if
from factors.document import parse_document
from factors.document.estimates import METHOD_NAMES
from factors.results.prior_year import PriorYear
from tests.factors.analysis.random_plants import FLUORIDES, HF, LIBRARY, MEASURED, random_plant

SEEDS = [*range(40), 241]
NOISE = Decimal("1.000000001")
PARTS = [("PM25-FIL", "PM10-FIL"), ("PM10-FIL", "PM-FIL"), ("PM25-PRI", "PM10-PRI"), ("PM-CON", "PM25-PRI")]
PARTS += [("PM10-FIL", "PM10-PRI"), ("108-88-3", "VOC"), (HF, FLUORIDES)]
seeded = pytest.mark.parametrize("seed", SEEDS)


@cache
def plant(seed):
    document, program = random_plant(seed)
    before = document.model_copy(update={"year": 2024})
    previous = PriorYear.of(before, calculate(before, LIBRARY, program))
    return document, program, previous, calculate(document, LIBRARY, program, previous)


def tried(seed, **scenario):
    document, program, previous, now = plant(seed)
    copy = parse_document(what_if(document, LIBRARY, program, Scenario(**scenario)).to_json())
    return now, calculate(copy, LIBRARY, program, previous)


def with_devices(seed, *percents):
    rng, kinds = Random(seed), [kind for key, kind in LIBRARY.devices.items() if key != "other"]
    narrowed = ["", "", rng.choice([*MEASURED, "PM10-FIL"])]
    added = tuple(device_to_try(rng.choice(kinds), Decimal(percent), rng.choice(narrowed)) for percent in percents)
    return tried(seed, processes={p.id: ProcessChange(add_controls=added) for p in plant(seed)[0].processes})


def amounts(inventory):
    lines = {"actual": inventory.lines, "potential": inventory.potential_lines}
    return {(kind, line.process, line.substance): line.amount for kind in lines for line in lines[kind]}


def standing(inventory):
    return (
        {(verdict.rule, verdict.substance): verdict.status for verdict in inventory.thresholds},
        [(limit.status, limit.bound) for limit in inventory.compliance.limits],
        {(line.process, line.substance): (line.method, line.status, line.bound) for line in inventory.lines},
        {(line.process, line.substance): line.bound for line in inventory.potential_lines},
    )


def numbers(amount):
    return [-1 if value is None else float(value) for value in (amount.at_least, amount.figure, amount.at_most)]


def assert_barely_moved(now, then):
    assert standing(then) == standing(now)
    after = amounts(then)
    for key, amount in amounts(now).items():
        assert numbers(after[key]) == pytest.approx(numbers(amount), rel=1e-4, abs=1e-9), key


def test_the_plants_use_every_method():
    used = {e.method for seed in SEEDS for process in plant(seed)[0].processes for e in process.estimates}
    assert used == set(METHOD_NAMES)


@seeded
def test_a_change_of_nothing_changes_nothing(seed):
    now, then = tried(seed, processes={"P1": ProcessChange()})
    assert then.to_json() == now.to_json()


@seeded
@pytest.mark.parametrize("production", ["1.000001", "0.999999"])
def test_a_tiny_change_moves_no_verdict_or_bound(seed, production):
    now, then = tried(seed, production=Decimal(production))
    assert_barely_moved(now, then)
    assert {f.key for f in then.findings if not f.code.startswith("same-as")} <= {f.key for f in now.findings}


@seeded
def test_a_device_that_removes_nothing_changes_nothing(seed):
    assert_barely_moved(*with_devices(seed, 0, 0))


@seeded
@pytest.mark.parametrize("production", ["0", "0.5", "1.2"])
def test_potential_at_capacity_does_not_move_with_production(seed, production):
    now, then = map(amounts, tried(seed, production=Decimal(production)))
    fixed = {process.id for process in plant(seed)[0].processes if process.capacity and not process.events}
    for key in (key for key in now if key[0] == "potential" and key[1] in fixed):
        actual = ("actual", *key[1:])  # where nothing better is known, that is its floor
        is_actual = now[key].figure and any(
            actual in one and one[actual].figure == one[key].figure for one in (now, then)
        )
        assert is_actual or numbers(then[key]) == pytest.approx(numbers(now[key])), key


@seeded
def test_an_added_device_raises_nothing_and_leaves_each_part_in_its_whole(seed):
    now, then = map(amounts, with_devices(seed, 95, 40, 80))
    assert then.keys() == now.keys()
    for key, was in now.items():
        after = then[key]
        assert after.at_least <= was.at_least * NOISE, key
        assert after.figure == was.figure or after.figure <= was.figure * NOISE, key
        assert was.at_most is None or after.at_most <= was.at_most * NOISE, key
    # A whole that was measured at the stack leaves out the fugitives that its parts may count.
    for process in (process for process in plant(seed)[0].processes if process.capture == 100):
        for codes in PARTS:
            keys, weight = [("actual", process.id, code) for code in codes], Decimal("0.949" if HF in codes else 1)
            if all(key in now and now[key].figure for key in keys):
                holds = [each[keys[0]].figure * weight <= each[keys[1]].figure * NOISE for each in (now, then)]
                assert holds != [True, False], keys


@pytest.mark.parametrize("seed", SEEDS[:15])
def test_the_room_that_is_promised_is_there(seed):
    document, program, previous, _ = plant(seed)
    rooms = headroom(document, LIBRARY, program, previous)
    assert all(room.percent is None for room in rooms if room.gauge.amount.at_most is None)
    for room in [room for room in rooms if room.percent is not None and room.gauge.name == "Permit limit"]:
        grown = tried(seed, production=1 + room.rounded_percent / 100)[1]
        (limit,) = (limit for limit in grown.compliance.limits if limit.label == room.gauge.label)
        assert limit.status in ("within", "near")
