from django import forms

from reports.records.verification.public import MAX_UPLOAD_BYTES


class VerifyForm(forms.Form):
    file = forms.FileField(
        label="Report PDF or record",
        help_text=f"The file as it was downloaded, of up to {MAX_UPLOAD_BYTES // 10**6} MB. We do not keep it.",
        widget=forms.FileInput(attrs={"accept": ".pdf,.json"}),
        error_messages={"required": "Choose a file to check."},
    )
