"""A total or a sum in words, with whatever it lacks."""

from dataclasses import dataclass
from decimal import Decimal

from factors.programs import Program
from factors.results.figures import Bound, Status, combined_bound
from factors.units.display import BOUND_SIGNS, figure
from factors.units.series import from_float
from reports.totals.sums import Row


@dataclass(frozen=True)
class Amount:
    text: str
    value: Decimal | None = None  # in the program's unit
    facilities: int = 0
    note: str = ""


def _of(number: int, one: str, many: str) -> str:
    return f"{number:,} {one if number == 1 else many}" if number else ""


def _figure(program: Program, kg: float, bound: str) -> tuple[str, Decimal]:
    value = program.in_mass_unit(from_float(kg))
    return f"{BOUND_SIGNS[bound]}{figure(value)}", value


def of_facility(program: Program, kg: float | None, status: str, bound: str) -> Amount:
    return Amount(Status(status).label) if kg is None else Amount(*_figure(program, kg, bound), facilities=1)


def of_sum(program: Program, row: Row) -> Amount:
    slight = row["listed"] - row["with_figure"] - row["no_data"]
    notes = [
        _of(row["no_data"], "facility has no data", "facilities have no data"),
        _of(row["floors"], "figure is incomplete", "figures are incomplete"),
        _of(row["ceilings"], "includes an upper bound", "include upper bounds"),
        _of(slight, *(f"{verb} negligible, undetected or not applicable" for verb in ("is", "are"))),
    ]
    note = "; ".join(filter(None, notes))
    if row["sum_kg"] is None:
        return Amount("No figure", note=note)
    low: Bound = "lower" if row["floors"] or row["no_data"] else ""
    high: Bound = "upper" if row["ceilings"] else ""
    return Amount(*_figure(program, row["sum_kg"], combined_bound([low, high])), row["with_figure"], note)
