"""Laying an agency's file over a program, so that it need state only what it changes."""

from typing import Any

from factors.base.errors import InputError, at_field

Entry = dict[str, Any]

_DATED_LISTS = ("thresholds", "deadlines", "warming_potentials", "carbonates", "kiln_rules", "fees")
_TEST_LISTS = ("tests", "conditions")
_REMOVE = "remove"


def _entries(given: Any, key: str) -> list[Entry]:
    if not isinstance(given, list) or not all(isinstance(entry, dict) and key in entry for entry in given):
        raise InputError(f"This must be a list of entries, each with its `{key}`.")
    return given


def _is_removal(change: Any) -> bool:
    return isinstance(change, dict) and str(change.get(_REMOVE)).lower() == "true"


def _merge_tests(base: list[Entry], changes: Any) -> list[Entry]:
    """A test is known by its measure and, if the change names them, by the substances it is for."""
    tests = list(base)
    for change in _entries(changes, "measure"):
        same = [t for t in tests if t["measure"] == change["measure"] and change.get("only") in (None, t.get("only"))]
        if not same:
            tests.append(change)
        elif _is_removal(change):
            tests.remove(same[0])
        else:
            tests[tests.index(same[0])] = overlay(same[0], change)
    return tests


def _year(entry: Entry, key: str, default: int) -> int:
    text = str(entry.get(key, default))
    if not (text.isascii() and text.isdigit() and len(text) <= 4):
        raise InputError(f"'{text[:20]}' is not a year. Write it like 2026.", key)
    return int(text)


def _change_editions(editions: list[Entry], change: Entry) -> list[Entry]:
    """Apply a change to the years it names. Other years keep what they had."""
    first, last = _year(change, "from_year", 0), _year(change, "until_year", 9999)
    if last < first:
        raise InputError("This is before `from_year`. Swap them.", "until_year")
    values = {key: value for key, value in change.items() if not key.endswith("_year")}
    changed, touched = [], False
    for edition in editions:
        start, end = _year(edition, "from_year", 0), _year(edition, "until_year", 9999)
        if edition["id"] != change["id"] or end < first or start > last:
            changed.append(edition)
            continue
        touched, span = True, {}
        if start < first:
            changed.append(edition | {"until_year": first - 1})
            span["from_year"] = first
        if end > last:
            changed.append(edition | {"from_year": last + 1})
            span["until_year"] = last
        if not _is_removal(change):
            changed.append(overlay(edition, values) | span)
    if not touched and _is_removal(change):
        raise InputError("There is no such entry to remove. Check its `id` and its years.")
    return changed if touched else [*changed, change]


def overlay(base: Entry, changes: Entry) -> Entry:
    merged = dict(base)
    for key, change in changes.items():
        old = base.get(key)
        with at_field(key):
            if key in _DATED_LISTS:
                for entry in _entries(change, "id"):
                    with at_field(str(entry["id"])):
                        merged[key] = _change_editions(merged.get(key, []), entry)
            elif key in _TEST_LISTS and old:
                merged[key] = _merge_tests(old, change)
            elif _is_removal(change):
                merged.pop(key, None)
            else:
                merged[key] = overlay(old, change) if isinstance(old, dict) and isinstance(change, dict) else change
    # Otherwise a changed figure would stand under the citation of the one it replaced.
    if "citation" in base and not {"citation", "checked"} <= changes.keys() and _alters(base, changes):
        raise InputError("A change needs its own `citation`, and `checked: true` or `checked: false`.")
    return merged


def _alters(base: Entry, changes: Entry) -> bool:
    """Say whether anything changes that has no citation of its own further in."""
    for key, change in changes.items():
        old = base.get(key)
        if isinstance(old, dict) and isinstance(change, dict):
            if "citation" not in old and _alters(old, change):
                return True
        elif change != old:
            return True
    return False
