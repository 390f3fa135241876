"""Setting measured quantities against a rule's lines."""

from collections.abc import Iterator
from decimal import Decimal

from factors.engine.rollups import HF
from factors.engine.totals import display_order
from factors.programs import Rule, Test
from factors.programs.parts import Answers
from factors.results.figures import Outcome, Reading, Step, Total, Verdict
from factors.rules.thresholds.floors import has_unsplit_fluorides
from factors.rules.thresholds.inputs import Facts, Measured
from factors.rules.thresholds.measures import MEASURES
from factors.rules.thresholds.wording import COMPARED_DIGITS, cycle_sentence, range_sentence, sentence, unit_of
from factors.units.display import listing, rounded
from factors.units.quantities import parse_quantity, quantity

_PRECEDENCE: tuple[Outcome, ...] = ("tripped", "unknown", "below")


def _reading(measured: Measured, test: Test) -> Reading:
    limit = parse_quantity(test.limit)

    def in_unit(amount: Decimal) -> Decimal:
        return rounded(quantity(amount, measured.unit).to(limit.unit), COMPARED_DIGITS)

    def reaches(amount: Decimal) -> bool:
        return amount >= limit.value if test.operator == ">=" else amount > limit.value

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


def _holds(facts: Facts, answers: Answers) -> bool:
    return all(facts.answers[question] in chosen for question, chosen in answers.items())


def _because(facts: Facts, answers: Answers) -> str:
    questions = facts.plant.program.questions
    return listing(
        f"{questions[key].label.rstrip('?')}: {questions[key].choices[facts.answers[key]]}" for key in sorted(answers)
    )


def _tests_for(facts: Facts, tests: tuple[Test, ...], code: str) -> list[Test]:
    return [test for test in tests if _holds(facts, test.when) and (not test.only or not code or code in test.only)]


def _in_setting(facts: Facts, test: Test, code: str) -> tuple[Test, list[Step]]:
    """Give a test as it applies to one substance at this site, and why that is not the usual one."""
    limit, why = test.limits.get(code, test.limit), []
    for _, lower in sorted(test.lower.items()):
        line, usual = parse_quantity(lower.limit), parse_quantity(limit)
        applies = _holds(facts, lower.when) and (not lower.substances or code in lower.substances)
        if applies and line.to(usual.unit) < usual.value:
            limit, why = lower.limit, [Step("A lower line applies", _because(facts, lower.when))]
    counted = bool(test.fugitives_when) and _holds(facts, test.fugitives_when)
    if counted:
        why.append(Step("Fugitives count", _because(facts, test.fugitives_when)))
    return test.model_copy(update={"limit": limit, "fugitives": test.fugitives or counted}), why


def _apply(facts: Facts, tests: tuple[Test, ...], code: str) -> tuple[list[Reading], list[Measured]]:
    readings, measures = [], []
    for general in _tests_for(facts, tests, code):
        test, why = _in_setting(facts, general, code)
        measured = MEASURES[test.measure](facts, test, code)
        measured.working += why
        readings.append(_reading(measured, test))
        measures.append(measured)
    return readings, measures


def _any_of(readings: list[Reading]) -> Outcome:
    return min((reading.status for reading in readings), key=_PRECEDENCE.index)


def _explained(readings: list[Reading]) -> str:
    return " ".join(sentence(reading) for reading in readings if reading.status == _any_of(readings))


def _verdict(facts: Facts, rule: Rule, code: str) -> Verdict:
    readings, measures = _apply(facts, rule.tests, code)
    status, explanation = _any_of(readings), _explained(readings)
    conditions, of_conditions = _apply(facts, rule.conditions if status != "below" else (), code)
    if conditions:
        met = _any_of(conditions)
        status = max(status, met, key=_PRECEDENCE.index)
        outcome = {"tripped": "is met", "below": "is not met", "unknown": "may or may not be met"}[met]
        explanation += f" The rule has a further condition, which {outcome}. {_explained(conditions)}"
        measures += [measured for measured, r in zip(of_conditions, conditions, strict=True) if r.status == met]
    cycle = f" {cycle_sentence(rule.cycle, facts.plant.document.year)}" if rule.cycle else ""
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


def _subjects(facts: Facts, rule: Rule) -> list[str]:
    """List the substances that a rule is judged for, or [""] for the plant as a whole."""
    if rule.each == "hap":
        listed = {name: lines[0].substance for haps in facts.potential_haps for name, lines in haps.items()}
        substances, year = facts.plant.library.substances, facts.plant.document.year
        awaited = {code for result in facts.potential for code in result.gaps if result.lines[code].incomplete}
        awaited |= {HF} if any(map(has_unsplit_fluorides, facts.potential)) else set()
        unlisted = [code for code in sorted(awaited) if substances[code].is_hap(year)]
        return [*listed.values(), *(code for code in unlisted if substances[code].hap not in listed)] or [""]
    if len(rule.each) <= 2:
        return list(rule.each) or [""]
    return [code for code in rule.each if code in facts.present and _tests_for(facts, rule.tests, code)] or [""]


def judge(facts: Facts) -> Iterator[Verdict]:
    for rule in facts.plant.program.rules(facts.plant.document.year):
        codes = [code for code in _subjects(facts, rule) if _tests_for(facts, rule.tests, code)]
        verdicts = [_verdict(facts, rule, code) for code in codes]
        yield from sorted(verdicts, key=lambda verdict: -(verdict.nearest.share or 0))


def reported_by(facts: Facts, verdicts: list[Verdict]) -> dict[str, list[Rule]]:
    """Give the tripped rules that make each substance reportable."""
    rules = {rule.id: rule for rule in facts.plant.program.rules(facts.plant.document.year)}
    found: dict[str, list[Rule]] = {}
    for verdict in verdicts:
        rule = rules[verdict.rule]
        own = [verdict.substance] if rule.reports_substance and verdict.substance else []
        for code in (*rule.reportable, *own) if verdict.status == "tripped" else ():
            if rule not in found.setdefault(code, []):
                found[code].append(rule)
    return {code: found[code] for code in sorted(found, key=lambda code: display_order(facts.plant, code))}


def reportable(facts: Facts, verdicts: list[Verdict], totals: list[Total]) -> list[str]:
    plant = facts.plant
    codes = {total.substance for total in totals if total.kg is not None} if plant.program.reports_everything else set()
    return sorted(codes | reported_by(facts, verdicts).keys(), key=lambda code: display_order(plant, code))
