"""Stack tests: the mean of the runs, carried to the year by hours or by production."""

from dataclasses import replace
from decimal import Decimal

from factors.base.errors import InputError, at_field
from factors.document.estimates import Run, StackTest
from factors.engine.activity import require_activity
from factors.engine.context import ProcessContext
from factors.engine.controls import ControlTrain
from factors.engine.factor_lines import FactorLines
from factors.engine.methods.gas import StackGas, check_reference_temperature, per_unit_of_activity
from factors.engine.methods.outcome import Estimated, required
from factors.engine.particles import CONDENSABLE, FILTERABLE, PRIMARY
from factors.library.substances import Substance
from factors.results.figures import ZERO, Status, Step
from factors.units.parsing import parse_factor_unit
from factors.units.quantities import Quantity

_PM10_OF = {FILTERABLE[2]: FILTERABLE[1], PRIMARY[2]: PRIMARY[1]}
_PRIMARY_OF = dict(zip(FILTERABLE[:2], PRIMARY[:2], strict=True))


def run_concentration(context: ProcessContext, run: Run) -> Quantity | None:
    """Equation 1 of the NPI manual: the filter catch over the volume of gas sampled."""
    if not (run.catch or run.volume):
        return context.plant.quantity(run.concentration, "concentration") if run.concentration else None
    if run.concentration:
        raise InputError("Give either a concentration or a catch and volume, not both.", "concentration")
    catch = context.plant.quantity(required(run.catch, "catch", "the mass caught on the filter"), "catch")
    volume = context.plant.quantity(required(run.volume, "volume", "the volume of gas sampled"), "volume")
    if not catch.fits("kg"):
        raise InputError(f"{catch} is not a mass. Write it like '0.085 g'.", "catch")
    if not volume.value or not any(map(volume.fits, ("dscm", "Nm3", "scm", "acm"))):
        raise InputError(f"{volume} is not a gas volume above zero with its basis. Write it like '1.2 dscm'.", "volume")
    return catch / volume


def run_rates(context: ProcessContext, test: StackTest, substance: Substance, working: list[Step]) -> list[Decimal]:
    """Give each run's kg/h. A non-detect counts as half its limit, as in AP-42 table 11.3-6, note c."""
    if not test.runs:
        raise InputError("Add the test's runs.", "runs")
    check_reference_temperature(test)
    rates = []
    for index, run in enumerate(test.runs):
        steps: list[Step] = []
        with at_field("runs", index):
            concentration = run_concentration(context, run)
            if run.catch:
                steps.append(Step("Concentration", "{} ÷ {} = {}", (run.catch, run.volume, concentration)))
            rate = StackGas(context, test, substance, run, steps).kg_per_hour(concentration)
        if run.non_detect:
            rate /= 2
            steps.append(Step("Not detected", "half the detection limit is used: {} kg/h", (rate,)))
        if run.oxygen is not None:
            steps.append(Step("Oxygen", "{}%, which does not change the mass", (run.oxygen,)))
        working += [step._replace(label=f"Run {index + 1}: {step.label.lower()}") for step in steps]
        rates.append(rate)
    return rates


def site_factor(context: ProcessContext, test: StackTest, rates: list[Decimal], working: list[Step]) -> Quantity:
    factors: list[Quantity] = []
    for index, (run, rate) in enumerate(zip(test.runs, rates, strict=True)):
        with at_field("runs", index):
            factor = per_unit_of_activity(context, run, rate)
            if factors and not factor.fits(factors[0].unit):
                raise InputError("Give every run's production in the same kind of unit.", "production")
        working.append(Step(f"Run {index + 1}: factor", "{} kg/h ÷ {} = {}", (rate, run.production, factor)))
        factors.append(factor)
    mean = sum((factor.to(factors[0].unit) for factor in factors), ZERO) / len(factors)
    return replace(factors[0], value=mean)


def _annual_kg(context: ProcessContext, test: StackTest, rates: list[Decimal], working: list[Step]) -> Decimal:
    if test.annualise == "hours":
        mean, hours = sum(rates, ZERO) / len(rates), context.hours("a stack test gives an hourly rate")
        working.append(Step("Mean of the runs × hours", "{} kg/h × {} h = {} kg", (mean, hours, mean * hours)))
        return mean * hours
    factor = site_factor(context, test, rates, working)
    per = parse_factor_unit(factor.unit.label)[1]
    amount, steps = require_activity(context.activities, "", "production").require(per, "production during the test")
    kg = amount * factor.value
    working += [Step("Site factor", "{}, the mean of the runs", (factor,)), *steps]
    working.append(Step("Activity × site factor", "{} × {} = {} kg", (amount, factor.value, kg)))
    return kg


def _check_age(context: ProcessContext, test: StackTest, substance: Substance) -> None:
    document, program = context.plant.document, context.plant.program
    _, last_day = program.period_dates(document.year, document.period)
    years = program.stack_test_valid_years
    if test.date and (test.date.year + years, test.date.month, test.date.day) < last_day.timetuple()[:3]:
        message = (
            f"The {substance.name} test of {test.date:%d %B %Y} was over {years} years old by the end of the year."
        )
        fix = "Test again, or say why it still represents the process."
        context.report("stack-test-old", f"{message} {fix}", field="estimates", substance=substance.code)


def _catch_stands_for(context: ProcessContext, primary: str) -> bool:
    """Say whether a filter catch is the reportable size itself, as in the NPI manual, which has no condensables.

    Where the condensables are known they are added instead, and an estimate of the size itself always wins.
    """
    plant = context.plant
    if not any(primary in rule.reportable for rule in plant.program.rules(plant.document.year)):
        return False
    estimated = {
        plant.substance(estimate.substance).code for estimate in context.process.estimates if not estimate.is_ceiling
    }
    if estimated & {primary, CONDENSABLE}:
        return False
    quiet = ProcessContext(plant, context.process, context.source, context.activities)
    try:
        published = FactorLines(quiet, context.source, ControlTrain(quiet)).build(estimated) if context.source else {}
    except InputError:  # it is reported at its own field when the library's lines are built
        return False
    parts = {CONDENSABLE, *(part.code for part in plant.library.substances.parts_of(CONDENSABLE))}
    gaps = [published[code].status.is_gap for code in parts & published.keys()]
    return any(gaps) or not (gaps or parts & estimated)


def estimate(context: ProcessContext, test: StackTest, substance: Substance) -> Estimated:
    working = [Step("Stack test", f"of {test.date:%d %B %Y}" if test.date else "with no date given")]
    rates = run_rates(context, test, substance, working)
    result = Estimated(kg := _annual_kg(context, test, rates, working), working, "stack")
    _check_age(context, test, substance)
    if all(run.non_detect for run in test.runs):
        working.append(Step("Below detection", "No run detected it. At the limit it would be {} kg.", (kg * 2,)))
        return replace(result, kg=None, status=Status.BELOW_DETECTION, detection_limit_kg=kg * 2)
    if test.pm10_fraction is not None:
        if substance.code in _PM10_OF:
            result.shares[_PM10_OF[substance.code]] = test.pm10_fraction
        elif substance.code in _PM10_OF.values():
            result.kg = kg * test.pm10_fraction / 100
            working.append(Step("PM10 share of the catch", "{} kg × {}% = {} kg", (kg, test.pm10_fraction, result.kg)))
        else:
            raise InputError("A PM10 fraction belongs only to a test for particles. Remove it.", "pm10_fraction")
    for filterable, percent in list(({substance.code: Decimal(100)} | result.shares).items()):
        if filterable in _PRIMARY_OF and _catch_stands_for(context, _PRIMARY_OF[filterable]):
            result.shares[_PRIMARY_OF[filterable]] = percent
    return result
