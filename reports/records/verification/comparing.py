"""Setting stored results against recomputed ones.

Only figures and verdicts count, so that a later release may reword, reorder and add to what it gives.
"""

import re
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

# Only the order of the arithmetic can move a figure by less than this share of itself.
TOLERANCE = Decimal("1e-20")

_WORDING = {"engine", "findings", "names", "working", "gaps"}
_IDENTITY = ("rule", "id", "point", "transfer", "process", "substance", "medium", "cause")
_VERDICTS = {"status", "applies", "kind", "due", "bound", "unit", "currency", "part_of", "destination", "method"}
_SETS_OF_CODES = {"reportable", "missing", "built_from", "techniques"}
_IN_EVERY_RELEASE = {"totals", "lines", "thresholds", "reportable", "status", "kg", "point_kg", "fugitive_kg"}
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


@dataclass
class Comparison:
    figures: int = 0
    differences: list[str] = field(default_factory=list)
    unknown_fields: set[str] = field(default_factory=set)  # stored, but not made by this release


def compare(stored: dict[str, Any], recomputed: dict[str, Any]) -> Comparison:
    comparison = Comparison()
    _compare_members(stored, recomputed, (), comparison)
    return comparison


def _figure(value: Any) -> Decimal | None:
    return Decimal(value) if isinstance(value, str) and _NUMBER.fullmatch(value) else None


def _shown(value: Any) -> str:
    return "nothing" if value in (None, "", []) else str(value)[:60]


def _differ(stored: Any, recomputed: Any, path: tuple[str, ...], comparison: Comparison) -> None:
    place = " > ".join(part[:80] for part in path)
    comparison.differences.append(f"{place}: the record has {_shown(stored)}; recomputing gives {_shown(recomputed)}.")


def _by_identity(rows: list[Any]) -> dict[str, Any]:
    """Name each row for what it is about. Rows that are about the same thing are told apart by their order."""
    named, seen = {}, Counter[str]()
    for row in rows:
        about = [row[key] for key in _IDENTITY if row.get(key)] if isinstance(row, dict) else []
        name = ", ".join(map(str, about)) or "entry"
        seen[name] += 1
        named[f"{name} ({seen[name]})"] = row
    return named


def _compare_members(
    stored: dict[str, Any], recomputed: dict[str, Any], path: tuple[str, ...], comparison: Comparison
) -> None:
    comparison.unknown_fields |= stored.keys() - recomputed.keys() - _WORDING
    for key, value in recomputed.items():
        if key in stored and key not in _WORDING:
            _compare_values(stored[key], value, (*path, key), comparison)
        elif key in _IN_EVERY_RELEASE:
            _differ("no such field", "one", (*path, key), comparison)


def _compare_lists(stored: list[Any], recomputed: list[Any], path: tuple[str, ...], comparison: Comparison) -> None:
    if path[-1] in _SETS_OF_CODES:
        kept, made = set(map(str, stored)), set(map(str, recomputed))
        if kept != made:
            _differ(", ".join(sorted(kept - made)), ", ".join(sorted(made - kept)), path, comparison)
        return
    if all(isinstance(item, str) and _figure(item) is None for item in (*stored, *recomputed)):
        return
    old, new = _by_identity(stored), _by_identity(recomputed)
    for name in old | new:
        place = (*path, name.removesuffix(" (1)"))
        if name in old and name in new:
            _compare_values(old[name], new[name], place, comparison)
        else:
            _differ("an entry" if name in old else None, "an entry" if name in new else None, place, comparison)


def _compare_values(stored: Any, recomputed: Any, path: tuple[str, ...], comparison: Comparison) -> None:
    old, new = _figure(stored), _figure(recomputed)
    if isinstance(stored, dict) and isinstance(recomputed, dict):
        _compare_members(stored, recomputed, path, comparison)
    elif isinstance(stored, list) and isinstance(recomputed, list):
        _compare_lists(stored, recomputed, path, comparison)
    elif old is not None and new is not None:
        comparison.figures += path[-1] not in _IDENTITY
        if abs(old - new) > abs(new) * TOLERANCE:
            _differ(stored, recomputed, path, comparison)
    else:
        is_text = isinstance(stored, str) and isinstance(recomputed, str) and old is None and new is None
        if stored != recomputed and (not is_text or path[-1] in _VERDICTS):
            _differ(stored, recomputed, path, comparison)
