"""Potential to emit: each process at capacity all year, cut only by what a permit enforces."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from factors.base.errors import InputError
from factors.engine.activity import conversion_factors_for
from factors.engine.amounts import Activity, is_rate, times_hours, without_per_year
from factors.engine.context import ProcessContext
from factors.engine.controls import ControlTrain
from factors.engine.conversions import convert
from factors.engine.process import ProcessResult, assemble
from factors.engine.substance_tree import Lines
from factors.results.figures import ZERO, Line, Step
from factors.results.inventory import CANNOT_CALCULATE

HOURS_A_YEAR = Decimal(8760)
_HOURLY_METHODS = ("stack-test", "cems", "predictive")


def _hours_allowed(context: ProcessContext) -> Decimal:
    return HOURS_A_YEAR if context.process.permitted_hours is None else context.process.permitted_hours


def at_capacity(context: ProcessContext, text: str, basis: str) -> Activity:
    stated = context.plant.quantity(text, "capacity")
    hours = _hours_allowed(context)
    origin = "" if context.process.permitted_hours is None else " allowed by the permit"
    if is_rate(stated):
        amount = times_hours(stated, hours)
        step = Step("At capacity", "{} × {} h{} = {}", (stated, hours, origin, amount))
    elif stated.unit.power_of("reporting_year") < 0:
        yearly = without_per_year(stated)
        amount = replace(yearly, value=yearly.value * hours / HOURS_A_YEAR)
        step = Step("At capacity", "{} for {} of 8,760 h{} = {}", (stated, hours, origin, amount))
    else:
        raise InputError(f"Capacity is a rate. Write it like '{stated.value} {stated.unit}/h'.", "capacity")
    return Activity(amount, [step], conversion_factors_for(context, amount, basis), "capacity")


def potential_activity(context: ProcessContext) -> Activity | None:
    process, basis = context.process, context.source.basis if context.source else ""
    built = at_capacity(context, process.capacity, basis) if process.capacity else None
    if not process.permitted_activity:
        return built
    amount = without_per_year(context.plant.quantity(process.permitted_activity, "permitted_activity"))
    if is_rate(amount):
        raise InputError("Give the permit's limit as a total for the year.", "permitted_activity")
    step = Step("At the permit's limit", "{} a year", (amount,))
    permitted = Activity(amount, [step], conversion_factors_for(context, amount, basis), "permitted_activity")
    if built is None:
        return permitted
    if (ratio := size_ratio(permitted, built)) is None and built.amount.value:
        raise InputError("Give the permit's limit in the same kind of unit as the capacity.", "permitted_activity")
    return permitted if ratio is not None and ratio < 1 else built


def size_ratio(first: Activity, second: Activity) -> Decimal | None:
    """Give first / second, or None where the second is zero or they cannot be compared."""
    found = convert(first.amount, second.amount.unit, [*first.conversion_factors, *second.conversion_factors])
    return found[0] / second.amount.value if found and second.amount.value else None


def _mark_as_floor(lines: Iterable[Line], reason: str) -> None:
    step = Step("Potential", reason)
    for line in lines:
        if line.kg is not None:
            line.bound = "mixed" if line.bound in ("upper", "mixed") else "lower"
            line.working.append(step)


def _as_designed(actual: ProcessContext) -> ProcessContext:
    """Strip the controls that no permit requires: they do not reduce potential to emit."""
    if actual.process.controls_enforceable:
        return ProcessContext(actual.plant, actual.process, actual.source)
    source = actual.uncontrolled_source or actual.source
    expected = actual.plant.library.parameters(source) if source else {}
    changes = {
        "controls": (),
        "release": "fugitive" if actual.is_fugitive else "point",
        "parameters": {name: value for name, value in actual.process.parameters.items() if name in expected},
    }
    return ProcessContext(actual.plant, actual.process.model_copy(update=changes), source)


def _scaled(context: ProcessContext, train: ControlTrain, actual: Line, ratio: Decimal) -> Line:
    """Take one of the operator's own figures up to the potential, in proportion."""
    line = replace(actual, working=list(actual.working), controlled=False)
    if actual.kg is None:
        return line
    if context.process.controls_enforceable:
        line.set_masses((actual.point_kg or ZERO) * ratio, (actual.fugitive_kg or ZERO) * ratio)
        line.working.append(Step("At its potential", "{} kg × {} = {} kg", (actual.kg, ratio, line.kg)))
    else:
        made = (actual.uncontrolled_kg or ZERO) * ratio
        template = "{} kg before control × {} = {} kg, as no permit requires a control"
        line.working.append(Step("At its potential", template, (actual.uncontrolled_kg, ratio, made)))
        train.release(line, made)
        line.outlet_only = False
    return line


def _lines_at_potential(actual: ProcessResult) -> tuple[Lines, str]:
    """Give the potential's lines and, where they are only a floor, the reason."""
    context, given = _as_designed(actual.context), actual.context.activities
    activity, reason = potential_activity(context), ""
    ratio = size_ratio(activity, given[""]) if activity and "" in given else None
    if activity is None:
        reason = "Its capacity is not known, so the potential is at least this."
    elif ratio is None and (actual.direct or given.keys() - {""}):
        reason = "It had no activity to set its capacity against, so the potential is at least this."
    elif context.source and context.source.after and not context.process.controls_enforceable:
        reason = "The factor includes a control that no permit requires, and no uncontrolled factor is published."
    context.activities = {name: other.scaled(ratio) if ratio else other for name, other in given.items()}
    if activity:
        context.activities[""] = activity
    train = ControlTrain(context)
    direct = {
        code: _scaled(context, train, line, ratio or _by_hours(context, line)) for code, line in actual.direct.items()
    }
    return assemble(context, train, direct), reason


def _by_hours(context: ProcessContext, line: Line) -> Decimal:
    """A measured hourly rate could go on for every hour allowed, whatever the capacity."""
    hours = context.process.hours
    return _hours_allowed(context) / hours if hours and line.method in _HOURLY_METHODS else Decimal(1)


def calculate_potential(actual: ProcessResult) -> ProcessResult:
    """Give a process's potential. It is never less than the actual emissions."""
    lines: Lines = {}
    reason = "The process is not finished."
    try:
        if actual.finished:
            lines, reason = _lines_at_potential(actual)
    except InputError as error:
        actual.context.report(CANNOT_CALCULATE, error.message, field=error.field)
    if reason:
        _mark_as_floor(lines.values(), reason)
    for code, line in actual.lines.items():
        found = lines.get(code)
        if line.kg is not None and (found is None or found.kg is None or line.kg > found.kg):
            lines[code] = line.copy()
            _mark_as_floor([lines[code]], "The potential is never less than what was really emitted.")
    if not actual.process.controls_enforceable and (hidden := [x for x in lines.values() if x.control_unknown]):
        _mark_as_floor(hidden, "No permit requires the control, and nothing says how much it removes.")
        for line in hidden:
            line.incomplete = True
    return ProcessResult(actual.context, lines, finished=not reason)
