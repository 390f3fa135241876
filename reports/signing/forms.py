from django import forms

from accounts.confirmation import ConfirmIdentityForm
from reports.workflow.reviewing import MAX_REASON_LENGTH
from ui.fields import ProseField

_RELOAD = {"required": "This page is incomplete. Check the report again, then sign."}


def _reason_field(label: str) -> ProseField:
    return ProseField(
        label=label,
        help_text="The agency will see this as you write it, and it stays on the record.",
        max_length=MAX_REASON_LENGTH,
        rows=5,
        missing="Give the agency a reason.",
    )


class ShownForm(forms.Form):
    """What the signer's page showed."""

    revision = forms.IntegerField(widget=forms.HiddenInput, error_messages=_RELOAD)
    seen = forms.CharField(widget=forms.HiddenInput, error_messages=_RELOAD)


class SignForm(ConfirmIdentityForm, ShownForm):
    declared = forms.BooleanField(
        label="I make this declaration",
        error_messages={"required": "Tick the box to make the declaration."},
    )


class HandoverForm(forms.Form):
    note = ProseField(label="A note for the certifier", max_length=1000, required=False)


class WithdrawForm(forms.Form):
    reason = _reason_field("Why are you withdrawing it?")


class RepudiateForm(ConfirmIdentityForm):
    reason = _reason_field("What is wrong with the signature or the record?")


class AmendmentForm(forms.Form):
    reason = ProseField(
        label="Why must the report be amended?",
        missing="Say why the report must be amended.",
        max_length=MAX_REASON_LENGTH,
        rows=5,
        help_text="The agency will read this. Say what was wrong and how you found out.",
    )
