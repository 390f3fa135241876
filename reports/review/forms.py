from typing import Any

from django import forms
from django.db.models import QuerySet

from accounts.models import User
from reports.workflow.commenting import MAX_COMMENT_LENGTH
from reports.workflow.reviewing import MAX_REASON_LENGTH
from ui.fields import ProseField


class MessageForm(forms.Form):
    text = ProseField(label="Your words", missing="Write something first.", max_length=MAX_COMMENT_LENGTH, rows=5)


class CommentForm(forms.Form):
    text = ProseField(label="Comment", missing="Write the comment.", max_length=MAX_COMMENT_LENGTH, rows=5)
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
    reason = ProseField(
        label="What must the operator correct?",
        help_text="They will see this as you write it. Name the process and the figure.",
        max_length=MAX_REASON_LENGTH,
        rows=6,
        missing="Say what the operator must correct.",
    )
