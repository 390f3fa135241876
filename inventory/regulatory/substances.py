"""Asking what Fluebook does not know of a substance: whether it is VOC, and whether it is hazardous."""

from typing import Any

from django import forms
from django.http import QueryDict

from factors.checks.classification import tests_haps, unclassified_entered
from factors.engine.context import Plant
from inventory.drafts import Content
from inventory.editing.draft import Draft
from inventory.editing.forms import DraftForm, text_field

_ANSWERS = {"True": "Yes", "False": "No", "": "I do not know yet"}


def unclassified_in(draft: Draft) -> list[str]:
    """List what was entered, what an agency's factors give, and what has been answered already."""
    plant, table = Plant(draft.document, draft.library, draft.program), draft.library.substances
    emitted = (total.substance for total in draft.inventory.totals if table[total.substance].unclassified)
    return list(dict.fromkeys([*unclassified_entered(plant), *emitted, *plant.answers]))


def _question(label: str, hint: str, said: bool | None) -> forms.Field:
    return forms.TypedChoiceField(
        label=label,
        help_text=hint,
        choices=_ANSWERS,
        coerce=lambda text: text == "True",
        empty_value=None,
        required=False,
        initial="" if said is None else str(said),
        widget=forms.RadioSelect,
    )


class SubstancesForm(DraftForm):
    def __init__(self, draft: Draft, data: QueryDict | None = None) -> None:
        super().__init__(draft, data)
        self.plant = Plant(draft.document, draft.library, draft.program)
        self.questions = {code: self._questions(code) for code in unclassified_in(draft)}

    @property
    def groups(self) -> list[tuple[str, str, list[forms.BoundField]]]:
        return [(code, self.plant.name(code), list(fields.values())) for code, fields in self.questions.items()]

    def _questions(self, code: str) -> dict[str, forms.BoundField]:
        substance, said = self.draft.library.substances[code], self.plant.answers.get(code)
        fields: dict[str, forms.Field] = {}
        if substance.name == code:
            fields["name"] = text_field("Its name (optional)", initial=said.name if said else "")
        if "voc" in substance.unclassified:
            hint = "Its safety data sheet or its supplier can tell you."
            fields["voc"] = _question("Is it a volatile organic compound (VOC)?", hint, said.voc if said else None)
        if "hap" in substance.unclassified and tests_haps(self.plant):
            hint = "It is if it belongs to a listed group, such as glycol ethers or a metal's compounds."
            fields["hazardous"] = _question("Is it a hazardous air pollutant?", hint, said.hazardous if said else None)
        self.fields.update({f"{code}-{name}": field for name, field in fields.items()})
        return {name: self[f"{code}-{name}"] for name in fields}

    def part(self, content: Content) -> Any:
        return [content.get("substances"), list(self.questions)]

    def apply(self, content: Content) -> None:
        table = self.draft.library.substances
        entries = {table.code_of(entry["substance"]): entry for entry in content.get("substances", [])}
        for code, fields in self.questions.items():
            answers = {name: self.answer(field) for name, field in fields.items()}
            entry = entries.get(code, {"substance": code}) | answers
            entries[code] = {name: value for name, value in entry.items() if value not in (None, "")}
        content["substances"] = [entry for entry in entries.values() if entry.keys() != {"substance"}]
