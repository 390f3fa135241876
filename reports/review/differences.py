"""How one version differs from another: its answers in words, and its figures."""

from calendar import month_name
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from factors.analysis.screening.totals import paired_totals
from factors.units.display import figure
from inventory.results import Results
from reports.records.record import FrozenRecord

LONGEST_LIST = 12  # a longer list of plain values, such as a year of readings, is given by its length
NAMING_FIELDS = ("name", "fuel", "device", "substance", "kind")
LABELS = {
    "facility": "Site",
    "processes": "",
    "source": "Kind of process",
    "monthly": "Activity",
    "extra_activities": "",
    "parameters": "",
    "peak_fuel": "Most fuel burned in one hour",
    "used": "Electricity used",
    "rating": "Maximum power rating",
    "locality": "Town",
    "capture": "Capture (%)",
    "efficiency": "Efficiency (%)",
    "uptime": "Uptime (%)",
    "controls_enforceable": "Controls required by permit",
}


class AnswerChange(NamedTuple):
    place: str
    before: str
    after: str


class FigureChange(NamedTuple):
    name: str
    before: str
    after: str
    change: str
    url: str


def figure_changes(before: FrozenRecord, now: Results, *, only_changed: bool) -> list[FigureChange]:
    """List every total that changed, or else the main and reportable ones whether they changed or not."""
    then = Results(before.document, before.inventory, now.program)  # both in this version's unit
    main = {*now.program.headline}
    if not now.program.reports_everything:
        main |= {*now.inventory.reportable, *before.inventory.reportable}
    rows = []
    for pair in paired_totals(before.inventory, now.inventory):
        if pair.differs if only_changed else pair.either.substance in main:
            row, change = (
                now.row(pair.either),
                _percent(pair.percent) if pair.differs or pair.either.kg is None else "Same",
            )
            rows.append(
                FigureChange(
                    row.name, then.mass(pair.before), now.mass(pair.after), change, row.url if pair.after else ""
                )
            )
    return rows


def _percent(value: Decimal | None) -> str:
    return "" if not value else f"{'+' if value > 0 else '−'}{figure(abs(value), 3)}%"


def answer_changes(before: FrozenRecord, after: FrozenRecord) -> list[AnswerChange]:
    names = before.inventory.names | after.inventory.names
    names |= {source.key: source.name for record in (before, after) for source in record.basis.sources}
    names |= {device.key: device.name for device in after.basis.devices}
    names |= {key: fuel.name for key, fuel in after.program.fuels.items()}
    old, new = (record.document.model_dump(mode="json", exclude={"reasons"}) for record in (before, after))
    return [
        *_Wording(names).compare(old, new, ()),
        *_compare_named("Reason", _reasons(before), _reasons(after)),
        *_compare_named("Attachment", _files(before), _files(after)),
    ]


def _reasons(record: FrozenRecord) -> dict[str, tuple[str, str]]:
    results = Results(record.document, record.inventory, record.program)
    return {
        remark.finding.key: (", ".join(filter(None, (remark.title, remark.process))), reason)
        for remark in results.remarks
        if (reason := remark.finding.reason)
    }


def _files(record: FrozenRecord) -> dict[str, tuple[str, str]]:
    return {file.sha256 + file.name: (file.name, file.description or "Attached") for file in record.attachments}


def _compare_named(
    kind: str, old: dict[str, tuple[str, str]], new: dict[str, tuple[str, str]]
) -> Iterator[AnswerChange]:
    for key, (name, _) in (old | new).items():
        before, after = (side[key][1] if key in side else "None" for side in (old, new))
        if before != after:
            yield AnswerChange(f"{kind}: {name}", before, after)


class _Wording(NamedTuple):
    names: dict[str, str]  # of substances, sources, devices and fuels, by key

    def compare(self, before: Any, after: Any, path: tuple[str, ...]) -> Iterator[AnswerChange]:
        if before == after:
            return
        if isinstance(before, dict) and isinstance(after, dict):
            for key in before | after:
                yield from self.compare(before.get(key), after.get(key), (*path, self.label(key, path)))
        elif _are_records(before) and _are_records(after):
            old, new = self.members(before), self.members(after)
            for key in old | new:
                yield from self.compare(
                    old.get(key), new.get(key), (*path, self.title(new.get(key) or old[key]) or key)
                )
            if [key for key in old if key in new] != [key for key in new if key in old] and path[-1] == "Controls":
                yield AnswerChange(_joined((*path, "Order")), ", ".join(old), ", ".join(new))
        else:
            was, now = self.value(before), self.value(after)
            yield AnswerChange(_joined(path), was, now if now != was else f"{now} (changed)")

    def label(self, key: str, path: tuple[str, ...]) -> str:
        if path and path[-1] == LABELS["monthly"] and key.isdecimal():
            return month_name[int(key)]
        if key in LABELS:
            return LABELS[key]
        return self.names.get(key) or (key.replace("_", " ").capitalize() if key.islower() else key)

    def title(self, item: dict[str, Any]) -> str:
        if "id" in item:
            return f"{item['name']} ({item['id']})" if item.get("name") else str(item["id"])
        return next((self.value(item[field]) for field in NAMING_FIELDS if item.get(field)), "")

    def members(self, items: list[dict[str, Any]]) -> dict[str, dict[str, Any]]:
        """Match records by identifier, or else by name, so that taking one out does not seem to change the rest."""
        found: dict[str, dict[str, Any]] = {}
        seen: dict[str, int] = {}
        for item in items:
            name = item.get("id") or self.title(item)
            seen[name] = seen.get(name, 0) + 1
            found[name if name and seen[name] == 1 else f"{name or 'Entry'} {seen[name]}"] = item
        return found

    def value(self, value: Any) -> str:
        if value in (None, "", [], {}):
            return "Not given"
        if isinstance(value, bool):
            return "Yes" if value else "No"
        if isinstance(value, dict):
            given = {key: part for key, part in value.items() if part not in (None, "", [], {}, False) and key != "id"}
            return "; ".join(f"{self.label(key, ()) or 'With'}: {self.value(part)}" for key, part in given.items())
        if isinstance(value, list):
            return f"{len(value):,} values" if len(value) > LONGEST_LIST else ", ".join(map(self.value, value))
        return self.names.get(value, str(value))


def _are_records(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


def _joined(path: tuple[str, ...]) -> str:
    return ": ".join(filter(None, path))
