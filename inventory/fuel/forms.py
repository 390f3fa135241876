"""Fuel and energy for the whole site."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict

from factors.units.display import grouped
from inventory.drafts import Content
from inventory.editing.draft import Draft
from inventory.editing.field_paths import FieldPath
from inventory.editing.fields import QuantityField
from inventory.editing.forms import DraftForm
from inventory.editing.units import fuel_units, units

_NOT_MOTORS = "Leave out lighting, and motors that drive or move things."

# Asked only where a threshold uses the measure: its place, label, kind of unit and hint.
_SITE_FIGURES = {
    "peak-fuel": ("peak_fuel", "Most fuel burned in any one hour", "peak_fuel", "All fuels together."),
    "energy-used": ("energy.used", "Electricity used", "electricity", _NOT_MOTORS),
    "power-rating": ("energy.rating", "Maximum power the site can draw", "power", _NOT_MOTORS),
}


class FuelForm(DraftForm):
    """A row for each fuel, and a blank one. An empty list starts with the fuels that the processes burn."""

    def __init__(self, draft: Draft, data: QueryDict | None = None) -> None:
        super().__init__(draft, data)
        burned = {source.fuel for process in draft.document.processes for source in draft.sources_of(process)}
        listed = [entry.fuel for entry in draft.document.fuels] or [key for key in draft.program.fuels if key in burned]
        self.rows = [self._row(index, fuel) for index, fuel in enumerate([*listed, ""])]
        self.site_figures = [
            self.ask(path, self._amount(label, units(draft, kind), self._last_year(path), hint))
            for measure, (path, label, kind, hint) in _SITE_FIGURES.items()
            if draft.uses_measure(measure) or FieldPath(path).read(self.content)
        ]

    def _last_year(self, path: str) -> Any:
        return FieldPath(path).read(self.draft.previous.report.document) if self.draft.previous else None

    def _amount(self, label: str, offered: list[str], last_year: str | None, hint: str = "") -> QuantityField:
        if last_year and self.draft.previous:
            hint = f"{hint} {self.draft.previous.report.year_label}: {grouped(last_year)}".strip()
        field = QuantityField(label, offered, help_text=hint)
        field.start_with(last_year)
        return field

    def _row(self, index: int, fuel: str) -> dict[str, forms.BoundField]:
        draft = self.draft
        names = {key: kind.name for key, kind in draft.program.fuels.items()}
        choices = {"": "None (remove it)" if fuel else "Choose a fuel"} | ({fuel: fuel} if fuel else {}) | names
        same = [entry.get("amount") for entry in self._last_year("fuels") or [] if entry["fuel"] == fuel]
        fields = {
            "fuel": forms.ChoiceField(label="Fuel", choices=list(choices.items()), initial=fuel, required=False),
            "amount": self._amount("Amount burned", fuel_units(draft, fuel), same[0] if len(same) == 1 else None),
            "density": QuantityField("Density", units(draft, "density")),
            "heating_value": QuantityField("Heating value", units(draft, "heating_value")),
        }
        return {name: self.ask(f"fuels.{index}.{name}", field) for name, field in fields.items()}

    def part(self, content: Content) -> Any:
        return [content.get(name) for name in ("fuels", "peak_fuel", "energy")]

    def clean(self) -> None:
        fuel, *figures = self.rows[-1].values()
        if not self.answer(fuel) and any(map(self.answer, figures)):
            raise ValidationError({fuel.name: "Choose which fuel this is."})

    def apply(self, content: Content) -> None:
        stored = dict(enumerate(content.get("fuels", [])))
        content["fuels"] = [
            stored.get(index, {}) | {name: self.answer(field) or None for name, field in row.items()}
            for index, row in enumerate(self.rows)
            if self.answer(row["fuel"])
        ]
        for field in self.site_figures:
            self.field_paths[field.name].write(content, self.answer(field))
