"""The quantities that a program's tests can name."""

from collections.abc import Callable
from decimal import Decimal
from functools import wraps

from factors.document.regulatory import ALL_HAPS, EACH_HAP
from factors.engine.process import ProcessResult
from factors.engine.rollups import HF
from factors.engine.substance_tree import can_have_parts, has_figure, known_parts, total_kg
from factors.programs import ThresholdCriterion
from factors.results.figures import ZERO, Line, Step
from factors.rules.thresholds import floors, site_measures
from factors.rules.thresholds.inputs import Measured, RuleInputs
from factors.units.display import listing

Measure = Callable[[RuleInputs, ThresholdCriterion, str], Measured]  # the last argument is the substance, or ""


def _all_of(line: Line) -> Decimal:
    return line.kg or ZERO


def _ducted(line: Line) -> Decimal:
    return line.point_kg or ZERO


def _made(line: Line) -> Decimal:
    return line.uncontrolled_kg or ZERO


_SHORTFALLS: dict[object, floors.Shortfall] = {
    _made: floors.of_use,
    _all_of: floors.of_emissions,
    _ducted: floors.of_ducted,
}


def _counted(criterion: ThresholdCriterion) -> Callable[[Line], Decimal]:
    return _all_of if criterion.fugitives else _ducted


def _once(measure: Measure) -> Measure:
    @wraps(measure)
    def remembered(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
        if (key := (measure, criterion.fugitives, code)) not in inputs.measured:
            inputs.measured[key] = measure(inputs, criterion, code)
        return inputs.measured[key].copy()

    return remembered


def _left_out(result: ProcessResult, criterion: ThresholdCriterion) -> bool:
    return not criterion.fugitives and result.context.is_fugitive


def _over_processes(
    measured: Measured, inputs: RuleInputs, results: list[ProcessResult], code: str, mass: Callable[[Line], Decimal]
) -> Measured:
    measured.value, no_data = ZERO, []
    if not can_have_parts(inputs.plant, code):
        results = [result for result in results if code in result.lines or not result.lines or result.has_no_factors]
    for result in results:
        if parts := known_parts(inputs.plant, result.lines, code):
            measured.add_lines(result.label, parts, mass)
            floors.note_floors(measured, result, parts, _SHORTFALLS[mass])
        if not result.finished and (parts or result.may_emit(code)):
            measured.lacks(result.why_unfinished)
        elif not has_figure(result.lines, code) and (parts or result.may_emit(code)):
            no_data.append(result.label)
            measured.unsplit += floors.unsized_kg(result, code, mass)
            floors.note_empty_estimate(measured, result, [code])
    if no_data:
        measured.gaps.append(f"No full figure for {listing(no_data)}; only the parts that are known are counted.")
    return measured


def _require_processes(measured: Measured, inputs: RuleInputs) -> Measured:
    if not inputs.actual:
        measured.lacks("No process has been described yet.")
    return measured


def _add_stocks(measured: Measured, inputs: RuleInputs, code: str) -> None:
    plant, made, used, unsplit = inputs.plant, measured.value or ZERO, ZERO, ZERO
    whole = plant.library.substances[code].part_of
    for stock in inputs.stocks:
        parts = known_parts(plant, stock.percent or {}, code)
        if stock.percent is None or (parts and stock.kg is None):
            measured.lacks(f"The entry for {stock.name} is not finished, so it is left out.")
        elif parts and stock.kg is not None:
            used += (kg := stock.kg * total_kg(parts) / 100)
            measured.working.append(Step(stock.name, "{} kg × {}% = {} kg", (stock.kg, total_kg(parts), kg)))
        elif stock.kg and whole in stock.percent:
            unsplit += stock.kg * (stock.percent[whole].kg or ZERO) / 100
            measured.gaps.append(f"{stock.name} lists only {plant.name(whole)}. Say how much of that is this form.")
    measured.value = made + used
    if made and used:
        measured.gaps.append("What the processes make is added to what is in materials and fuels; the two may overlap.")
    if unsplit and measured.complete:
        measured.complete, measured.ceiling = False, measured.value + unsplit


def use(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    """What a process makes, before any control, counts as use, with what is in materials and fuels."""
    measured = _over_processes(Measured("Use", "kg"), inputs, inputs.actual, code, _made)
    _add_stocks(measured, inputs, code)
    return measured if inputs.stocks else _require_processes(measured, inputs)


def to_water(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    measured = Measured("The amount to water and in mandatory transfers", "kg", ZERO)
    for line in inputs.waste.lines:
        if (line.substance, line.medium) == (code, "water"):
            measured.add_lines(f"Discharge {line.process}", [line], _all_of)
    for transfer in inputs.waste.transfers:
        if transfer.substance == code and transfer.mandatory:
            measured.add(f"Transfer {transfer.transfer}: {transfer.destination_name.lower()}", transfer.kg)
    if inputs.waste.input_errors:
        measured.lacks("A discharge or transfer is not finished, so it is left out.")
    return measured


def _emissions(
    label: str, inputs: RuleInputs, results: list[ProcessResult], criterion: ThresholdCriterion, code: str
) -> Measured:
    measured = Measured(label if criterion.fugitives else f"{label} (without fugitives)", "kg")
    counted = [result for result in results if not _left_out(result, criterion)]
    return _require_processes(_over_processes(measured, inputs, counted, code, _counted(criterion)), inputs)


def actual(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    return _emissions("The amount emitted", inputs, inputs.actual, criterion, code)


def _apply_cap(measured: Measured, cap: Decimal, emitted_kg: Decimal) -> None:
    if emitted_kg > cap:
        measured.gaps.append("The permit's limit was exceeded, so it is not relied on to cap the potential.")
    elif measured.value is not None and measured.value >= cap:
        measured.value, measured.cap, measured.complete, measured.ceiling = cap, cap, True, None
        measured.unsplit = ZERO
        measured.working.append(Step("Capped by the permit", "{} kg a year, an enforceable limit", (cap,)))
    elif not measured.complete:
        measured.ceiling = cap
    else:
        measured.unsplit = min(measured.unsplit, cap - (measured.value or ZERO))


@_once
def designed_potential(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    return _emissions("Potential to emit", inputs, inputs.potential, criterion, code)


def potential(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    measured = designed_potential(inputs, criterion, code)
    if cap := inputs.caps.get(code):
        emitted = sum((total_kg(known_parts(inputs.plant, result.lines, code)) for result in inputs.actual), ZERO)
        _apply_cap(measured, cap, emitted)
    return measured


@_once
def designed_hap(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    """Measure the listed pollutant that `code` counts toward or, with no code, all of them."""
    substances, year = inputs.plant.library.substances, inputs.plant.document.year
    listed = substances[code].hap if code else ""
    measured, no_data = Measured("Potential to emit", "kg", ZERO), []
    for result, haps in zip(inputs.potential, inputs.potential_haps, strict=True):
        if code in ("", HF):
            floors.note_unsplit_fluorides(measured, result, _counted(criterion))
        if code and result.finished and listed not in haps and code not in result.lines and not result.has_no_factors:
            continue
        lines = haps.get(listed, []) if code else [line for group in haps.values() for line in group]
        if lines:
            measured.add_lines(result.label, lines, _counted(criterion))
            floors.note_floors(measured, result, lines, _SHORTFALLS[_counted(criterion)])
        if not result.finished and (lines or (result.may_emit(code) if code else not result.lines)):
            measured.lacks(result.why_unfinished)
        elif gaps := [gap for gap in result.gaps if (gap == code if code else substances[gap].is_hap(year))]:
            no_data.append(result.label)
            floors.note_empty_estimate(measured, result, gaps)
        elif result.has_no_factors and not (code and lines):
            no_data.append(result.label)
    if no_data:
        measured.gaps.append(f"The source has no data for some of it from {listing(no_data)}.")
    return _require_processes(measured, inputs)


def actual_hap_kg(inputs: RuleInputs, code: str) -> Decimal:
    listed = inputs.plant.library.substances[code].hap if code else ""
    return sum((total_kg(v) for haps in inputs.actual_haps for name, v in haps.items() if listed in ("", name)), ZERO)


def hap_cap(inputs: RuleInputs, code: str) -> Decimal | None:
    """A limit on one form of a listed pollutant, such as chromium VI, does not cap the rest of it."""
    substances = inputs.plant.library.substances
    forms = (
        {line.substance for haps in inputs.potential_haps for line in haps.get(substances[code].hap, [])}
        if code
        else set()
    )
    keys = [ALL_HAPS, *([EACH_HAP] if code else []), *([code] if code and forms <= {code} else [])]
    return min((inputs.caps[key] for key in keys if key in inputs.caps), default=None)


def potential_hap(inputs: RuleInputs, criterion: ThresholdCriterion, code: str) -> Measured:
    measured = designed_hap(inputs, criterion, code)
    if not inputs.caps:
        return measured
    singles = {name: lines[0].substance for haps in inputs.potential_haps for name, lines in haps.items()}
    for name, single in () if code else singles.items():
        cap, designed = hap_cap(inputs, single), designed_hap(inputs, criterion, single).value or ZERO
        if cap and cap != inputs.caps.get(ALL_HAPS) and actual_hap_kg(inputs, single) <= cap < designed:
            measured.value, measured.cap = (measured.value or ZERO) - (designed - cap), cap
            measured.working.append(Step(f"{name}, capped by the permit", "less {} kg", (designed - cap,)))
    if cap := hap_cap(inputs, code):
        _apply_cap(measured, cap, actual_hap_kg(inputs, code))
    return measured


MEASURES: dict[str, Measure] = {
    "use": use,
    "actual": actual,
    "potential": potential,
    "potential-hap": potential_hap,
    "to-water": to_water,
    "co2e": site_measures.co2e,
    "fuel-burned": site_measures.fuel_burned,
    "peak-fuel": site_measures.peak_fuel,
    "energy-used": site_measures.energy_used,
    "power-rating": site_measures.power_rating,
    "heat-input": site_measures.heat_input,
    "carbonates": site_measures.carbonates,
    "voc-storage": site_measures.voc_storage,
}
