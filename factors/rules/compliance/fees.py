"""An estimate of the emission fee. No ton is charged under two pollutants."""

from factors.document.regulatory import ALL_HAPS
from factors.engine.context import Plant
from factors.engine.particles import FILTERABLE, PRIMARY
from factors.engine.substance_tree import Lines, hap_lines, known_parts, parent_substances, total_kg
from factors.programs import in_force
from factors.results.compliance import FeeEstimate, FeeLine
from factors.results.figures import ZERO, Bound, Line, combined_bound
from factors.rules.thresholds import RuleInputs
from factors.units.quantities import parse_quantity


def _charged(plant: Plant, lines: Lines, pollutants: tuple[str, ...]) -> dict[str, list[Line]]:
    """Give a process's lines under the name they are charged as, leaving out any that another includes."""
    substances = plant.library.substances
    named = [code for code in pollutants if code != ALL_HAPS]
    found = {code: parts for code in named if (parts := known_parts(plant, lines, code))}
    has_dust = not found.keys().isdisjoint((*FILTERABLE, *PRIMARY))

    def is_inside_another(code: str) -> bool:
        return (has_dust and substances[code].group == "metals") or not found.keys().isdisjoint(
            parent_substances(plant, code)
        )

    charged = {plant.name(code): parts for code, parts in found.items() if not is_inside_another(code)}
    for line in hap_lines(plant, lines) if ALL_HAPS in pollutants else ():
        if line.substance not in found and not is_inside_another(line.substance):
            charged.setdefault(substances[line.substance].hap, []).append(line)
    return charged


def estimate_fee(inputs: RuleInputs) -> FeeEstimate | None:
    plant = inputs.plant
    if not (fee := in_force(plant.program.fees, plant.document.year)):
        return None
    by_name: dict[str, list[Line]] = {}
    for result in inputs.actual:
        for name, lines in _charged(plant, result.lines, fee.pollutants).items():
            by_name.setdefault(name, []).extend(lines)
    short = {total.name for total in inputs.totals if total.missing}
    cap = parse_quantity(fee.cap).to("kg") if fee.cap else None
    rows = []
    for name, lines in sorted(by_name.items(), key=lambda item: -total_kg(item[1])):
        emitted = total_kg(lines)
        charged = emitted if cap is None else min(emitted, cap)
        amount = None if fee.rate is None else plant.program.in_mass_unit(charged) * fee.rate
        bounds: list[Bound] = [*(line.bound for line in lines), "lower" if name in short else ""]
        rows.append(FeeLine(name, emitted, charged, amount, combined_bound(bounds)))
    total = None if fee.rate is None else sum((row.amount or ZERO for row in rows), ZERO)
    return FeeEstimate(rows, fee.rate, total, fee.currency, cap, fee.citation, fee.checked)
