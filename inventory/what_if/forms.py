"""The changes to try on a scratch copy."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict

from factors.analysis.devices_to_try import device_to_try
from factors.analysis.what_if import ProcessChange, Scenario, other_fuels
from factors.document import Control, Process
from factors.units.percentages import multiplier_for
from inventory.editing.draft import Draft
from ui.fields import DecimalField

ACTIONS = {"particles": "Particles, with their metals", "acid-gases": "Acid gases", "organics": "Organic compounds"}
GROUPS = ACTIONS | {"PM-FIL": "Particles (filterable)", "metals": "Metals"}
DEVICE_SUFFIXES = ("", "_2", "_3")
DEVICE_LABELS = ("Add a control device", "Add a second device after it", "Add a third device after that")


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

    def __init__(self, draft: Draft, data: QueryDict | None = None) -> None:
        super().__init__(data)
        self.draft = draft
        used = {source.key: source for process in draft.document.processes if (source := draft.source_of(process))}
        self.others = {key: other_fuels(source, draft.library) for key, source in used.items()}
        self._offer("process", "Choose", {process.id: process.label for process in draft.document.processes})
        self._offer("source", "No change", {other.key: other.name for each in self.others.values() for other in each})
        emitted = {t.substance: t.name for t in draft.inventory.totals if t.kg and t.medium == "air"}
        for suffix, label in zip(DEVICE_SUFFIXES, DEVICE_LABELS, strict=True):
            self.fields[f"device{suffix}"] = forms.ChoiceField(label=label, required=False)
            self.fields[f"efficiency{suffix}"] = _percent("Its efficiency", 0, Decimal("99.99"))
            self.fields[f"substance{suffix}"] = forms.ChoiceField(label="What it removes", required=False)
            self._offer(f"device{suffix}", "None", {key: kind.name for key, kind in draft.library.devices.items()})
            self._offer(f"substance{suffix}", "All that such a device removes", GROUPS | emitted)

    def _offer(self, name: str, blank: str, options: dict[str, str]) -> None:
        field = self.fields[name]
        assert isinstance(field, forms.ChoiceField)
        field.choices = [("", blank), *options.items()]

    def device_fields(self) -> list[list[forms.BoundField]]:
        return [[self[name + suffix] for name in ("device", "efficiency", "substance")] for suffix in DEVICE_SUFFIXES]

    def has_more_devices(self) -> bool:
        return any(field.value() for fields in self.device_fields()[1:] for field in fields)

    def _require(self, name: str, message: str) -> None:
        if name not in self.errors and self.cleaned_data.get(name) in (None, ""):
            self.add_error(name, message)

    def _check_device(self, given: dict[str, Any], suffix: str) -> None:
        if given.keys().isdisjoint(name + suffix for name in ("device", "substance", "efficiency")):
            return
        self._require(f"device{suffix}", "Choose the device to add.")
        self._require(f"efficiency{suffix}", "Give the device's efficiency, such as 95.")
        if kind := self.draft.library.devices.get(given.get(f"device{suffix}", "")):
            only = given.get(f"substance{suffix}")
            if "anything" in kind.acts_on:
                self._require(f"substance{suffix}", "Choose what the device removes.")
            elif only in ACTIONS and only not in kind.acts_on:
                self.add_error(f"substance{suffix}", f"{kind.name} does not remove these. Choose another device.")

    def _check_process(self, given: dict[str, Any], process: Process) -> None:
        own = self.draft.source_of(process)
        if "source" in given and not (own and given["source"] in (other.key for other in self.others[own.key])):
            self.add_error("source", f"That is not another fuel for {process.label}. Choose one of its own kind.")
        if "remove_controls" in given and own and own.after and not self.draft.library.uncontrolled(own):
            message = f"The factors for {process.label} include its device, and none are published without it."
            self.add_error("remove_controls", f"{message} Clear this box.")

    def clean(self) -> None:
        given = {name: answer for name, answer in self.cleaned_data.items() if answer}
        if given.keys() - {"production", "fuel"}:
            self._require("process", "Choose the process to change.")
        for suffix in DEVICE_SUFFIXES:
            self._check_device(given, suffix)
        if process := self.draft.document.process(given.get("process", "")):
            self._check_process(given, process)

    def devices(self) -> tuple[Control, ...]:
        given, kinds = self.cleaned_data, self.draft.library.devices
        return tuple(
            device_to_try(kinds[given[f"device{suffix}"]], given[f"efficiency{suffix}"], given[f"substance{suffix}"])
            for suffix in DEVICE_SUFFIXES
            if given[f"device{suffix}"]
        )

    def scenario(self) -> Scenario:
        given = self.cleaned_data
        production = _ratio(given["process_production"])
        change = ProcessChange(production, given["source"], given["remove_controls"], add_controls=self.devices())
        return Scenario(_ratio(given["production"]), _ratio(given["fuel"]), {given["process"]: change})
