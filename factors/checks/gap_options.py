"""The ways an operator can settle a substance that has no figure. Each is tried out before it is offered."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Literal

from factors.checks.gaps import bounding_whole, counts_toward
from factors.checks.wording import some_of
from factors.document import Document, Process
from factors.document.estimates import Estimate, Fraction, OtherSource, UpperBound
from factors.engine.context import Plant
from factors.engine.particles import FILTERABLE, PRIMARY
from factors.engine.process import ProcessResult, calculate_process
from factors.engine.rollups import CHROMIUM, CHROMIUM_FORMS
from factors.engine.substance_tree import has_figure
from factors.library import Library, Source
from factors.programs import Program
from factors.results.figures import ZERO

NO_FACTOR = "The factor library has no published factor for it from these processes, and it has not been measured."
Kind = Literal["other-source", "size-distribution", "upper-bound", "split", "measurement", "reason"]


@dataclass(frozen=True)
class GapOption:
    kind: Kind
    label: str
    detail: str
    estimates: Mapping[str, Estimate] = field(default_factory=dict)  # what choosing it adds, by process
    kg: Decimal | None = None  # what that would add to the total
    edition: str = ""

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.edition}" if self.edition else self.kind


def _with(process: Process, estimate: Estimate) -> Process:
    return process.model_copy(update={"estimates": (*process.estimates, estimate)})


def take_option(document: Document, option: GapOption, *, percent: Decimal | None = None, basis: str = "") -> Document:
    """Record a choice as estimates. A split needs the share that is chromium (VI), and where that comes from."""
    given = {"percent": percent, "basis": basis} if option.kind == "split" else {}
    processes = (
        _with(process, option.estimates[process.id].model_copy(update=given))
        if process.id in option.estimates
        else process
        for process in document.processes
    )
    return document.model_copy(update={"processes": tuple(processes)})


class GapAdviser:
    """Works out the ways forward for one document. It needs the whole library, which a submission does not keep."""

    def __init__(self, document: Document, library: Library, program: Program) -> None:
        self.plant = Plant(document, library, program)

    @cached_property
    def _results(self) -> list[ProcessResult]:
        return [calculate_process(self.plant, process) for process in self.plant.document.processes]

    @cached_property
    def _editions(self) -> dict[str, list[Source]]:
        editions: dict[str, list[Source]] = {}
        for source in self.plant.library:
            if source.same_process:
                editions.setdefault(source.same_process, []).append(source)
        return editions

    def _lacking(self, code: str) -> list[ProcessResult]:
        return [
            result
            for result in self._results
            if result.finished
            and (code not in result.lines or result.lines[code].status.is_gap)
            and counts_toward(code, result)
        ]

    def _tried(
        self, code: str, kind: Kind, label: str, detail: str, offers: list[tuple[Process, Estimate]], edition: str = ""
    ) -> Iterator[GapOption]:
        working, kg = dict[str, Estimate](), ZERO
        for process, estimate in offers:
            if process.id not in working:
                outcome = calculate_process(self.plant, _with(process, estimate))
                if has_figure(outcome.lines, code):
                    working[process.id] = estimate
                    kg += outcome.lines[code].kg or ZERO
        if working:
            amount = f"{'at most ' if kind == 'upper-bound' else ''}{self.plant.program.mass(kg)}"
            yield GapOption(
                kind, label, f"Gives {amount} from {some_of(working)}. {detail}".strip(), working, kg, edition
            )

    def _other_editions(self, code: str, lacking: list[ProcessResult]) -> Iterator[GapOption]:
        offers: dict[tuple[bool, str, str], list[tuple[Process, Estimate]]] = {}
        for result in lacking:
            own = result.context.source
            for other in self._editions.get(own.same_process, []) if own else ():
                if other is not own:
                    estimate = OtherSource(method="other-source", substance=code, source=other.key)
                    edition = other.standing != "current", other.publication, other.standing
                    offers.setdefault(edition, []).append((result.process, estimate))
        for (is_dated, publication, standing), offered in sorted(offers.items(), key=lambda item: item[0]):
            caution = f"It is a {standing} source, so you will be asked why you chose it." if is_dated else ""
            label = f"Use the factor from {publication}"
            yield from self._tried(code, "other-source", label, caution, offered, publication)

    def _size_distribution(self, code: str, lacking: list[ProcessResult]) -> Iterator[GapOption]:
        size = dict(zip(PRIMARY, FILTERABLE, strict=True)).get(code, code)
        if size in FILTERABLE[:2]:
            estimate = Fraction(method="fraction", substance=size, of=FILTERABLE[2])
            offers: list[tuple[Process, Estimate]] = [
                (result.process, estimate)
                for result in lacking
                if result.context.source and result.context.source.size_distribution
            ]
            yield from self._tried(code, "size-distribution", "Use the published size distribution", "", offers)

    def _upper_bound(self, code: str, lacking: list[ProcessResult]) -> Iterator[GapOption]:
        wholes = [(r.process, whole) for r in lacking if (whole := bounding_whole(self.plant, code, r.lines))]
        offers: list[tuple[Process, Estimate]] = [
            (process, UpperBound(method="upper-bound", substance=code, of=whole)) for process, whole in wholes
        ]
        label = f"Count all {some_of(self.plant.name(whole) for _, whole in wholes)} as {self.plant.name(code)}"
        yield from self._tried(code, "upper-bound", label, "It is reported as an upper bound.", offers)

    def _split(self, code: str, lacking: list[ProcessResult]) -> Iterator[GapOption]:
        known = [result for result in lacking if code in CHROMIUM_FORMS and has_figure(result.lines, CHROMIUM)]
        if known:
            estimate = Fraction(method="fraction", substance=CHROMIUM_FORMS[1], of=CHROMIUM)
            total = self.plant.program.mass(sum((result.lines[CHROMIUM].kg or ZERO for result in known), ZERO))
            names = [result.process.id for result in known]
            detail = f"Total chromium is {total} from {some_of(names)}. What is not chromium (VI) is chromium (III)."
            yield GapOption("split", "Split total chromium", detail, dict.fromkeys(names, estimate))

    def options_for(self, code: str) -> list[GapOption]:
        """List the options, the best founded first. A measurement and a stated reason are always open."""
        lacking = self._lacking(code)
        finders = (self._size_distribution, self._other_editions, self._split, self._upper_bound)
        return [
            *(option for find in finders for option in find(code, lacking)),
            GapOption(
                "measurement", "Add a measurement or your own estimate", "Such as a stack test or a mass balance."
            ),
            GapOption("reason", "Say why there is no figure", "The agency sees your reason in place of a figure."),
        ]
