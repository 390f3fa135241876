"""One process, from its description to its finished lines."""

from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from factors.base.errors import InputError, at_field
from factors.document import Process
from factors.document.estimates import Estimate, Fraction, OtherSource, UpperBound
from factors.engine.activity import process_activities
from factors.engine.context import Plant, ProcessContext
from factors.engine.controls import ControlTrain
from factors.engine.estimates import DIRECT, compare_with_library, direct_lines, estimated_substances, in_estimate
from factors.engine.events import add_events
from factors.engine.factor_lines import FactorLines, report_standing
from factors.engine.methods import shares
from factors.engine.ordering import reconcile, report_disorder
from factors.engine.rollups import add_chromium_balance, add_fluorides, add_primaries, add_sums, buildable_primaries
from factors.engine.substance_tree import Lines, has_figure, parent_substances
from factors.results.figures import Line, Step
from factors.results.inventory import CANNOT_CALCULATE


@dataclass
class ProcessResult:
    context: ProcessContext
    lines: Lines = field(default_factory=dict)
    direct: Lines = field(default_factory=dict)  # the operator's estimates that stand on their own, before events
    finished: bool = True  # False: something it needs is missing, so its lines are absent or only a floor

    @property
    def process(self) -> Process:
        return self.context.process

    @cached_property
    def label(self) -> str:
        return self.process.label

    @cached_property
    def gaps(self) -> set[str]:
        return {code for code, line in self.lines.items() if line.kg is None and line.status.is_gap}

    @cached_property
    def why_unfinished(self) -> str:
        if not self.lines:
            return f"{self.label} is not finished, so it is left out."
        if not (self.process.capacity or self.process.permitted_activity):
            return f"{self.label} has no capacity, so its actual emissions stand as a floor."
        return f"The potential of {self.label} is only a floor; its working says why."

    @cached_property
    def has_no_factors(self) -> bool:
        source = self.context.source
        return source is not None and not (source.factors or source.uncontrolled)

    def may_emit(self, code: str) -> bool:
        """Say whether the process could add to a substance's total, even if it has no figure for it."""
        if code in self.lines:
            return self.lines[code].kg is not None or self.lines[code].status.is_gap
        if self.lines:
            return self.has_no_factors
        sources = [source for source in (self.context.source, self.context.uncontrolled_source) if source]
        listed = {substance for source in sources for substance in source.factors_by_substance}
        plant = self.context.plant
        for estimate in self.process.estimates:
            with suppress(InputError):
                listed.add(plant.substance(estimate.substance).code)
        return not listed or any(code == part or code in parent_substances(plant, part) for part in listed)


def _complete(context: ProcessContext, lines: Lines) -> Lines:
    """Add what is built from the parts, and keep each part within its whole."""
    add_sums(context, lines)
    buildable = buildable_primaries(context, lines)
    for primary in buildable:
        lines.pop(primary, None)  # a printed total stands only where its parts are not known
    reconcile(context, lines)
    add_primaries(context, lines, buildable)
    reconcile(context, lines)
    add_fluorides(lines)
    add_chromium_balance(lines)
    return lines


def _library_lines(context: ProcessContext, train: ControlTrain, skipped: set[str]) -> Lines:
    return FactorLines(context, context.source, train).build(skipped) if context.source else {}


def _published(context: ProcessContext) -> Lines:
    """Give what the library alone would say. It is only for comparison, so it raises no findings."""
    quiet = ProcessContext(context.plant, context.process, context.source, context.activities)
    try:
        return _complete(quiet, _library_lines(quiet, ControlTrain(quiet), set()))
    except InputError:
        return {}


def _from_other_source(context: ProcessContext, estimate: OtherSource, code: str) -> Line:
    with at_field("source"):
        source = context.plant.library.source(estimate.source)
    expected = context.plant.library.parameters(source)
    parameters = {name: value for name, value in context.process.parameters.items() if name in expected}
    process = context.process.model_copy(update={"parameters": parameters | estimate.parameters})
    process = process.model_copy(update={"release": "fugitive" if context.is_fugitive else "point"})
    other = ProcessContext(context.plant, process, source, context.activities)
    lines = _complete(other, _library_lines(other, ControlTrain(other), set()))
    if not has_figure(lines, code):
        raise InputError(
            f"'{source.name}' has no figure for {context.plant.name(code)} either. Choose another.", "source"
        )
    line = lines[code]
    report_standing(context, source, {part: lines[part] for part in (code, *line.built_from)})
    line.working[:0] = [
        Step("Another edition", "The operator chose '{}' from {}", (source.name, source.publication)),
        *(step for part in line.built_from for step in lines[part].working),
    ]
    line.method, line.built_from = estimate.method, ()
    return line


def _derived_line(context: ProcessContext, estimate: Estimate, code: str, lines: Lines) -> Line:
    substance = context.plant.library.substances[code]
    if isinstance(estimate, Fraction):
        return shares.fraction(context, estimate, substance, lines)
    if isinstance(estimate, UpperBound):
        return shares.upper_bound(context, estimate, substance, lines)
    assert isinstance(estimate, OtherSource)
    return _from_other_source(context, estimate, code)


def assemble(context: ProcessContext, train: ControlTrain, direct: Lines) -> Lines:
    """Lay the operator's direct estimates over the library's lines, then add all that follows from them."""
    estimates = estimated_substances(context)
    copies = {code: line.copy() for code, line in direct.items()}
    lines = _complete(context, _library_lines(context, train, {*estimates, *direct}) | copies)
    for code, (index, estimate) in estimates.items():
        if estimate.method not in DIRECT:
            with in_estimate(index):
                lines[code] = _derived_line(context, estimate, code, lines)
            _complete(context, lines)
    return lines


def _direct_estimates(context: ProcessContext, train: ControlTrain, published: Lines) -> Lines:
    estimates, direct = estimated_substances(context), {}
    for code, (index, estimate) in estimates.items():
        if estimate.method in DIRECT:
            with in_estimate(index):
                for line in direct_lines(context, train, estimate, code, published):
                    if line.substance != code and line.substance in estimates:
                        raise InputError(
                            f"{context.plant.name(line.substance)} has its own estimate. Keep one of them."
                        )
                    direct[line.substance] = line
    return direct


def _fill(result: ProcessResult) -> None:
    context, process = result.context, result.process
    if process.source:
        with at_field("source"):
            context.source = context.plant.library.source(process.source)
    elif not (process.estimates or process.events):
        raise InputError("Choose what kind of process this is, or add a measurement or estimate.", "source")
    if context.source and context.source.advice and not process.estimates:
        context.report("no-factor-published", context.source.advice, field="estimates")
    train = ControlTrain(context)
    context.activities = process_activities(context)
    published = _published(context) if process.estimates else {}
    result.direct = _direct_estimates(context, train, published)
    lines = assemble(context, train, result.direct)
    for code in (*result.direct, *(code for code in estimated_substances(context) if code not in result.direct)):
        compare_with_library(context, lines[code], published.get(code))
    if process.estimates or process.controls:  # otherwise any disorder is the publication's, and not theirs to fix
        report_disorder(context, lines)
    if context.source:
        report_standing(context, context.source, lines)
    add_events(context, train, lines)
    if train.devices:
        train.report_idle_devices([code for code, line in lines.items() if line.kg is not None])
    result.lines = lines
    result.finished = bool(lines)  # a source that publishes no factor needs an estimate


def calculate_process(plant: Plant, process: Process) -> ProcessResult:
    result = ProcessResult(ProcessContext(plant, process))
    try:
        _fill(result)
    except InputError as error:
        result.context.report(CANNOT_CALCULATE, error.message, field=error.field)
        result.finished = False
    return result
