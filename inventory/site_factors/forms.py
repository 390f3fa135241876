from pathlib import PurePath
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from factors.formats.tables.model import MEGABYTE
from inventory.agency_factors.forms import UNIT_HELP
from inventory.editing.draft import Draft
from ui.uploads import within_limit

MAX_EVIDENCE_BYTES = 20 * MEGABYTE
# What each accepted kind of evidence starts with.
_SIGNATURES = {".pdf": b"%PDF", ".png": b"\x89PNG", ".jpg": b"\xff\xd8", ".jpeg": b"\xff\xd8", ".csv": b"", ".txt": b""}
_SIGNATURES |= dict.fromkeys((".xlsx", ".docx", ".ods"), b"PK")


class ProposalForm(forms.Form):
    process_id = forms.ChoiceField(label="Process")
    substance = forms.CharField(max_length=200, help_text="Its name or CAS number, such as hydrogen fluoride.")
    value = forms.CharField(label="Factor", max_length=40, widget=forms.TextInput({"inputmode": "decimal"}))
    unit = forms.CharField(max_length=60, help_text=UNIT_HELP)
    at_outlet = forms.TypedChoiceField(
        label="Where does it apply?",
        coerce=lambda answer: answer == "outlet",
        choices=[("outlet", "At the stack, after any control devices"), ("inlet", "Before any control device")],
        widget=forms.RadioSelect,
    )
    evidence = forms.CharField(
        label="How it was found",
        max_length=5000,
        widget=forms.Textarea({"rows": 4}),
        help_text="Who tested it, when, by what method, and how hard the process was running.",
    )
    file = forms.FileField(
        label="Test report",
        max_length=255,
        help_text=f"PDF, docx, xlsx, ods, CSV, text, PNG or JPEG, up to {MAX_EVIDENCE_BYTES // MEGABYTE} MB.",
    )

    def __init__(self, draft: Draft, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        sources = ((process, draft.source_of(process)) for process in draft.document.processes)
        choices = [(p.id, f"{p.label}, per {source.basis}") for p, source in sources if source and source.basis]
        self.fields["process_id"] = forms.ChoiceField(label="Process", choices=choices)

    def clean_file(self) -> UploadedFile:
        file = within_limit(self.cleaned_data["file"], MAX_EVIDENCE_BYTES)
        signature, start = _SIGNATURES.get(PurePath(file.name or "").suffix.lower()), file.read(8)
        file.seek(0)
        if signature is None or not start.startswith(signature):
            raise forms.ValidationError("This is not one of the accepted kinds of file. Save it as a PDF.")
        return file


class DecisionForm(forms.Form):
    decision = forms.ChoiceField(choices=[("approve", "Approve"), ("decline", "Decline")], widget=forms.RadioSelect)
    note = forms.CharField(
        label="Note to the facility",
        help_text="Needed if you decline it.",
        max_length=2000,
        required=False,
        widget=forms.Textarea({"rows": 3}),
    )
