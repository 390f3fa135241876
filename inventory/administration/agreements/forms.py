from django import forms

from inventory.administration.forms import LineField, email_field
from ui.fields import ProseField


class AgreementForm(forms.Form):
    signed_on = forms.DateField(label="Date they signed it", widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))
    identity_check = ProseField(
        label="How you established who they are",
        help_text="And that they may sign for the company. Say what you saw, but leave out document numbers.",
    )
    kept_at = LineField(label="Where the signed paper is kept", max_length=300)
    receipt_email = email_field(
        "Second address for receipts",
        required=False,
        help_text="Best with a different password from their main address, so that a stolen account cannot hide one.",
    )
