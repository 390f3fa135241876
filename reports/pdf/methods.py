"""The working of every line, folded into one row each with shared references and notes."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from factors.engine.methods.catalogue import METHODS
from factors.library import Source
from factors.results.figures import FACTOR_METHOD, Line, Step
from factors.units.display import figure
from inventory.results import Results
from reports.records.estimates import is_own
from reports.records.record import FrozenRecord
from reports.records.summary import ProcessSummary

# The row's own columns say all that these steps do. Any other step becomes a note, so a new method is never lost.
_IN_COLUMNS = {"Source", "Rating", "Activity × factor"}
_PLAIN_FACTOR = re.compile(r"[\d.,e+-]+ \S+ per (?!.*, where )")
_OF_POTENTIAL = {"At capacity", "At the permit's limit", "Potential"}


class WorkingRow(NamedTuple):
    substance: str
    factor: str
    rating: str
    reference: int | None
    amount: str
    potential: str
    notes: list[int]


class Erratum(NamedTuple):
    substance: str
    reference: int
    text: str


@dataclass
class ProcessWorking:
    identifier: str
    label: str
    source: Source | None = None
    rows: list[WorkingRow] = field(default_factory=list)
    shared_steps: list[str] = field(default_factory=list)  # those that every figure of the process has
    notes: dict[str, int] = field(default_factory=dict)
    without_figure: dict[str, list[str]] = field(default_factory=dict)  # substances, by the reason


@dataclass
class Methods:
    processes: list[ProcessWorking] = field(default_factory=list)
    references: dict[str, int] = field(default_factory=dict)
    errata: list[Erratum] = field(default_factory=list)
    caveats: dict[str, list[str]] = field(default_factory=dict)  # the identifiers of the processes each applies to


def _number(numbered: dict[str, int], text: str) -> int:
    return numbered.setdefault(text, len(numbered) + 1)


def _sentence(step: Step) -> str:
    if step.label == "Correction":
        return "The published factor is corrected: see the next appendix."
    text = step.text if step.label == "Note" else f"{step.label}: {step.text}"
    return text if text.endswith(".") else f"{text}."


def _needs_saying(line: Line, step: Step) -> bool:
    if line.factor is None or line.method != FACTOR_METHOD:
        return True
    return step.label not in _IN_COLUMNS and not (step.label == "Factor" and _PLAIN_FACTOR.match(step.text))


def _notes(line: Line) -> list[str]:
    if is_own(line):
        return ["Its working is under “Measurements and estimates”."]
    sentences = [_sentence(step) for step in line.working if _needs_saying(line, step)]
    return sentences if line.method == FACTOR_METHOD or not sentences else [" ".join(sentences)]


def _factor(line: Line) -> str:
    if line.method != FACTOR_METHOD or line.factor is None or line.factor.value is None:
        return METHODS[line.method].label if line.method in METHODS else line.method
    return f"{figure(line.factor.value, 7)} {line.factor.unit.replace('_', ' ')}"


def _by_process(lines: list[Line]) -> dict[str, list[Line]]:
    grouped = defaultdict(list)
    for line in lines:
        grouped[line.process].append(line)
    return grouped


def gather_methods(record: FrozenRecord, results: Results, processes: list[ProcessSummary]) -> Methods:
    methods = Methods()
    actual, potential = _by_process(record.inventory.lines), _by_process(record.inventory.potential_lines)
    order = {total.substance: place for place, total in enumerate(record.inventory.totals)}
    parts = [ProcessWorking(s.process.id, s.process.label, s.source) for s in processes]
    parts += [ProcessWorking(d.id, f"{d.name} ({d.id})" if d.name else d.id) for d in record.document.discharges]
    for working in parts:
        lines = sorted(actual[working.identifier], key=lambda line: order.get(line.substance, len(order)))
        _fill(working, lines, potential[working.identifier], results, methods)
        methods.processes.append(working)
        for caveat in working.source.caveats if working.source else ():
            methods.caveats.setdefault(caveat, []).append(working.identifier)
    methods.errata = list(dict.fromkeys(methods.errata))
    return methods


def _fill(
    working: ProcessWorking, lines: list[Line], potential_lines: list[Line], results: Results, methods: Methods
) -> None:
    potential = {(line.substance, line.medium): line for line in potential_lines}
    said = [(line, _notes(line)) for line in lines]
    from_factors = [steps for line, steps in said if line.kg is not None and line.method == FACTOR_METHOD]
    shared = [step for step in next(iter(from_factors), []) if all(step in steps for steps in from_factors)]
    at_capacity = (step for line in potential_lines for step in line.working if step.label in _OF_POTENTIAL)
    working.shared_steps = list(dict.fromkeys([*shared, *map(_sentence, at_capacity)]))

    for line, steps in said:
        name = results.name(line.substance)
        name += "" if line.medium == "air" else f", to {line.medium}"
        if line.kg is None:
            working.without_figure.setdefault(line.status.label, []).append(name)
            continue
        reference = _number(methods.references, line.factor.citation) if line.factor else None
        if reference:
            methods.errata += [Erratum(name, reference, s.text) for s in line.working if s.label == "Correction"]
        at_most = potential.get((line.substance, line.medium))
        row = WorkingRow(
            substance=name,
            factor=_factor(line),
            rating=line.factor.rating if line.factor else "",
            reference=reference,
            amount=results.mass(line),
            potential=results.mass(at_most) if at_most else "",
            notes=sorted({_number(working.notes, step) for step in steps if step not in shared}),
        )
        working.rows.append(row)
