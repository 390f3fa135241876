from typing import Any

from django import forms
from django.db.models import QuerySet

from accounts.models import User
from reports.workflow.commenting import MAX_COMMENT_LENGTH
from reports.workflow.reviewing import MAX_REASON_LENGTH


class Prose(forms.CharField):
    def __init__(self, label: str, missing: str, longest: int, **options: Any) -> None:
        widget = forms.Textarea(attrs={"rows": 5})
        super().__init__(
            label=label, max_length=longest, widget=widget, error_messages={"required": missing}, **options
        )

    def to_python(self, value: Any) -> Any:
        # A browser counts a line break as one character, and sends two.
        return super().to_python(value.replace("\r\n", "\n") if value else value)


class MessageForm(forms.Form):
    text = Prose("Your words", "Write something first.", MAX_COMMENT_LENGTH)


class CommentForm(forms.Form):
    text = Prose("Comment", "Write the comment.", MAX_COMMENT_LENGTH)
    audience = forms.ChoiceField(
        label="Who is it for?",
        widget=forms.RadioSelect,
        choices=[
            ("operator", "The operator, once the report is returned"),
            ("internal", "The agency only, as an internal note"),
        ],
        error_messages={"required": "Choose who it is for."},
    )


class AssignForm(forms.Form):
    assignee = forms.ModelChoiceField(
        User.objects.none(),
        label="Assign to",
        empty_label="Choose a reviewer",
        error_messages=dict.fromkeys(("required", "invalid_choice"), "Choose a reviewer from the list."),
    )

    def __init__(self, staff: QuerySet[User], data: Any = None) -> None:
        super().__init__(data, use_required_attribute=False)
        self.fields["assignee"].queryset = staff  # type: ignore[attr-defined]


class ReturnForm(forms.Form):
    reason = forms.CharField(
        label="What must the operator correct?",
        help_text="They will see this as you write it. Name the process and the figure.",
        max_length=MAX_REASON_LENGTH,
        widget=forms.Textarea(attrs={"rows": 6}),
        error_messages={"required": "Say what the operator must correct."},
    )
