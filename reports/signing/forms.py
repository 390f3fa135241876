from django import forms

from accounts.confirmation import ConfirmIdentityForm
from reports.review.forms import Prose
from reports.workflow.reviewing import MAX_REASON_LENGTH

_RELOAD = {"required": "This page is incomplete. Check the report again, then sign."}


def _reason_field(label: str) -> forms.CharField:
    return forms.CharField(
        label=label,
        help_text="The agency will see this as you write it, and it stays on the record.",
        max_length=MAX_REASON_LENGTH,
        widget=forms.Textarea(attrs={"rows": 5}),
        error_messages={"required": "Give the agency a reason."},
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
    note = forms.CharField(
        label="A note for the certifier", max_length=1000, required=False, widget=forms.Textarea(attrs={"rows": 3})
    )


class WithdrawForm(forms.Form):
    reason = _reason_field("Why are you withdrawing it?")


class RepudiateForm(ConfirmIdentityForm):
    reason = _reason_field("What is wrong with the signature or the record?")


class AmendmentForm(forms.Form):
    reason = Prose(
        "Why must the report be amended?",
        "Say why the report must be amended.",
        MAX_REASON_LENGTH,
        help_text="The agency will read this. Say what was wrong and how you found out.",
    )
