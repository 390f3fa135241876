from zoneinfo import available_timezones

from django import forms

from inventory.administration.forms import LineField
from ui.fields import ProseField


def _zones() -> list[tuple[str, str]]:
    return [(zone, zone.replace("_", " ")) for zone in sorted(available_timezones())]


class SettingsForm(forms.Form):
    mark_optional = False

    name = LineField(label="Agency name", max_length=200)
    time_zone = forms.ChoiceField(choices=_zones, help_text="Deadlines and the times on receipts use it.")
    staff_need_mfa = forms.BooleanField(label="Our staff must use an authenticator app", required=False)
    operators_need_mfa = forms.BooleanField(
        label="Preparers and certifiers must use an authenticator app",
        required=False,
        help_text="Anyone without one is asked to set it up before their next page.",
    )
    declaration = ProseField(
        rows=7,
        max_length=4000,
        required=False,
        help_text="What a certifier signs. Have your lawyers check it. Empty it to go back to the standard wording. "
        "Reports already signed keep the words that they were signed with.",
    )
