"""Asking what a process with no published factors is, and whether its VOC is fully identified."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from factors.document import Process
from factors.engine.context import Plant, ProcessContext
from factors.library.kinds import COMBUSTION, process_kinds
from factors.library.relations import VOC
from inventory.editing.draft import Draft

NONE, NONE_LABEL = "none", "None of these"
SPECIATED = "Its VOC holds no listed substances beyond those that have figures"


def kind_labels() -> dict[str, str]:
    return {key: kind.label for key, kind in process_kinds().items() if kind.label}


class KindsField(forms.MultipleChoiceField):
    """Cleans to a list of kinds, which is empty for "None of these", or to None where nothing is ticked."""

    def __init__(self, *, required: bool) -> None:
        super().__init__(
            label="Which of these are true of it?",
            help_text="Tick all that apply. They tell us what it may emit, so that nothing is taken to be zero.",
            choices=kind_labels() | {NONE: NONE_LABEL},
            required=required,
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": f"Tick all that apply, or “{NONE_LABEL}”."},
        )

    def start_with(self, process: Process | None) -> None:
        if process and process.kinds is not None:
            burning = [key for key, kind in process_kinds().items() if COMBUSTION in (key, kind.implies)]
            kinds = [kind for kind in process.kinds if process.combustion is not False or kind not in burning]
            self.initial = [*kinds, *([COMBUSTION] if process.combustion else [])] or [NONE]

    def clean(self, value: Any) -> list[str] | None:
        ticked = super().clean(value)
        if NONE in ticked and len(ticked) > 1:
            raise ValidationError(f"Tick those that apply or “{NONE_LABEL}”, but not both.")
        return [kind for kind in kind_labels() if kind in ticked] if ticked else None


def has_unidentified_voc(draft: Draft, process: Process) -> bool:
    context = ProcessContext(Plant(draft.document, draft.library, draft.program), process, draft.source_of(process))
    is_solvent = any(process_kinds()[kind].unidentified_voc for kind in context.kinds)
    return is_solvent and draft.inventory.line(process.id, VOC) is not None


def speciated_field() -> forms.Field:
    hint = (
        "Check its safety data sheets. First add a figure under Measurements for each listed substance that it holds. "
        "Until this is ticked, any of its VOC could be one."
    )
    return forms.BooleanField(label=SPECIATED, help_text=hint, required=False)
