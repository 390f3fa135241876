"""Predictive monitoring: two small tables, typed or pasted from a spreadsheet."""

import csv
import io
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from django import forms

from factors.base.errors import InputError
from factors.document import Problem
from factors.formats.tables import Column, Limits, Options, TableError, find_table, read_pasted
from factors.formats.tables.table import Row, Table
from factors.results.figures import Finding
from factors.units.parsing import parse_unit
from factors.units.quantities import parse_quantity
from inventory.drafts import Content
from inventory.editing.fields import split
from inventory.measurements.entry_form import Question
from inventory.measurements.estimate_form import EstimateForm
from inventory.measurements.fields import choice_field, offered

_RATE = Column("Emission rate", ("rate", "emissions", "emission"), numeric=True, takes_unit=True)
_HOURS = Column("Hours", ("operating hours", "hours run", "h"), numeric=True)
_LABELS = ("test", "run", "date", "period", "month")  # columns that only name a row
_LIMITS = Limits(file_bytes=1_000_000, rows=9_000, columns=50)
_MOST_VARIABLES = 6
_MARKS = {"": "Work it out from the figures", ".": "A point, as in 1.5", ",": "A comma, as in 1,5"}


def _as_text(header: list[str], rows: Iterable[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *rows])
    return text.getvalue()


def _table_field(label: str, hint: str, example: str, *, required: bool) -> forms.CharField:
    widget = forms.Textarea(
        {"rows": 8, "class": "pasted", "placeholder": example, "spellcheck": "false", "wrap": "off"}
    )
    return forms.CharField(label=label, help_text=hint, required=required, strip=False, widget=widget)


def _number(row: Row, column: str) -> str:
    if (value := row.decimal(column, percent=True)) is None:
        raise row.error("This is blank. Give a figure, or remove the row.", column)
    return f"{value:f}"


class PredictiveForm(EstimateForm):
    method = "predictive"

    def _rate_in(self, rate: str, unit: str) -> str:
        number, own = split(rate)
        with suppress(InputError):
            ton = self.draft.program.ton
            return number if own == unit else f"{parse_quantity(rate, ton).to(parse_unit(unit, ton)):f}"
        return rate

    def starting_entry(self) -> Content:
        entry = super().starting_entry()
        if not (variables := entry.get("variables")):
            return entry
        tests, periods = entry.get("tests", []), entry.get("periods", [])
        unit = split(tests[0]["rate"])[1] if tests else ""
        return entry | {
            "unit": unit,
            "tests": _as_text(
                [*variables, _RATE.name], ([*t["values"], self._rate_in(t["rate"], unit)] for t in tests)
            ),
            "periods": _as_text([_HOURS.name, *variables], ([p["hours"], *p["values"]] for p in periods)),
        }

    def build(self) -> None:
        tests = _table_field(
            "Paired tests",
            "Paste from a spreadsheet, or type with commas between. Start with a row of headings: one for each "
            "process variable, and “Emission rate”. One variable needs at least three tests.",
            "Kiln temperature (°C), Emission rate\n1000, 2.1\n1050, 2.6\n1100, 3.2",
            required=True,
        )
        units = {"": "Choose a unit"} | {unit: unit for unit in offered(self.draft, "mass_rate")[""]}
        unit = choice_field("Unit of the emission rates", units, stored=self.entry.get("unit"), required=True)
        self.section("The tests to fit", Question("tests", tests), Question("unit", unit))
        periods = _table_field(
            "Operating data",
            "A row for each hour or longer period, under the heading “Hours” and the same variables as above.",
            "Hours, Kiln temperature (°C)\n5000, 1020\n3000, 1080",
            required=False,
        )
        self.section("The year", Question("periods", periods))
        self.ask_hours("So that we can check that the data covers the year.")
        self.section("Anything else", Question("decimal", choice_field("Decimals follow", _MARKS)), self.note())

    def _table(self, name: str, columns: list[Column]) -> Table:
        options = Options(decimal=self.cleaned_data.get("decimal", ""))
        return find_table(read_pasted(self.cleaned_data[name], _LIMITS), columns, options)

    def _read_tests(self) -> Content:
        found, unit = self._table("tests", [_RATE]), self.cleaned_data["unit"]
        if (headed := found.unit_of(_RATE.name)) and self._rate_in(f"1 {headed}", unit) != "1":
            raise InputError(f"The heading says {headed}, but the unit chosen is {unit}. Make them agree.")
        others = [title for index, title in enumerate(found.titles) if index != found.positions[_RATE.name]]
        variables = [title for title in others if title and title.casefold() not in _LABELS]
        if not 1 <= len(variables) <= _MOST_VARIABLES:
            raise InputError(f"Give from 1 to {_MOST_VARIABLES} columns of process variables beside the emission rate.")
        table = self._table("tests", [_RATE, *(Column(name, numeric=True) for name in variables)])
        tests = [
            {"values": [_number(row, name) for name in variables], "rate": f"{_number(row, _RATE.name)} {unit}"}
            for row in table
        ]
        return {"variables": variables, "tests": tests}

    def _read_periods(self, variables: list[str]) -> list[Content]:
        if not self.cleaned_data.get("periods", "").strip():
            return []
        table = self._table("periods", [_HOURS, *(Column(name, numeric=True) for name in variables)])
        return [{"hours": _number(row, _HOURS.name), "values": [_number(row, v) for v in variables]} for row in table]

    def clean(self) -> None:
        if self.errors:
            return
        reading = "tests"
        try:
            self.tables: dict[str, Any] = self._read_tests()
            reading = "periods"
            self.tables["periods"] = self._read_periods(self.tables["variables"])
        except InputError as error:
            self.add_error(reading, str(error) if isinstance(error, TableError) else error.message)

    def answered_entry(self) -> Content:
        entry = super().answered_entry() | self.tables
        return {key: value for key, value in entry.items() if key not in ("unit", "decimal")}

    def field_for(self, fault: Finding | Problem) -> str | None:
        return "tests" if self.saved_slot.holds(fault) and ".variables" in fault.field else super().field_for(fault)
