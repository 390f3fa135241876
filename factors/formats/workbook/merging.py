"""Bringing a workbook's edits into a report that has moved on since the workbook was made."""

from typing import Any

from factors.document.differences import FieldChange, differences
from factors.document.matching import Record, are_records, is_reordered, namesakes, paired, subject

Keyed = dict[tuple[str, int], Record]  # under the version that first had it, and its position there


def merged(exported: Any, edited: Any, current: Any) -> Any:
    """Apply to `current` what changed from `exported` to `edited`. The edit wins a clash; None is absent."""
    if edited == exported:
        return current
    if current in (exported, edited):
        return edited
    versions = (exported, edited, current)
    if all(version is None or isinstance(version, dict) for version in versions):
        old, new, now = (version or {} for version in versions)
        members = {key: merged(old.get(key), new.get(key), now.get(key)) for key in new | now}
        return {key: value for key, value in members.items() if value is not None}
    if all(version is None or are_records(version) for version in versions):
        return _merged_records(exported or [], edited or [], current or [])
    return edited


def clashes(exported: Any, edited: Any, current: Any) -> list[FieldChange]:
    """List what `merged` overrules, with the report's answer as `before` and the workbook's as `after`."""
    theirs, ours = merged(exported, current, edited), merged(exported, edited, current)
    # Rows that both sides added come in either order, which is no clash. One that is, changes the report's order.
    reordered = {tuple(change["path"]) for change in differences(current, ours) if _is_of_lists(change)}
    return [
        change for change in differences(theirs, ours) if not _is_of_lists(change) or tuple(change["path"]) in reordered
    ]


def _is_of_lists(change: FieldChange) -> bool:
    return isinstance(change["before"], list) and isinstance(change["after"], list)


def _merged_record(exported: Record | None, edited: Record | None, current: Record | None) -> Record | None:
    if exported not in (edited, current):
        # A record is not pieced together from halves if one side removed it, or made it a different thing.
        if edited is None or current is None:
            return edited
        if subject(edited) != subject(current) or edited.get("method") != current.get("method"):
            return edited
    record: Record | None = merged(exported, edited, current)
    return record


def _merged_records(exported: list[Record], edited: list[Record], current: list[Record]) -> list[Record]:
    in_edited, in_current = paired(exported, edited), paired(exported, current)
    edited_keys = [("exported", in_edited[at]) if at in in_edited else ("edited", at) for at in range(len(edited))]
    current_keys = [("exported", in_current[at]) if at in in_current else ("current", at) for at in range(len(current))]
    ours = [at for at in range(len(edited)) if at not in in_edited]
    theirs = [at for at in range(len(current)) if at not in in_current]
    for their, our in namesakes([edited[at] for at in ours], [current[at] for at in theirs]).items():
        current_keys[theirs[their]] = edited_keys[ours[our]]  # both sides added it

    old: Keyed = {("exported", at): record for at, record in enumerate(exported)}
    new, now = dict(zip(edited_keys, edited, strict=True)), dict(zip(current_keys, current, strict=True))
    order = _woven(now, new) if is_reordered(in_current) and not is_reordered(in_edited) else _woven(new, now)
    records = (_merged_record(old.get(key), new.get(key), now.get(key)) for key in order)
    return [record for record in records if record is not None]


def _woven(leading: Keyed, other: Keyed) -> list[tuple[str, int]]:
    """Keep the leading side's order, and put each of the other's own records before the one that followed it."""
    ahead_of, waiting = {}, list[tuple[str, int]]()
    for key in other:
        if key in leading:
            ahead_of[key], waiting = waiting, []
        else:
            waiting.append(key)
    return [*(placed for key in leading for placed in (*ahead_of.get(key, ()), key)), *waiting]
