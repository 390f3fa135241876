from collections.abc import Mapping
from datetime import date, timedelta
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.db.models import Q
from django.http import QueryDict

from accounts.models import Agency
from factors.units.display import long_date
from inventory.programs import program_named
from reports.models import Season
from reports.season.standing import DONE, Position, Standing
from reports.season.workflow import MAX_REASON_LENGTH

FURTHEST_AHEAD = timedelta(days=3 * 366)  # catches a mistyped year


class DueDateField(forms.DateField):
    def __init__(self, label: str, *, period_ends: date, today: date, **options: Any) -> None:
        widget = forms.DateInput({"type": "date", "class": "input--short"}, "%Y-%m-%d")
        errors = {"required": "Enter the due date.", "invalid": "Enter a real date, as year-month-day."}
        super().__init__(label=label, widget=widget, input_formats=["%Y-%m-%d"], error_messages=errors, **options)
        self.period_ends, self.latest = period_ends, max(today, period_ends) + FURTHEST_AHEAD

    def validate(self, value: date) -> None:
        super().validate(value)
        if value <= self.period_ends:
            raise forms.ValidationError(f"Enter a date after the period ends on {long_date(self.period_ends)}.")
        if value > self.latest:
            raise forms.ValidationError("That is more than three years away. Check the year.")


class SeasonForm(forms.Form):
    def __init__(self, agency: Agency, year: int, season: Season | None, today: date, data: QueryDict | None) -> None:
        super().__init__(data)
        program = program_named(agency.program)
        for name, period in zip(("due_on", "other_due_on"), program.periods, strict=False):
            first, last = program.period_dates(year, period)
            suggested = program.due_date(year, period)
            hint = f"The usual date is {long_date(suggested)}." if suggested else "Each agency sets its own date."
            self.fields[name] = DueDateField(
                f"Due date for {period}-year reports" if len(program.periods) > 1 else "Due date",
                period_ends=last,
                today=today,
                initial=(season and getattr(season, name)) or suggested,
                help_text=f"They cover {long_date(first)} to {long_date(last)}. {hint}",
            )
        self.fields["time_zone"] = forms.ChoiceField(
            choices=[(zone, zone.replace("_", " ")) for zone in sorted(available_timezones() - {"localtime"})],
            initial=(season or agency).time_zone,
            help_text="A report is on time until the end of the due day in this zone.",
        )


class ExtensionForm(forms.Form):
    def __init__(self, position: Position, data: QueryDict | None) -> None:
        super().__init__(data)
        season, facility = position.season, position.facility
        ends = season.program.period_dates(season.year, facility.period)[1]
        self.fields["due_on"] = DueDateField(
            "New due date", period_ends=ends, today=season.today(), initial=facility.extended_to
        )
        self.fields["reason"] = forms.CharField(
            max_length=MAX_REASON_LENGTH,
            widget=forms.Textarea({"rows": 3}),
            initial=facility.extended_for,
            help_text="The facility's people are emailed the new date and this reason.",
            error_messages={"required": "Give the reason for the extension."},
        )


class StandingFilter(forms.Form):
    q = forms.CharField(label="Name or identifier", required=False, max_length=200, widget=forms.SearchInput)
    show = forms.ChoiceField(
        required=False,
        choices=[
            ("", "All facilities"),
            *Standing.choices,
            ("done", "Done: submitted or accepted"),
            ("extended", "With an extension"),
        ],
    )

    def narrow(self, season: Season, standing_of: Mapping[int, str]) -> list[int]:
        """Pick out the keys of the facilities that match."""
        self.is_valid()
        words, show = self.cleaned_data.get("q", "").split(), self.cleaned_data.get("show", "")
        facilities = season.agency.facilities.all()
        for word in words:
            facilities = facilities.filter(Q(name__icontains=word) | Q(identifier__icontains=word))
        if show == "extended":
            facilities = facilities.filter(extensions__season=season)
        found = set(facilities.values_list("pk", flat=True) if words or show == "extended" else standing_of)
        wanted = DONE if show == "done" else [show] if show in Standing.values else Standing.values
        return [pk for pk, standing in standing_of.items() if pk in found and standing in wanted]
