"""What a limit is on, and what is known of it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from factors.document.estimates import Estimate
from factors.engine.context import Plant
from factors.engine.estimates import estimated_substances
from factors.engine.permit import PermitLimit
from factors.engine.process import ProcessResult
from factors.engine.substance_tree import Lines, has_figure, known_parts, outermost, parent_substances
from factors.results.compliance import LimitResult
from factors.results.figures import Line
from factors.rules.thresholds.inputs import Measured
from factors.rules.thresholds.wording import COMPARED_DIGITS, beside, range_sentence, unit_of
from factors.units.display import figure, listing, rounded
from factors.units.quantities import quantity

WARN_FROM = Decimal("0.8")
MEASUREMENTS = ("stack-test", "cems")


@dataclass
class Figure(Measured):
    measured: bool = True  # it rests wholly on the site's own measurements


@dataclass(frozen=True)
class Subject:
    """One substance, or several that a limit adds together."""

    name: str
    pick: Callable[[Lines], list[Line]]
    code: str = ""


def substance(plant: Plant, code: str) -> Subject:
    return Subject(plant.name(code), lambda lines: known_parts(plant, lines, code), code)


def group(plant: Plant, name: str, wanted: Callable[[str], bool]) -> Subject:
    return Subject(name, lambda lines: outermost(plant, lines, wanted))


def family(plant: Plant, name: str, codes: tuple[str, ...]) -> Subject:
    members = frozenset(codes)
    return group(plant, name, lambda code: code in members or not members.isdisjoint(parent_substances(plant, code)))


def emitters(
    found: Figure, subject: Subject, results: list[ProcessResult]
) -> Iterator[tuple[ProcessResult, list[Line]]]:
    """Yield each process with its lines for the subject, noting those that have no full figure."""
    lacking = []
    for result in results:
        lines, code = subject.pick(result.lines), subject.code
        if code:
            short = not has_figure(result.lines, code) and bool(lines or result.may_emit(code))
        else:
            short = not result.finished
        if short or any(line.bound in ("lower", "mixed") for line in lines):
            lacking.append(result.process.label)
        if any(line.bound in ("upper", "mixed") for line in lines):
            found.gaps.append(f"The figure for {result.process.label} rests on an upper bound.")
        if lines:
            found.measured &= all(line.method in MEASUREMENTS for line in lines)
            yield result, lines
    if lacking:
        more = [f"{len(lacking) - 5} more"] if lacking[5:] else []
        found.lacks(f"There is no full figure for {listing(lacking[:5] + more)}.")


def measurement_of(result: ProcessResult, lines: list[Line]) -> Estimate | None:
    """Give the stack test or monitoring that a figure comes straight from."""
    if len(lines) != 1 or lines[0].method not in MEASUREMENTS:
        return None
    entry = estimated_substances(result.context).get(lines[0].substance)
    return entry[1] if entry else None


def _in_words(result: LimitResult, what: str, gaps: list[str]) -> str:
    limit = f"the limit of {figure(result.limit)} {result.unit}"
    if result.value is None or result.headroom is None or result.share is None:
        return f"This cannot be judged. {' '.join(gaps) or 'There is no figure for it.'}"
    qualifier = {"lower": "at least ", "upper": "at most "}.get(result.bound, "")
    opening = f"{what} is {qualifier}{beside(result.value, result.limit)} {result.unit}"
    if result.status == "unknown":
        return f"{opening}, but it cannot be judged against {limit}. {' '.join(gaps)}"
    if result.status == "exceeded":
        return f"{opening}: {figure(-result.headroom)} over {limit}."
    return f"{opening}: {beside(result.share * 100, Decimal(100))}% of {limit}, which leaves {figure(result.headroom)}."


def set_against(found: Figure, limit: PermitLimit, label: str) -> LimitResult:
    """A figure equal to the limit complies. A floor can show a breach and a ceiling compliance, never the reverse."""

    def in_unit(amount: Decimal) -> Decimal:
        return rounded(quantity(amount, found.unit).to(limit.amount.unit), COMPARED_DIGITS)

    line = limit.amount.value
    result = LimitResult(
        label, limit.substance, limit.process, limit.kind, "unknown", None, line, unit_of(limit.amount), ""
    )
    if limit.oxygen is not None:
        result.unit += f" at {limit.oxygen}% O2"
    if found.value is not None:
        value, ceiling = in_unit(found.value), in_unit(found.value if found.ceiling is None else found.ceiling)
        exact = found.complete and ceiling == value
        result.bound = "" if exact else "lower"
        if value > line:
            result.status = "exceeded"
        elif found.complete and ceiling <= line:
            value, result.bound = ceiling, "" if exact else "upper"
            result.status = "near" if value >= line * WARN_FROM else "within"
        result.value, result.share, result.headroom = value, value / line, line - value
        if exact and (span := found.range()):
            result.uncertainty = range_sentence(in_unit(span[0]), in_unit(span[1]), line, result.unit, "limit")
    result.measured, result.gaps, result.working = found.measured and found.value is not None, found.gaps, found.working
    result.explanation = _in_words(result, found.label, found.gaps)
    return result
