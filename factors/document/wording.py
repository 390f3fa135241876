"""Differences between documents, in words."""

from calendar import month_name
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from factors.document.differences import FieldChange
from factors.document.labels import Collection, labels
from factors.document.matching import Record, are_records, naming_fields, titles

LONGEST_LIST = 50  # a longer list, such as a year of readings, is given by its length

NameOf = Callable[[str, str], str | None]  # from a kind, such as 'fuel', and a key to its name, if it is known


class WordedChange(NamedTuple):
    path: list[str]
    place: list[str]  # such as ['process K1', 'activity']
    before: str  # "" where there was no answer
    after: str
    is_record: bool = False  # a whole record came or went


class _Step(NamedTuple):
    parent: str
    field: str
    member: str | None  # the title or key, where the path goes into a collection

    @property
    def collection(self) -> Collection | None:
        return labels().collection(self.parent, self.field)


def _steps(path: list[str]) -> list[_Step]:
    """Tell fields from titles, since an operator may call a process 'monthly'."""
    steps, parent, rest = [], "", iter(path)
    for field in rest:
        steps.append(_Step(parent, field, next(rest, None) if labels().collection(parent, field) else None))
        parent = field
    return steps or [_Step("", "", None)]


def capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]


def by_length(values: list[Any]) -> str:
    return f"{len(values):,} values"


class Wording(NamedTuple):
    name_of: NameOf

    def changes(self, found: Iterable[FieldChange]) -> Iterator[WordedChange]:
        for change in found:
            yield from self._worded(change["path"], change["before"], change["after"])

    def _worded(self, path: list[str], before: Any, after: Any) -> Iterator[WordedChange]:
        steps = _steps(path)
        last, place = steps[-1], [self._label(step) for step in steps]
        if (before is None or after is None) and isinstance(whole := after if before is None else before, dict | list):
            parts, is_record = _parts(whole), isinstance(whole, dict) and last.member is not None
            if is_record:
                # The records inside it get rows of their own.
                record, parts = parts, {key: part for key, part in parts.items() if are_records(part)}
                held = self._record(path, {key: part for key, part in record.items() if key not in parts})
                yield WordedChange(path, place, *((held, "") if after is None else ("", held)), is_record=True)
            for key, part in parts.items():
                yield from self._worded([*path, key], *((part, None) if after is None else (None, part)))
            if parts or is_record:
                return
        if last.collection and last.member is None and _is_order(before) and _is_order(after):
            place[-1] = f"order of {place[-1]}"
            was, now = (", ".join(self._title(last.collection, title) for title in side) for side in (before, after))
        else:
            was, now = self._value(path, before), self._value(path, after)
        if was or now:
            yield WordedChange(path, place, was, f"{now} (changed)" if now == was else now)

    def _label(self, step: _Step) -> str:
        if step.member is None or not (collection := step.collection):
            return labels().label(step.parent, step.field)
        title = self._title(collection, step.member)
        # Older audit events give a record by its position: 'limit 2', not 'limit for 2'.
        return f"{collection.one.removesuffix(' for') if title.isdecimal() else collection.one} {title}".strip()

    def _title(self, collection: Collection, title: str) -> str:
        if collection.keys == "month":
            return month_name[int(title)]
        if collection.keys == "words":
            return title.replace("_", " ")
        if not collection.keys:
            return title
        key, bracket, details = title.partition(" (")
        return self.name_of(collection.keys, title) or (self.name_of(collection.keys, key) or key) + bracket + details

    def _record(self, path: list[str], record: Record) -> str:
        """List a record's answers, without the one that its title has just given."""
        main = next(iter(naming_fields(record)), "")
        if main and (path[-1] == record[main] or path[-1].startswith(f"{record[main]} (")):
            rest = {field: value for field, value in record.items() if field != main}
            return self._value(path, rest) or self._value([*path, main], record[main])
        return self._value(path, record) or "blank"

    def _value(self, path: list[str], value: Any) -> str:
        last = _steps(path)[-1]
        match value:
            case None:
                return labels().defaults.get(last.field, "")
            case bool():
                return "Yes" if value else "No"
            case [] if last.field in labels().empty:
                return labels().empty[last.field]
            case list() if len(value) > LONGEST_LIST:
                return by_length(value)
            case dict() | list() if parts := _parts(value):
                return "; ".join(filter(None, (self._answer([*path, key], part) for key, part in parts.items())))
            case dict() | list():
                return ", ".join(self._value(path, item) for item in value)
        text = str(value)
        if last.field in labels().percents and text.replace(".", "", 1).isdecimal():
            return f"{text}%"
        kind = labels().keys.get(last.field)
        return (self.name_of(kind, text) if kind else None) or text

    def _answer(self, path: list[str], value: Any) -> str:
        last, words = _steps(path)[-1], self._value(path, value)
        if words in ("", labels().defaults.get(last.field)):
            return ""
        if not _parts(value):
            return f"{self._label(last)}: {words}"
        return words if last.collection and last.member is None else f"{self._label(last)} ({words})"


def _parts(value: Any) -> dict[str, Any]:
    if are_records(value) and len(value) <= LONGEST_LIST:
        return dict(zip(titles(value), value, strict=True))
    return value if isinstance(value, dict) else {}


def _is_order(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(item, str) for item in value)
