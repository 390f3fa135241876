"""What the calculation has in hand while it works on one process."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from factors.base.errors import InputError, at_field
from factors.document import Document, Process
from factors.engine.amounts import Activity
from factors.library import Library, Source
from factors.library.substances import Substance
from factors.programs import Program
from factors.results.figures import Finding
from factors.results.findings import finding
from factors.units.quantities import Quantity, parse_quantity


@dataclass
class Plant:
    document: Document
    library: Library
    program: Program
    memo: dict[Any, Any] = field(default_factory=dict)  # work that processes with the same source can share
    wholes: dict[str, tuple[str, ...]] = field(default_factory=dict)  # kept by factors.engine.substance_tree

    def quantity(self, text: str, *path: str | int) -> Quantity:
        with at_field(*path):
            return parse_quantity(text, self.program.ton)

    def substance(self, text: str, *path: str | int) -> Substance:
        with at_field(*path):
            return self.library.substances.find(text)

    def name(self, code: str) -> str:
        return self.library.substances[code].name

    @property
    def hours_in_period(self) -> int:
        first, last = self.program.period_dates(self.document.year, self.document.period)
        return ((last - first).days + 1) * 24


@dataclass
class ProcessContext:
    plant: Plant
    process: Process
    source: Source | None = None
    activities: dict[str, Activity] = field(default_factory=dict)  # the main one under "", extra ones by name
    findings: dict[str, Finding] = field(default_factory=dict)

    @property
    def is_fugitive(self) -> bool:
        return (self.process.release or (self.source.release if self.source else "point")) == "fugitive"

    @property
    def uncontrolled_source(self) -> Source | None:
        return self.plant.library.uncontrolled(self.source) if self.source else None

    def hours(self, because: str) -> Decimal:
        if self.process.hours is None:
            raise InputError(f"Give the hours it ran in the year, because {because}.", "hours")
        return self.process.hours

    def report(self, code: str, message: str, *, field: str = "", substance: str = "") -> None:
        raised = finding(code, message, process=self.process.id, field=field, substance=substance)
        self.findings.setdefault(raised.key, raised)
