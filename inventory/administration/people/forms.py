from django import forms

from ui.fields import ProseField


class ResetForm(forms.Form):
    identity_check = ProseField(
        label="How you know that it is them asking",
        help_text="An email is not enough. Ring a number that you already hold, or meet them.",
    )
