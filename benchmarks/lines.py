"""The whole calculation, per line, against one multiplication of Pint quantities."""

import math
from decimal import Decimal
from pathlib import Path
from typing import Any

import pint

from benchmarks.measuring import Findings, Row, best_times, require
from benchmarks.plants import KINDS, plant
from factors import calculate
from factors.base.schema import DATA_DIR
from factors.document import parse_document
from factors.library import bundled_library
from factors.programs import load_program

PROCESSES, ROUNDS, GOAL = 200, 9, 5


def _compare(kind: str, standard: Any, trimmed: Any) -> Findings:
    document, library = parse_document(plant(kind, PROCESSES)), bundled_library()
    program = load_program(document.program)
    inventory = calculate(document, library, program)
    require(not inventory.input_errors, f"the {kind} plant cannot be calculated")
    lines = [*inventory.lines, *inventory.potential_lines]
    require(all(line.working for line in lines), "a line has no working")

    activities = {
        process.id: (process.activity or "").replace("short tons", "short_ton").split()
        for process in document.processes
    }
    products = [
        (Decimal(activities[line.process][0]), activities[line.process][1], line.factor.value, line.factor.unit, line)
        for line in inventory.lines
        if line.factor and line.factor.value and line.uncontrolled_kg and not line.bound and not line.controlled
    ]

    def with_pint(registry: Any = standard) -> list[Decimal]:
        return [
            (registry.Quantity(amount, unit) * registry.Quantity(factor, factor_unit)).to("kg").magnitude
            for amount, unit, factor, factor_unit, _ in products
        ]

    agree = (math.isclose(kg, line.kg or 0) for kg, (*_, line) in zip(with_pint(), products, strict=True))
    require(all(agree), "Pint's products differ")
    ours, theirs, least = best_times(
        ROUNDS, lambda: calculate(document, library, program), with_pint, lambda: with_pint(trimmed)
    )
    figures = sum(line.kg is not None for line in lines)
    each, pint_each = ours / len(lines) * 1e6, theirs / len(products) * 1e6
    ratio = pint_each / each
    work = f"A line, {kind} plant"
    yield Row(work, f"{each:.1f} µs", f"{pint_each:.1f} µs, Pint", f"{ratio:.1f}x faster", f"{GOAL}x", ratio >= GOAL)
    yield (
        f"{kind}: {len(inventory.lines):,} actual and {len(inventory.potential_lines):,} potential lines. "
        f"Counting only the {figures:,} with a figure: {ours / figures * 1e6:.1f} µs, "
        f"{ratio * figures / len(lines):.1f}x. "
        f"Against Pint with only our own units: {least / len(products) * 1e6:.0f} µs, {ratio * least / theirs:.1f}x."
    )


def run(folder: Path) -> Findings:
    standard: Any = pint.UnitRegistry(non_int_type=Decimal)
    trimmed: Any = pint.UnitRegistry(str(DATA_DIR / "units.txt"), non_int_type=Decimal)
    for kind in KINDS:
        yield from _compare(kind, standard, trimmed)
