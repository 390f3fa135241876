"""A total or a sum in words, with whatever it lacks."""

from dataclasses import dataclass, replace
from decimal import Decimal

from factors.programs import Program
from factors.results.amounts import Amount
from factors.results.figures import Status
from factors.units.series import from_float
from reports.totals.sums import Row


@dataclass(frozen=True)
class Printed:
    text: str
    value: Decimal | None = None  # in the program's unit
    facilities: int = 0
    note: str = ""


def _of(number: int, one: str, many: str) -> str:
    return f"{number:,} {one if number == 1 else many}" if number else ""


def _printed(program: Program, least: float, kg: float | None, most: float | None, absent: str) -> Printed:
    amount = Amount(from_float(least), *(None if each is None else from_float(each) for each in (kg, most)))
    value = None if amount.figure is None else program.in_mass_unit(amount.figure)
    return Printed(amount.cell(program.number, absent), value, int(kg is not None))


def of_facility(program: Program, row: Row) -> Printed:
    return _printed(program, row["least"], row["kg"], row["most"], Status(row["status"]).label)


def of_sum(program: Program, row: Row) -> Printed:
    slight = row["listed"] - row["with_figure"] - row["no_data"]
    notes = [
        _of(row["no_data"], "facility has no data", "facilities have no data"),
        _of(row["floors"], "figure is incomplete", "figures are incomplete"),
        _of(row["ceilings"], "includes an upper bound", "include upper bounds"),
        _of(slight, *(f"{verb} negligible, undetected or not applicable" for verb in ("is", "are"))),
    ]
    most = row["sum_most"] if row["with_ceiling"] == row["listed"] else None
    printed = _printed(program, row["sum_least"], row["sum_kg"], most, "No figure")
    return replace(printed, facilities=row["with_figure"], note="; ".join(filter(None, notes)))
