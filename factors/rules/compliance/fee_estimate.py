"""An estimate of the emission fee. No ton is charged under two pollutants."""

from collections.abc import Iterator

from factors.document.regulatory import ALL_HAPS
from factors.engine.ledger.sums import Ledger, add_up, hazardous, substance
from factors.engine.particles import SIZED
from factors.engine.substance_tree import has_figure, parent_substances
from factors.programs import in_force
from factors.results.compliance import FeeEstimate, FeeLine
from factors.results.figures import ZERO, Line
from factors.rules.thresholds import RuleInputs
from factors.units.quantities import parse_quantity


def _outside(ledger: Ledger, lines: list[Line], named: list[str]) -> list[Line]:
    """Leave out the entries that another charged pollutant of the same process includes."""
    plant, inside = ledger.plant, dict[str, list[str]]()
    for code in {line.substance for line in lines}:
        is_dust = plant.library.substances[code].group == "metals"
        inside[code] = [c for c in named if c in parent_substances(plant, code) or (is_dust and c in SIZED)]
    return [
        line
        for line in lines
        if not any(has_figure(ledger.results[line.process].lines, whole) for whole in inside[line.substance])
    ]


def _charged(ledger: Ledger, pollutants: tuple[str, ...]) -> Iterator[tuple[str, list[Line]]]:
    plant, named = ledger.plant, [code for code in pollutants if code != ALL_HAPS]
    for code in named:
        yield plant.name(code), _outside(ledger, ledger.entries(substance(plant, code)), named)
    by_name: dict[str, list[Line]] = {}
    for line in _outside(ledger, ledger.entries(hazardous(plant)), named) if ALL_HAPS in pollutants else ():
        if line.substance not in ("", *named) and (names := plant.listed_haps(line.substance)):
            by_name.setdefault(names[0], []).append(line)
    yield from by_name.items()


def estimate_fee(inputs: RuleInputs) -> FeeEstimate | None:
    plant = inputs.plant
    if not (fee := in_force(plant.program.fees, plant.document.year)):
        return None
    cap, rows = parse_quantity(fee.cap).to("kg") if fee.cap else None, []
    for name, lines in _charged(inputs.ledger, fee.pollutants):
        if (emitted := add_up(lines)).figure is not None:
            charged = emitted.figure if cap is None else min(emitted.figure, cap)
            amount = None if fee.rate is None else plant.program.in_mass_unit(charged) * fee.rate
            rows.append(FeeLine(name, emitted.figure, charged, amount, emitted.bound, emitted))
    rows.sort(key=lambda row: -row.emitted_kg)
    total = None if fee.rate is None else sum((row.amount or ZERO for row in rows), ZERO)
    return FeeEstimate(rows, fee.rate, total, fee.currency, cap, fee.citation, fee.checked)
