"""Setting measured quantities against a rule's lines."""

from collections.abc import Iterator
from decimal import Decimal

from factors.engine.rollups import HF
from factors.engine.totals import display_order
from factors.programs import Rule, ThresholdCriterion
from factors.programs.parts import Answers
from factors.results.figures import Outcome, Reading, Step, Total, Verdict
from factors.rules.thresholds.floors import has_unsplit_fluorides
from factors.rules.thresholds.inputs import Measured, RuleInputs
from factors.rules.thresholds.measures import MEASURES
from factors.rules.thresholds.wording import COMPARED_DIGITS, cycle_sentence, range_sentence, sentence, unit_of
from factors.units.display import listing, rounded
from factors.units.quantities import parse_quantity, quantity

_PRECEDENCE: tuple[Outcome, ...] = ("tripped", "unknown", "below")


def _reading(measured: Measured, criterion: ThresholdCriterion) -> Reading:
    limit = parse_quantity(criterion.limit)

    def in_unit(amount: Decimal) -> Decimal:
        return rounded(quantity(amount, measured.unit).to(limit.unit), COMPARED_DIGITS)

    def reaches(amount: Decimal) -> bool:
        return amount >= limit.value if criterion.operator == ">=" else amount > limit.value

    reading = Reading(measured.label, None, limit.value, unit_of(limit), "unknown")
    if measured.value is None:
        return reading
    reading.value = in_unit(measured.value)
    reading.upper_bound = measured.upper_bound and measured.cap is None
    reading.share = reading.value / limit.value
    if measured.ceiling is not None and measured.ceiling > measured.value:
        reading.ceiling = in_unit(measured.ceiling)
    if reaches(reading.value):
        reading.status = "tripped"
    elif measured.ceiling is not None:
        reading.status = "unknown" if reaches(in_unit(measured.ceiling)) else "below"
    elif measured.complete and not (measured.unsplit and reaches(in_unit(measured.value + measured.unsplit))):
        reading.status = "below"
    # Where an input is missing, a range of the known part would say nothing of the whole.
    if measured.complete and reading.status != "unknown" and (span := measured.range()):
        reading.low, reading.high = map(in_unit, span)
    return reading


def _holds(inputs: RuleInputs, answers: Answers) -> bool:
    return all(inputs.answers[question] in chosen for question, chosen in answers.items())


def _because(inputs: RuleInputs, answers: Answers) -> str:
    questions = inputs.plant.program.questions
    return listing(
        f"{questions[key].label.rstrip('?')}: {questions[key].choices[inputs.answers[key]]}" for key in sorted(answers)
    )


def _criteria_for(inputs: RuleInputs, tests: tuple[ThresholdCriterion, ...], code: str) -> list[ThresholdCriterion]:
    return [
        criterion
        for criterion in tests
        if _holds(inputs, criterion.when) and (not criterion.only or not code or code in criterion.only)
    ]


def _in_setting(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> tuple[ThresholdCriterion, list[Step]]:
    """Give a test as it applies to one substance at this site, and why that is not the usual one."""
    limit, why = criterion.limits.get(code, criterion.limit), []
    for _, lower in sorted(criterion.lower.items()):
        line, usual = parse_quantity(lower.limit), parse_quantity(limit)
        applies = _holds(inputs, lower.when) and (not lower.substances or code in lower.substances)
        if applies and line.to(usual.unit) < usual.value:
            limit, why = lower.limit, [Step("A lower line applies", _because(inputs, lower.when))]
    counted = bool(criterion.fugitives_when) and _holds(inputs, criterion.fugitives_when)
    if counted:
        why.append(Step("Fugitives count", _because(inputs, criterion.fugitives_when)))
    return criterion.model_copy(update={"limit": limit, "fugitives": criterion.fugitives or counted}), why


def _apply(
    inputs: RuleInputs, tests: tuple[ThresholdCriterion, ...], code: str
) -> tuple[list[Reading], list[Measured]]:
    readings, measures = [], []
    for general in _criteria_for(inputs, tests, code):
        criterion, why = _in_setting(inputs, general, code)
        measured = MEASURES[criterion.measure](inputs, criterion, code)
        measured.working += why
        readings.append(_reading(measured, criterion))
        measures.append(measured)
    return readings, measures


def _any_of(readings: list[Reading]) -> Outcome:
    return min((reading.status for reading in readings), key=_PRECEDENCE.index)


def _explained(readings: list[Reading]) -> str:
    return " ".join(sentence(reading) for reading in readings if reading.status == _any_of(readings))


def _verdict(inputs: RuleInputs, rule: Rule, code: str) -> Verdict:
    readings, measures = _apply(inputs, rule.tests, code)
    status, explanation = _any_of(readings), _explained(readings)
    conditions, of_conditions = _apply(inputs, rule.conditions if status != "below" else (), code)
    if conditions:
        met = _any_of(conditions)
        status = max(status, met, key=_PRECEDENCE.index)
        outcome = {"tripped": "is met", "below": "is not met", "unknown": "may or may not be met"}[met]
        explanation += f" The rule has a further condition, which {outcome}. {_explained(conditions)}"
        measures += [measured for measured, r in zip(of_conditions, conditions, strict=True) if r.status == met]
    cycle = f" {cycle_sentence(rule.cycle, inputs.plant.document.year)}" if rule.cycle else ""
    verdict = Verdict(
        rule=rule.id,
        name=rule.name,
        status=status,
        readings=readings,
        explanation=explanation,
        consequence=rule.consequence + cycle,
        citation=rule.citation,
        checked=rule.checked,
        substance=code or None,
        gaps=list(dict.fromkeys(gap for measured in measures for gap in measured.gaps)),
        working=[step for measured in measures for step in measured.working],
        conditions=conditions,
    )
    if rule.note:
        verdict.working.append(Step("Note", rule.note))
    nearest = verdict.nearest
    verdict.uncertainty = range_sentence(nearest.low, nearest.high, nearest.limit, nearest.unit)
    return verdict


def _subjects(inputs: RuleInputs, rule: Rule) -> list[str]:
    """List the substances that a rule is judged for, or [""] for the plant as a whole."""
    if rule.each == "hap":
        listed = {name: lines[0].substance for haps in inputs.potential_haps for name, lines in haps.items()}
        substances, year = inputs.plant.library.substances, inputs.plant.document.year
        awaited = {code for result in inputs.potential for code in result.gaps if result.lines[code].incomplete}
        awaited |= {HF} if any(map(has_unsplit_fluorides, inputs.potential)) else set()
        unlisted = [code for code in sorted(awaited) if substances[code].is_hap(year)]
        return [*listed.values(), *(code for code in unlisted if substances[code].hap not in listed)] or [""]
    if len(rule.each) <= 2:
        return list(rule.each) or [""]
    return [code for code in rule.each if code in inputs.present and _criteria_for(inputs, rule.tests, code)] or [""]


def judge(inputs: RuleInputs) -> Iterator[Verdict]:
    for rule in inputs.plant.program.rules(inputs.plant.document.year):
        codes = [code for code in _subjects(inputs, rule) if _criteria_for(inputs, rule.tests, code)]
        verdicts = [_verdict(inputs, rule, code) for code in codes]
        yield from sorted(verdicts, key=lambda verdict: -(verdict.nearest.share or 0))


def reported_by(inputs: RuleInputs, verdicts: list[Verdict]) -> dict[str, list[Rule]]:
    """Give the tripped rules that make each substance reportable."""
    rules = {rule.id: rule for rule in inputs.plant.program.rules(inputs.plant.document.year)}
    found: dict[str, list[Rule]] = {}
    for verdict in verdicts:
        rule = rules[verdict.rule]
        own = [verdict.substance] if rule.reports_substance and verdict.substance else []
        for code in (*rule.reportable, *own) if verdict.status == "tripped" else ():
            if rule not in found.setdefault(code, []):
                found[code].append(rule)
    return {code: found[code] for code in sorted(found, key=lambda code: display_order(inputs.plant, code))}


def reportable(inputs: RuleInputs, verdicts: list[Verdict], totals: list[Total]) -> list[str]:
    plant = inputs.plant
    codes = {total.substance for total in totals if total.kg is not None} if plant.program.reports_everything else set()
    return sorted(codes | reported_by(inputs, verdicts).keys(), key=lambda code: display_order(plant, code))
