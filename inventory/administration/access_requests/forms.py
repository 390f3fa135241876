from typing import Any

from django import forms

from accounts.models import Agency
from inventory.administration.forms import LineField, role_field
from inventory.models import Facility, FacilityAccess
from ui.fields import ProseField


class AccessRequestForm(forms.Form):
    agency = forms.ModelChoiceField(Agency.objects.all(), label="Agency it reports to", empty_label="Choose an agency")
    facility_text = LineField(label="Facility", max_length=200, help_text="Its name and town, or its identifier.")
    role = role_field(FacilityAccess.Role.values)
    reason = ProseField(label="Your connection with it", help_text="Your job there, and who can confirm it.")


class ApprovalForm(forms.Form):
    facility = forms.ModelChoiceField(Facility.objects.none(), empty_label="Choose a facility")
    role = role_field(FacilityAccess.Role.values)

    def __init__(self, agency: Agency, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        choice: Any = self.fields["facility"]
        choice.queryset = agency.facilities.all()
        choice.label_from_instance = lambda facility: f"{facility} ({facility.identifier})"
