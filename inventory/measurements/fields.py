"""The kinds of question that measurements ask, and the units they offer."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import forms

from inventory.activity.forms import MOST_HOURS
from inventory.editing.draft import Draft
from inventory.editing.fields import NumberField, QuantityField
from inventory.editing.units import FUEL_KINDS, rates, units

Units = dict[str, list[str]]

# measurements.css shows moisture, temperature and pressure by the first word of these headings.
DRY, WET, ACTUAL = "Dry, at standard conditions", "Wet, at standard conditions", "Actual, as in the stack"

# Metric, then US.
UNITS: dict[str, tuple[Units, Units]] = {
    "concentration": (
        {
            DRY: ["mg/Nm3", "g/Nm3", "ug/Nm3", "mg/dscm", "g/dscm", "ug/dscm", "ppmvd", "ppbvd", "percent_vd"],
            WET: ["mg/scm", "ppmvw"],
            ACTUAL: ["mg/acm", "g/acm", "g/kg"],
        },
        {
            DRY: ["gr/dscf", "lb/dscf", "mg/dscm", "ug/dscm", "ppmvd", "ppbvd", "percent_vd"],
            WET: ["gr/scf", "ppmvw"],
            ACTUAL: ["gr/acf"],
        },
    ),
    "flow": (
        {
            DRY: ["Nm3/s", "Nm3/min", "Nm3/h", "dscm/s", "dscm/min", "dscm/h"],
            WET: ["scm/s", "scm/min", "scm/h"],
            ACTUAL: ["acm/s", "acm/min", "acm/h"],
        },
        {DRY: ["dscfm", "dscfh"], WET: ["scfm", "scfh"], ACTUAL: ["acfm", "acfs"]},
    ),
    "volume": (
        {DRY: ["Nm3", "dscm"], WET: ["scm"], ACTUAL: ["acm"]},
        {DRY: ["dscf", "dscm"], WET: ["scf"], ACTUAL: ["acf"]},
    ),
    "catch": ({"": ["g", "mg", "ug"]}, {"": ["mg", "g", "ug", "gr"]}),
    "rate": ({"": ["kg/h", "g/h", "g/min", "g/s", "mg/s"]}, {"": ["lb/h", "short tons/h", "g/s", "kg/h"]}),
    "pressure": ({"": ["kPa", "hPa", "mmHg"]}, {"": ["inHg", "psia", "mmHg"]}),
    "emitted": ({"": ["kg", "tonnes", "g"]}, {"": ["lb", "short tons", "kg"]}),
    "content": (
        {"By weight": ["%", "mg/kg", "g/kg", "kg/t"], "In a liquid or gas": ["g/L", "mg/L", "mg/scm", "g/GJ"]},
        {"By weight": ["%", "ppm", "lb/short ton"], "In a liquid or gas": ["lb/gal", "gr/100 scf", "lb/MMBtu"]},
    ),
    "waste": (
        {"Total": ["kilolitres", "megalitres", "litres", "tonnes", "kg"], "Rate": ["L/min", "L/h", "kL/h", "kg/h"]},
        {"Total": ["gallons", "thousand gallons", "short tons", "lb"], "Rate": ["gal/min", "gal/h", "lb/h"]},
    ),
    "waste_content": (
        {"In a liquid": ["mg/L", "ug/L", "g/L"], "By weight": ["%", "mg/kg", "g/kg"]},
        {"In a liquid": ["mg/L", "ug/L", "lb/gal"], "By weight": ["%", "ppm"]},
    ),
    "factor": (
        {"": ["kg/t", "g/t", "kg/thousand bricks", "kg/GJ", "kg/kL", "kg/thousand scm", "kg/km", "kg/hectare"]},
        {"": ["lb/short ton", "lb/thousand bricks", "lb/MMBtu", "lb/1000 gal", "lb/MMscf", "lb/mile", "lb/acre"]},
    ),
}  # fmt: skip
_WORDS = {
    "percent_vd": "% by volume, dry",
    "ppmvd": "ppm, dry",
    "ppbvd": "ppb, dry",
    "ppmvw": "ppm, wet",
    "Nm3": "Nm³ (dry, 0 °C)",
}


def offered(draft: Draft, kind: str) -> Units:
    if kind == "material":
        return {
            "Total for the year": units(draft, *FUEL_KINDS),
            "Rate, with the hours it ran": [*rates(draft, FUEL_KINDS), units(draft, "peak_fuel")[1]],
        }
    if kind == "production":
        return {"": [*rates(draft, FUEL_KINDS), units(draft, "peak_fuel")[1], "bricks/h"]}
    return UNITS[kind][draft.program.unit_system == "us"] if kind in UNITS else {"": units(draft, kind)}


def unit_field(label: str, groups: Units, **options: Any) -> QuantityField:
    """Ask for a quantity. No unit is chosen beforehand, since one left unread gives a wrong figure."""
    field = QuantityField(label, groups, **options)
    for group in field.units.values():
        for unit, text in group.items():
            group[unit] = _WORDS.get(unit) or text.replace("m3", "m³").replace("ug", "µg")
    field.units[""] = {"": "Choose a unit"} | field.units.get("", {})
    return field


def quantity_field(draft: Draft, label: str, kind: str, **options: Any) -> QuantityField:
    return unit_field(label, offered(draft, kind), **options)


def follow_unit_above(bound: forms.BoundField, above: str) -> None:
    """Let a quantity take its unit from the one above, unless it is given its own."""
    if isinstance(bound.field, QuantityField):
        bound.field.units[""][""] = "Same unit as above"
        data: Any = bound.form.data
        if bound.form.is_bound and not data.get(f"{bound.name}_unit") and (unit := data.get(f"{above}_unit")):
            data[f"{bound.name}_unit"] = unit
            if not any(unit in group for group in bound.field.units.values()):
                bound.field.units[""] |= _own_spelling(bound.form.fields[above], unit)


def _own_spelling(above: forms.Field, unit: str) -> dict[str, str]:
    groups = above.units.values() if isinstance(above, QuantityField) else ()
    return {known: text for group in groups for known, text in group.items() if known == unit}


def choice_field(
    label: str, choices: Mapping[str, Any], *, stored: str | None = None, radios: bool = False, **options: Any
) -> forms.ChoiceField:
    """Offer choices, and also a stored answer that is not among them, so that saving does not alter it."""
    listed = {key for name, text in choices.items() for key in (text if isinstance(text, dict) else [name])}
    extra = {stored: stored} if stored and stored not in listed else {}
    widget = forms.RadioSelect if radios else forms.Select
    options.setdefault("required", False)
    return forms.ChoiceField(label=label, choices={**choices, **extra}, widget=widget, **options)


def yes_or_no(label: str, *, no: str, yes: str, initial: bool) -> forms.Field:
    return forms.TypedChoiceField(
        label=label,
        choices={"False": no, "True": yes},
        coerce=lambda text: text == "True",
        initial=initial,
        widget=forms.RadioSelect,
    )


def prose_field(label: str, hint: str = "") -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, help_text=hint, required=False, max_length=4000, widget=widget)


def hours_field(label: str = "Hours the process ran in the year", hint: str = "") -> NumberField:
    return NumberField(label, unit="hours", most=MOST_HOURS, help_text=hint)


def code_of(draft: Draft, text: str) -> str:
    return draft.library.substances.code_of(text)


def substance_choices(draft: Draft, likely: Iterable[str] = (), title: str = "") -> dict[str, Any]:
    """Group every substance by name, with the likely ones first."""
    table, main = draft.library.substances, draft.program.headline

    def named(codes: Iterable[str]) -> dict[str, str]:
        return dict(sorted(((code, table[code].name) for code in codes), key=lambda pair: pair[1].casefold()))

    near = set(likely) - set(main)
    groups = {
        "Main pollutants": {code: table[code].name for code in main},
        title: named(near),
        "All others": named({substance.code for substance in table} - near - set(main)),
    }
    return {"": "Choose a substance"} | {heading: group for heading, group in groups.items() if group}
