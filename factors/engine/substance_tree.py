"""Which substances contain which, so that nothing is counted twice."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from factors.engine.context import Plant
from factors.engine.particles import PRIMARY
from factors.results.figures import ZERO, Line

Lines = dict[str, Line]  # one process's lines, by substance


def parent_substances(plant: Plant, code: str) -> tuple[str, ...]:
    """List what can never be smaller than this substance, nearest first."""
    return plant.relations.parents(code)


def has_figure(lines: Lines, code: str) -> bool:
    return code in lines and lines[code].kg is not None


def total_kg(lines: Iterable[Line]) -> Decimal:
    return sum((line.kg or ZERO for line in lines), ZERO)


def outermost(plant: Plant, lines: Lines, wanted: Callable[[str], bool]) -> list[Line]:
    """Pick the wanted lines with figures that no other wanted line already includes, so that they can be added up."""
    found = {code: line for code, line in lines.items() if line.kg is not None and wanted(code)}
    return [line for code, line in found.items() if found.keys().isdisjoint(parent_substances(plant, code))]


def known_parts(plant: Plant, lines: Lines, code: str) -> list[Line]:
    """Give the substance's own line or, where it has no figure, the parts that it is at least the sum of."""
    if (own := lines.get(code)) and own.kg is not None:
        return [own]
    inside = {part: line for part, line in lines.items() if code in parent_substances(plant, part)}
    # A finer primary overlaps a coarser filterable, so the two are alternatives and cannot be added.
    primaries = outermost(plant, inside, PRIMARY.__contains__)
    others = outermost(plant, inside, lambda part: part not in PRIMARY)
    return max(others, primaries, key=total_kg)
