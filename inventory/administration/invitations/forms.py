from django import forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from accounts.forms import HINTS
from inventory.administration.forms import LineField, RoleForm, email_field


class InvitationForm(RoleForm):
    email = email_field("Email address")


class NewcomerForm(forms.Form):
    name = LineField(
        label="Full name",
        max_length=200,
        help_text="As it should appear on reports.",
        widget=forms.TextInput(attrs={"autocomplete": "name"}),
    )
    password = forms.CharField(
        help_text=HINTS["password1"],
        strip=False,
        validators=[validate_password],
        widget=forms.PasswordInput(attrs={"autocomplete": "new-password"}),
    )
    again = forms.CharField(
        label="Password again", strip=False, widget=forms.PasswordInput(attrs={"autocomplete": "new-password"})
    )

    def clean_again(self) -> str:
        if self.cleaned_data["again"] != self.data.get("password"):
            raise ValidationError("Type the same password both times.")
        return str(self.cleaned_data["again"])
