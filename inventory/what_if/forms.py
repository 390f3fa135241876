"""The changes to try on a scratch copy."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict

from factors.analysis.what_if import ProcessChange, Scenario, other_fuels
from factors.document import Control
from factors.units.percentages import multiplier_for
from inventory.editing.draft import Draft
from ui.fields import DecimalField

GROUPS = {"PM-FIL": "Particles (filterable)", "metals": "Metals"}


def _percent(label: str, low: int, high: Decimal | int, **options: Any) -> DecimalField:
    return DecimalField(
        label=label, unit="%", required=False, min_value=low, max_value=high, decimal_places=4, **options
    )


def _ratio(percent: Decimal | None) -> Decimal:
    return multiplier_for(percent or Decimal(0))


class WhatIfForm(forms.Form):
    mark_optional = False

    production = _percent(
        "Change in production", -100, 10_000, help_text="Such as 20, or -10. Fuel and electricity follow it."
    )
    fuel = _percent("Further change in fuel burned", -100, 10_000, help_text="For more or less efficient firing.")
    process = forms.ChoiceField(label="Process", required=False)
    process_production = _percent("Further change in its production", -100, 10_000)
    source = forms.ChoiceField(
        label="Fire it with another fuel",
        required=False,
        help_text="Its own measurements are set aside, and the site's fuel totals stay as they are.",
    )
    remove_controls = forms.BooleanField(label="Take away its control devices", required=False)
    device = forms.ChoiceField(label="Add a control device", required=False)
    substance = forms.ChoiceField(label="What the device removes", required=False)
    efficiency = _percent("Its efficiency", 0, Decimal("99.99"))

    def __init__(self, draft: Draft, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.draft = draft
        used = {source.key: source for process in draft.document.processes if (source := draft.source_of(process))}
        self.others = {key: other_fuels(source, draft.library) for key, source in used.items()}
        choices = {
            "process": {process.id: process.label for process in draft.document.processes},
            "source": {other.key: other.name for others in self.others.values() for other in others},
            "device": {key: device.name for key, device in draft.library.devices.items()},
            "substance": GROUPS | {t.substance: t.name for t in draft.inventory.totals if t.kg and t.medium == "air"},
        }
        for name, options in choices.items():
            field = self.fields[name]
            assert isinstance(field, forms.ChoiceField)
            field.choices = [("", "No change" if name in ("source", "device") else "Choose"), *options.items()]

    def _require(self, name: str, message: str) -> None:
        if name not in self.errors and self.cleaned_data.get(name) in (None, ""):
            self.add_error(name, message)

    def clean(self) -> None:
        given = {name: answer for name, answer in self.cleaned_data.items() if answer}
        if given.keys() - {"production", "fuel"}:
            self._require("process", "Choose the process to change.")
        if given.keys() & {"device", "substance", "efficiency"}:
            self._require("device", "Choose the device to add.")
            self._require("substance", "Choose what the device removes.")
            self._require("efficiency", "Give the device's efficiency, such as 95.")
        process = self.draft.document.process(given.get("process", ""))
        if process and "source" in given:
            own = self.draft.source_of(process)
            if not own or given["source"] not in (other.key for other in self.others[own.key]):
                self.add_error("source", f"That is not another fuel for {process.label}. Choose one of its own kind.")

    def scenario(self) -> Scenario:
        given = self.cleaned_data
        control = None
        if given["device"]:
            control = Control(device=given["device"], efficiency={given["substance"]: given["efficiency"]})
        change = ProcessChange(_ratio(given["process_production"]), given["source"], given["remove_controls"], control)
        return Scenario(_ratio(given["production"]), _ratio(given["fuel"]), {given["process"]: change})
