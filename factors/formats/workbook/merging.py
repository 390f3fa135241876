"""Bringing a workbook's edits into a report that has moved on since the workbook was made."""

from typing import Any

_NAMES = ("id", "fuel", "device", "name")  # the first that a record has tells it from its neighbours


def _keyed(records: list[Any]) -> dict[tuple[str, int], Any] | None:
    keyed, counts = {}, dict[str, int]()
    for record in records:
        if not isinstance(record, dict) or not (name := next((record[key] for key in _NAMES if key in record), None)):
            return None
        counts[name] = counts.get(name, 0) + 1
        keyed[name, counts[name]] = record
    return keyed


def merged(exported: Any, edited: Any, current: Any) -> Any:
    """Apply to `current` what changed from `exported` to `edited`. The edit wins a clash; None is absent."""
    if edited == exported:
        return current
    if current == exported:
        return edited
    versions = (exported, edited, current)
    # A record that one side removed and the other changed is not pieced together from halves.
    is_record = any(isinstance(version, dict) and not version.keys().isdisjoint(_NAMES) for version in versions)
    if is_record and None in (edited, current):
        return edited
    if all(version is None or isinstance(version, dict) for version in versions):
        return _merged_members(*(version or {} for version in versions))
    if all(version is None or isinstance(version, list) for version in versions):
        old, new, now = (_keyed(version or []) for version in versions)
        if old is not None and new is not None and now is not None:
            return list(_merged_members(old, new, now).values())
    return edited


def _merged_members(old: dict[Any, Any], new: dict[Any, Any], now: dict[Any, Any]) -> dict[Any, Any]:
    members = {key: merged(old.get(key), new.get(key), now.get(key)) for key in new | now}
    return {key: value for key, value in members.items() if value is not None}
