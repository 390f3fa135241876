"""One WebFIRE row as a factor."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from factors.base.errors import InputError
from factors.formats.webfire import vocabulary
from factors.formats.webfire.rows import WebfireRow
from factors.library import Factor, Parameter
from factors.library.formulas import parse_condition, parse_formula
from factors.library.substances import Substance
from factors.units.parsing import parse_factor_unit
from factors.units.quantities import LARGEST, SMALLEST

_RATINGS = ("A", "B", "C", "D", "E", "U")


@dataclass(slots=True)
class Entry:
    row: WebfireRow
    factor: Factor
    substance: Substance
    basis: str
    parameters: dict[str, Parameter]


@lru_cache(maxsize=4096)
def _short_reference(reference: str) -> str:
    if "AP-42" in reference and (section := re.search(r"Section ([0-9]+(?:\.[0-9]+)+)", reference)):
        year = re.search(r"\b(19|20)[0-9]{2}\b", reference)
        return f"AP-42, section {section[1]}" + (f" ({year[0]})" if year else "")
    return reference if len(reference) <= 200 else f"{reference[:200]}…"


def _value(row: WebfireRow) -> tuple[str, str]:
    if not row.value:
        return "ND", "WebFIRE lists the substance but gives no single value."
    formula = parse_formula(row.value)
    if formula.variables:
        return row.value, ""
    if not (number := formula.evaluate({})):
        return "ND", "WebFIRE holds a 0, which it also uses for what was not detected."
    if not SMALLEST <= number <= LARGEST:
        raise InputError(f"Its factor, {row.value}, is negative or out of range.")
    return row.value, ""


def _correction(value: str, basis: str) -> dict[str, str]:
    if "residual oil" not in basis or (corrected := re.sub(r"\bFA\b", "EQ", value)) == value:
        return {}
    reason = (
        "FA is ash, but WebFIRE's other residual oil rows have the oil grade's term in this place, "
        "which AP-42 section 1.3 calls A."
    )
    return {"value": corrected, "printed": value, "erratum": reason}


def read_entry(row: WebfireRow, materials: Mapping[str, str]) -> Entry:
    """Raise InputError, with the reason, for a row that cannot be used."""
    if row.revoked:
        raise InputError("EPA has revoked it.")
    unit, basis = vocabulary.unit_and_basis(row, materials)
    parse_factor_unit(unit)
    substance = vocabulary.substance(row.pollutant_code, row.cas, row.pollutant)
    value, remark = _value(row)
    condition = re.sub(r"(?<![<>=!])=(?!=)", "==", re.sub(r"\b(AND|OR)\b", lambda word: word[0].lower(), row.condition))
    if condition:
        parse_condition(condition)
    quality = row.quality.upper() or "U"
    other_scale = "" if quality in _RATINGS else f"EPA rates how representative it is: {row.quality}."
    cited = f", from {_short_reference(row.reference)}" if row.reference else ""
    notes = (remark, other_scale, row.applicability, row.derivation, row.notes)
    factor = Factor.model_validate(
        {
            "substance": substance.code,
            "value": value,
            "unit": unit,
            "rating": "U" if other_scale else quality,
            "citation": f"US EPA WebFIRE, factor {row.factor_id}{cited}",
            "when": condition,
            "note": " ".join(dict.fromkeys(filter(None, notes))),
        }
        | _correction(value, basis)
    )
    parameters = {name: vocabulary.parameter(name, row) for name in sorted(factor.variables)}
    return Entry(row, factor, substance, basis, parameters)
